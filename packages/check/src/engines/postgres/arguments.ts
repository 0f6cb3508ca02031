import { asBytes, isDate, isObject } from '@ts-sqlmock/core'
import { OPAQUE } from '../../notes/noted-value.ts'
import type { ColumnType } from '../engine.ts'

export type Encoded = string | Buffer | null

/** Whether it is not known what a driver would make of the value. `NULL` is bound in its place. */
export function isOpaque(value: unknown): boolean {
  return value === OPAQUE || (Array.isArray(value) && value.some(isOpaque))
}

/** pg goes by the value alone. A note has its own encoding of an object, if its front has pg's profile. */
export function encodeForPg(value: unknown): Encoded {
  if (value === null || value === undefined || isOpaque(value)) return null
  if (!isObject(value)) return String(value)
  if (isDate(value)) return dateText(value)
  if (Array.isArray(value)) return arrayText(value, (item) => asText(encodeForPg(item)))
  return asBytes(value) ?? jsonText(value)
}

/** postgres.js first asks for each parameter's type, and goes by that. */
export function encodeForPostgresJs(
  value: unknown,
  type: ColumnType | undefined,
  ownTypes: readonly (number | string)[] = [],
): Encoded {
  if (value === null || value === undefined || isOpaque(value) || !type) return null
  const { item, family, id, key } = type
  if (ownTypes.some((own) => own === id || String(own).split('.').at(-1) === key)) return null
  if (item)
    return Array.isArray(value)
      ? arrayText(value, (one) => asText(encodeForPostgresJs(one, item, ownTypes)))
      : String(value)
  // It can make a text of anything for these.
  if (family === 'json' || family === 'boolean' || family === 'bytes') return null
  if (isDate(value)) return family === 'datetime' ? dateText(value) : value.toJSON()
  // Its versions write an object differently, and neither as a number, an id or a time.
  if (isObject(value) && !Array.isArray(value))
    return family === 'text' || family === 'other' || asBytes(value) ? null : jsonText(value)
  if (family !== 'datetime' || typeof value === 'bigint') return String(value)
  const date = new Date(value as string)
  return Number.isNaN(date.getTime()) ? String(value) : dateText(date)
}

function arrayText(items: readonly unknown[], encode: (item: unknown) => string | null): string {
  const texts = items.map((item) => {
    if (Array.isArray(item)) return arrayText(item, encode)
    const text = encode(item)
    return text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`
  })
  return `{${texts.join(',')}}`
}

function asText(encoded: Encoded): string | null {
  return Buffer.isBuffer(encoded) ? `\\x${encoded.toString('hex')}` : encoded
}

// Outside the years 1 to 9999 JavaScript's own form is not PostgreSQL's.
function dateText(date: Date): string | null {
  if (Number.isNaN(date.getTime())) return 'Invalid Date'
  const text = date.toISOString()
  return /^(?!0000)\d{4}-/.test(text) ? text.replace('Z', '+00:00') : null
}

function jsonText(value: object): string {
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item))
}
