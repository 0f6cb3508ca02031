/** The options of `retry` and `retryTransaction`. */
export interface RetryOptions {
  /** How many calls to make at most. With 0 none is made, and the promise resolves to `undefined`. */
  attempts: number
  /** The first wait. The second is twice as long, the third three times. Default: 0. */
  delayMs?: number
  /** Ends a wait at once, with the signal's reason. */
  signal?: AbortSignal
  /** Whether an error is worth another attempt. Default: every error is. */
  retryIf?: (error: unknown) => boolean
}

const OPTIONS = ['attempts', 'delayMs', 'signal', 'retryIf']
const LONGEST_TIMER_MS = 2 ** 31 - 1

/**
 * Calls `fn(attempt)`, from 0, until it succeeds, and throws the last error if it never does.
 * @example const user = await retry(() => findUser(id), { attempts: 3, delayMs: 50 })
 */
export async function retry<Result>(
  fn: (attempt: number) => Result | PromiseLike<Result>,
  options: RetryOptions,
): Promise<Result> {
  assertArguments(fn, options)
  const { attempts, delayMs = 0, signal, retryIf } = options
  for (let attempt = 0; attempt < attempts; attempt++) {
    signal?.throwIfAborted()
    try {
      return await fn(attempt)
    } catch (error) {
      if (attempt === attempts - 1 || (retryIf && !(await retryIf(error)))) throw error
    }
    if (delayMs > 0 && !signal?.aborted)
      await wait(Math.min(delayMs * (attempt + 1), LONGEST_TIMER_MS), signal)
  }
  return undefined as Result
}

// On the global timer, so that a test's fake timers reach it.
function wait(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, ms)
    signal?.addEventListener('abort', end)
  })
}

function assertArguments(fn: unknown, options: RetryOptions): void {
  if (typeof fn !== 'function') throw new TypeError('retry() takes a function: (attempt) => ….')
  const { attempts, delayMs = 0, retryIf } = Object(options) as RetryOptions
  if (!(Number.isInteger(attempts) || attempts === Number.POSITIVE_INFINITY) || attempts < 0) {
    throw new RangeError(`attempts must be a whole number from 0, but got ${String(attempts)}.`)
  }
  if (!Number.isFinite(delayMs) || delayMs < 0)
    throw new RangeError(`delayMs must be a number from 0, but got ${String(delayMs)}.`)
  if (retryIf !== undefined && typeof retryIf !== 'function')
    throw new TypeError('retryIf must be a function.')
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key))
  if (unknown) throw new TypeError(`There is no option ${unknown}. The options are ${OPTIONS.join(', ')}.`)
}
