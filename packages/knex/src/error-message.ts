import { isObject, SqlMockError } from '@ts-sqlmock/core'

const plainMessages = new WeakMap<object, string>()

/** Readies an error for Knex, which puts the SQL before its message, in place, each time that it is thrown. */
export function beforeKnexPrefix(error: unknown): unknown {
  if (!isObject(error) || typeof error.message !== 'string' || Object.isFrozen(error)) return error
  const { message } = error
  if (error instanceof SqlMockError) {
    // Our own messages show the SQL already.
    const keep = (): void => void Object.defineProperty(error, 'message', { value: message, writable: true })
    return Object.defineProperty(error, 'message', { get: () => message, set: keep, configurable: true })
  }
  const plain = plainMessages.get(error)
  if (plain !== undefined && message.endsWith(` - ${plain}`)) Reflect.set(error, 'message', plain)
  else plainMessages.set(error, message)
  return error
}
