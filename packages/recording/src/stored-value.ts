import { types } from 'node:util'
import {
  asBytes,
  assertDepth,
  canonicalDecimal,
  classNameOf,
  isDate,
  isDecimal,
  isJsonValue,
  isObject,
  isPlainObject,
  json,
  optionalModule,
  setOwn,
} from '@ts-sqlmock/core'

// What JSON cannot hold is stored as an object with one key, which starts with `$`.

type DecimalClass = new (text: string) => object

const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0']

/** A value as JSON data. It throws for one that would not come back the same. */
export function toStored(value: unknown, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (value === undefined) return { $undefined: true }
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $number: '-0' }
    return Number.isFinite(value) ? value : { $number: String(value) }
  }
  if (!isObject(value)) throw new Error(`a ${typeof value} cannot be stored`)
  assertDepth(depth)
  if (isDate(value)) return { $date: value.toJSON() }
  if (types.isUint8Array(value))
    return { [Buffer.isBuffer(value) ? '$bytes' : '$uint8']: asBytes(value)?.toString('base64') }
  if (isDecimal(value)) return { $decimal: String(value) }
  if (isJsonValue(value)) return { $json: toStored(value.value, depth + 1) }
  if (Array.isArray(value)) return Array.from(value, (item) => toStored(item, depth + 1))
  if (!isPlainObject(value)) throw new Error(`an instance of ${classNameOf(value)} cannot be stored`)
  const fields = mapFields(value, (item) => toStored(item, depth + 1))
  return tagOf(fields) ? { $object: fields } : fields
}

/** The reverse. It throws for data that `toStored` does not write. */
export function fromStored(stored: unknown, depth = 0): unknown {
  if (!isObject(stored)) return stored
  assertDepth(depth)
  const inner = (item: unknown): unknown => fromStored(item, depth + 1)
  if (Array.isArray(stored)) return stored.map(inner)
  const tag = tagOf(stored)
  if (!tag) return mapFields(stored, inner)
  const data = stored[tag]
  if (tag === '$json') return json(inner(data))
  if (tag === '$object' && isPlainObject(data)) return mapFields(data, inner)
  if (tag === '$undefined' && data === true) return undefined
  if (tag === '$date' && data === null) return new Date(Number.NaN)
  const value = typeof data === 'string' ? fromText(tag, data) : undefined
  if (value === undefined) throw new Error(`${JSON.stringify(stored).slice(0, 80)} is no stored value`)
  return value
}

export function mapFields(
  object: object,
  map: (value: unknown, key: string) => unknown,
): Record<string, unknown> {
  const fields: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(object)) setOwn(fields, key, map(value, key))
  return fields
}

function fromText(tag: string, text: string): unknown {
  switch (tag) {
    case '$bigint':
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined
    case '$number':
      return SPECIAL_NUMBERS.includes(text) ? Number(text) : undefined
    case '$date':
      return new Date(text).toJSON() === text ? new Date(text) : undefined
    case '$decimal':
      return canonicalDecimal(text) || SPECIAL_NUMBERS.includes(text) ? decimalOf(text) : undefined
    case '$bytes':
    case '$uint8': {
      const bytes = Buffer.from(text, 'base64')
      return bytes.toString('base64') !== text ? undefined : tag === '$bytes' ? bytes : new Uint8Array(bytes)
    }
    default:
      return undefined
  }
}

function tagOf(object: object): string | undefined {
  const keys = Object.keys(object)
  return keys.length === 1 && keys[0]?.startsWith('$') ? keys[0] : undefined
}

function decimalOf(text: string): object {
  for (const name of ['decimal.js', '@prisma/client-runtime-utils', '@prisma/client/runtime/client']) {
    const Installed = optionalModule<{ Decimal?: DecimalClass }>(name)?.Decimal
    if (Installed) return new Installed(text)
  }
  return new Decimal(text)
}

/** Where no decimal library is found, enough of one to be compared and printed. */
class Decimal {
  readonly e = 0
  readonly s = 1
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  toFixed(): string {
    return this.#text
  }

  toString(): string {
    return this.#text
  }

  toJSON(): string {
    return this.#text
  }
}
