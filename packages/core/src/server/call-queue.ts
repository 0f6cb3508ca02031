import { CancelledError } from '../errors.ts'
import type { Timeout } from './request.ts'

/** Keeps one connection's calls in line, as a socket does, and lets its held answer be cut short. */
export class CallQueue {
  #tail: Promise<unknown> | undefined = undefined
  #interrupt: ((error?: CancelledError) => void) | undefined = undefined
  #hurried = false

  get holdsAnswer(): boolean {
    return this.#interrupt !== undefined
  }

  /** Runs `call` at once if nothing is under way, and otherwise when all before it have ended. */
  inTurn<T>(call: () => T | Promise<T>): T | Promise<T> {
    const outcome = this.#tail ? this.#tail.then(call) : call()
    if (!(outcome instanceof Promise)) return outcome
    const done = (): void => {
      if (this.#tail !== tail) return
      this.#tail = undefined
      this.#hurried = false
    }
    const tail: Promise<unknown> = outcome.then(done, done)
    this.#tail = tail
    return outcome
  }

  /** Resolves once both the time has passed and the promise has resolved, unless a timeout comes first. */
  hold(
    delayMs: number | undefined,
    promise: PromiseLike<unknown> | undefined,
    timeout: Timeout | undefined,
  ): Promise<void> {
    if (this.#hurried) return Promise.resolve()
    let timer: ReturnType<typeof setTimeout> | undefined
    let limit: ReturnType<typeof setTimeout> | undefined
    return new Promise<void>((resolve, reject) => {
      this.#interrupt = (error) => {
        clearTimeout(timer)
        if (error) reject(error)
        else resolve()
      }
      const delay = new Promise<void>((wake) => {
        if (delayMs === undefined) wake()
        else timer = setTimeout(wake, delayMs)
      })
      // Decided here where it can be: a busy machine may run two timers out of order.
      const mayTimeOut = timeout && (promise !== undefined || (delayMs ?? 0) > timeout.ms)
      if (mayTimeOut) limit = setTimeout(() => reject(timeout.error()), timeout.ms)
      Promise.all([delay, promise]).then(() => resolve(), reject)
    }).finally(() => {
      clearTimeout(timer)
      clearTimeout(limit)
      this.#interrupt = undefined
    })
  }

  /** Fails the held answer. Returns whether there was one. */
  cancel(): boolean {
    const interrupt = this.#interrupt
    interrupt?.(new CancelledError('The call was cancelled while its answer was held.'))
    return interrupt !== undefined
  }

  /** Lets the held answer, and those in line behind it, go out now. */
  hurry(): void {
    this.#hurried = this.#tail !== undefined
    this.#interrupt?.()
  }
}
