import { messageOf, SqlMockError } from '../errors.ts'
import { isObject, isThenable } from './kinds.ts'

/** Stands in place of a value in `withArgs` and `withNamedArgs`, at any depth. */
export interface ArgMatcher {
  match(value: unknown): boolean
}

/** What one attempt to match a call has seen. Nothing takes effect unless the whole call matches. */
export interface Attempt {
  /** Values that would be captured, by their owner's key. */
  captures?: Map<object, unknown>
  effects?: (() => void)[]
}

/** A matcher that remembers: it gets the attempt, and `equal` to compare values with. */
export type StatefulMatch = (
  value: unknown,
  attempt: Attempt,
  equal: (a: unknown, b: unknown) => boolean,
) => boolean

const STATEFUL = Symbol.for('ts-sqlmock.statefulMatch')

/**
 * Matches what the predicate accepts. The description is shown in failures.
 * @example withArgs(argThat((amount: number) => amount > 0, 'a positive amount'))
 */
export function argThat<T = unknown>(predicate: (value: T) => boolean, description?: string): ArgMatcher {
  if (typeof predicate !== 'function')
    throw new SqlMockError('argThat() takes a function: (value) => boolean.')
  return described({ match: (value) => predicate(value as T) }, () => description ?? `argThat(${predicate})`)
}

/** Matches any one argument. */
export function anyArg(): ArgMatcher {
  return okValue
}

/** Matches any one argument: `anyArg()` as a constant. */
export const okValue: ArgMatcher = Object.freeze(described({ match: () => true }, () => 'anyArg()'))

export function statefulMatcher(
  match: StatefulMatch,
  direct: ArgMatcher['match'],
  describe: () => string,
): ArgMatcher {
  return Object.defineProperty(described({ match: direct }, describe), STATEFUL, { value: match })
}

export function statefulMatchOf(matcher: object): StatefulMatch | undefined {
  return Reflect.get(matcher, STATEFUL)
}

export function addEffect(attempt: Attempt, owner: object, value: unknown, effect: () => void): void {
  attempt.captures ??= new Map()
  attempt.captures.set(owner, value)
  attempt.effects ??= []
  attempt.effects.push(effect)
}

export function isMatcher(value: unknown): boolean {
  return isObject(value) && (typeof value.match === 'function' || typeof value.asymmetricMatch === 'function')
}

/** Runs a user's predicate. True if it accepts; otherwise false, or a note on why it could not answer. */
export function askPredicate(predicate: () => unknown): boolean | string {
  try {
    const verdict = predicate()
    if (!isThenable(verdict)) return Boolean(verdict)
    verdict.then(undefined, () => {})
    return 'it returned a promise, and must be synchronous'
  } catch (error) {
    return `it threw: ${messageOf(error)}`
  }
}

function described(matcher: ArgMatcher, describe: () => string): ArgMatcher {
  return Object.defineProperty(matcher, 'toString', { value: describe })
}
