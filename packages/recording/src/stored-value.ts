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
import { isRevivable, revive } from './instances.ts'
import type { KeyOrders } from './key-orders.ts'

// What JSON cannot hold is stored as an object with one key, which starts with `$`.

type DecimalClass = new (text: string) => object

const BINARY = /^(?:(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|ArrayBuffer)$/
const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0']

/** A value as JSON data. It throws for one that would not come back the same. */
export function toStored(value: unknown, orders?: KeyOrders, depth = 0): unknown {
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
  if (BINARY.test(classNameOf(value)))
    return { $binary: [classNameOf(value), asBytes(value)?.toString('base64')] }
  const inner = (item: unknown): unknown => toStored(item, orders, depth + 1)
  if (isJsonValue(value)) return { $json: inner(value.value) }
  if (Array.isArray(value)) return Array.from(value, inner)
  if (isRevivable(value)) return { $instance: [classNameOf(value), inner({ ...value })] }
  if (!isPlainObject(value)) throw new Error(`an instance of ${classNameOf(value)} cannot be stored`)
  const isInKnownOrder = orders?.keep(Object.keys(value)) ?? true
  const fields = mapFields(value, inner)
  if (!isInKnownOrder) return { $entries: Object.entries(fields) }
  return tagOf(fields) ? { $object: fields } : fields
}

/** The reverse. It throws for data that `toStored` does not write. */
export function fromStored(stored: unknown, orders?: KeyOrders, depth = 0): unknown {
  if (!isObject(stored)) return stored
  assertDepth(depth)
  const inner = (item: unknown): unknown => fromStored(item, orders, depth + 1)
  if (Array.isArray(stored)) return stored.map(inner)
  const tag = tagOf(stored)
  if (!tag) {
    const keys = Object.keys(stored)
    return Object.fromEntries((orders?.restore(keys) ?? keys).map((key) => [key, inner(stored[key])]))
  }
  const data = stored[tag]
  if (tag === '$json') return json(inner(data))
  if (tag === '$object' && isPlainObject(data)) return mapFields(data, inner)
  if (tag === '$entries' && Array.isArray(data) && data.every(isNamed))
    return mapFields(Object.fromEntries(data), inner)
  if (tag === '$instance' && isNamed(data) && isPlainObject(data[1]))
    return revive(data[0], Object(inner(data[1])))
  if (tag === '$binary' && isNamed(data) && BINARY.test(data[0])) return binaryOf(data[0], String(data[1]))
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

function isNamed(data: unknown): data is [string, unknown] {
  return Array.isArray(data) && data.length === 2 && typeof data[0] === 'string'
}

function binaryOf(className: string, base64: string): unknown {
  const { buffer } = new Uint8Array(Buffer.from(base64, 'base64'))
  return className === 'ArrayBuffer'
    ? buffer
    : Reflect.construct(Reflect.get(globalThis, className), [buffer])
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
