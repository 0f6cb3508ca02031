import { isObject } from './kinds.ts'

const JSON_VALUE = Symbol.for('ts-sqlmock.json')

/** A value that `json()` has marked. */
export interface JsonValue {
  readonly value: unknown
}

/**
 * Marks a row value as JSON where its type does not tell: a string, a number or an array.
 * @example mock.expectQuery('FROM users').willReturnRows([{ tags: json(['a', 'b']) }])
 */
export function json(value: unknown): JsonValue {
  return Object.defineProperty({ value }, JSON_VALUE, { value: true })
}

export function isJsonValue(value: unknown): value is JsonValue {
  return isObject(value) && value[JSON_VALUE] === true
}

/** The object or array that a text spells, if it does. */
export function parseJsonContainer(text: unknown): object | undefined {
  if (typeof text !== 'string' || !/^\s*[[{]/.test(text)) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A row's value as JSON text. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    isJsonValue(item) ? item.value : typeof item === 'bigint' ? String(item) : item,
  )
}
