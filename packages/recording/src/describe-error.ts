import {
  classNameOf,
  isObject,
  isPlainObject,
  type RecordedError,
  setOwn,
  withoutCredentials,
} from '@ts-sqlmock/core'
import { toStored } from './stored-value.ts'

/** An error as plain data. `message` is given apart, since Knex goes on to change the error's own. */
export function describeError(error: unknown, message: string): RecordedError {
  const object: Record<string, unknown> = isObject(error) ? error : {}
  const { stack: _stack, message: _message, ...fields } = object
  return {
    class: isObject(error) ? classNameOf(error) : 'Error',
    name: String(object.name ?? 'Error'),
    message: withoutCredentials(message),
    fields: storableFields(fields, 0),
  }
}

function storableFields(object: object, depth: number): Record<string, unknown> {
  const fields: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(object)) {
    if (typeof value === 'string') setOwn(fields, key, withoutCredentials(value))
    else if (isPlainObject(value) && depth < 4) setOwn(fields, key, storableFields(value, depth + 1))
    else if (isStorable(value)) setOwn(fields, key, value)
  }
  return fields
}

function isStorable(value: unknown): boolean {
  try {
    toStored(value)
    return true
  } catch {
    return false
  }
}
