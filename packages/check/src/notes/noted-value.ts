import { asBytes, isDate, isJsonValue, isObject, isPlainObject } from '@ts-sqlmock/core'

export type Kind = 'number' | 'string' | 'bigint' | 'boolean' | 'date' | 'buffer' | 'array' | 'object'

/** Stands for a value that cannot be noted, and so is never a finding. */
export const OPAQUE: unique symbol = Symbol('opaque')

const MOST_DEPTH = 32

export function kindOf(value: unknown): Kind {
  if (!isObject(value)) return typeof value as Kind
  return isDate(value) ? 'date' : Array.isArray(value) ? 'array' : asBytes(value) ? 'buffer' : 'object'
}

/** A value as JSON data. What JSON lacks, and each container, is a pair of a tag and its data. */
export function toNoted(value: unknown, ancestors?: readonly object[]): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)]
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (value === undefined) return ['undefined']
  if (!isObject(value) || ancestors?.includes(value) || ancestors?.length === MOST_DEPTH) return ['opaque']
  if (isDate(value)) return ['date', String(value.getTime())]
  const bytes = asBytes(value)
  if (bytes) return ['buffer', bytes.toString('base64')]
  const within = [...(ancestors ?? []), value]
  if (isJsonValue(value)) return ['json', toNoted(value.value, within)]
  if (Array.isArray(value)) return ['array', Array.from(value, (item) => toNoted(item, within))]
  if (!isPlainObject(value)) return ['opaque']
  const entries = Object.entries(value)
  // A method such as `toPostgres` or `toSqlString` decides what the driver makes of it.
  if (entries.some(([, item]) => typeof item === 'function')) return ['opaque']
  return ['object', entries.map(([key, item]) => [key, toNoted(item, within)])]
}
