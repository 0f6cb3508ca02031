import { SqlMockError } from './errors.ts'
import { isObject } from './values/kinds.ts'
import { showValue } from './values/show-value.ts'

/** The error for a bad argument: what was wanted, and what came. */
export function misuse(wanted: string, given: unknown): SqlMockError {
  return new SqlMockError(`${wanted}, but got ${showValue(given)}.`)
}

/** Refuses an options object with a misspelt key, which would otherwise be ignored in silence. */
export function assertKnownKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options) || Array.isArray(options))
    throw misuse(`${owner} takes an object with ${known.join(', ')}`, options)
  for (const key in options) {
    if (!known.includes(key))
      throw new SqlMockError(`${owner} has no option ${showValue(key)}. It takes ${known.join(', ')}.`)
  }
}

export function assertOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return
  throw misuse(`${name} must be one of ${choices.map(showValue).join(', ')}`, value)
}

export function assertType(name: string, value: unknown, type: 'boolean' | 'function' | 'string'): void {
  if (value !== undefined && typeof value !== type) throw misuse(`${name} must be a ${type}`, value)
}

export function assertCount(name: string, value: unknown): void {
  if (!Number.isSafeInteger(value) || (value as number) < 0)
    throw misuse(`${name} must be a whole number from 0`, value)
}

export function assertDuration(name: string, value: unknown): void {
  if (typeof value !== 'number' || !(value > 0 && value < 2 ** 31))
    throw misuse(`${name} must be a number of milliseconds above 0`, value)
}

export function assertErrorObject(owner: string, error: unknown): void {
  if (isObject(error)) return
  throw misuse(`${owner} takes an error object, such as new Error('…') or dbError.deadlock()`, error)
}
