import { types } from 'node:util'
import { SqlMockError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { isJsonValue, json } from './json.ts'
import { isDate, isObject, isPlainObject, setOwn } from './kinds.ts'
import { isMatcher } from './matchers.ts'

/** A deep copy of plain data. Matchers and instances of other classes, such as Decimal, are kept as they are. */
export function copyValue<T>(value: T): T {
  return isObject(value) ? (copy(value, new Map(), 0) as T) : value
}

export function assertDepth(depth: number): void {
  if (depth > LIMITS.valueDepth)
    throw new SqlMockError(`A value is nested more than ${LIMITS.valueDepth} levels deep.`)
}

function copy(value: unknown, copies: Map<object, unknown>, depth: number): unknown {
  if (!isObject(value)) return value
  if (copies.has(value)) return copies.get(value)
  assertDepth(depth)
  if (isDate(value)) return new Date(value.getTime())
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (types.isTypedArray(value)) return value.slice()
  if (isJsonValue(value)) return json(copy(value.value, copies, depth + 1))
  if (Array.isArray(value)) {
    const items: unknown[] = []
    copies.set(value, items)
    for (const item of value) items.push(copy(item, copies, depth + 1))
    return items
  }
  if (!isPlainObject(value) || isMatcher(value)) return value
  const fields: Record<string, unknown> = {}
  copies.set(value, fields)
  for (const key of Object.keys(value)) setOwn(fields, key, copy(value[key], copies, depth + 1))
  return fields
}
