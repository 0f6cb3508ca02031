import { asBytes, isDate, isObject, isPlainObject } from '@ts-sqlmock/core'
import { arrayText } from '../pg/values.ts'
import { ownError } from './error.ts'
import type { SqlOptions } from './types.ts'

const TYPE_IDS = { boolean: 16, bytes: 17, time: 1184, json: 3802 }
const QUOTED = /"((?:[^"\\]|\\.)*)"/gs

/**
 * An argument as postgres.js sends it, and it throws what postgres.js would. The serializer goes by the parameter's
 * type, which only a server knows where the code has not named it: then it is the one that the value suggests.
 */
export function serialize(value: unknown, type: number, options: SqlOptions): string | Uint8Array | null {
  if (value === null) return null
  const id = type || likelyType(value)
  const serializer = id > 0 ? options.serializers[id] : undefined
  if (!serializer) return textOf(value, options)
  const sent = serializer(value) as string | Uint8Array | null
  // Drizzle's serializers hand on whatever they get, and this is where that fails.
  if (sent !== null) Buffer.byteLength(sent)
  return sent
}

/** A value in the server's notation. */
export function textOf(value: unknown, options: SqlOptions): string {
  if (typeof value === 'boolean') return value ? 't' : 'f'
  if (!isObject(value)) return `${value}`
  if (Array.isArray(value))
    return arrayText(value, (item) => itemText(item, options)).replace(QUOTED, withoutNeedlessQuotes)
  if (isDate(value)) return value.toISOString().replace(/T(.{8})(?:\.000|(\.\d*?)0*)Z$/, ' $1$2+00')
  const bytes = asBytes(value)
  return bytes ? `\\x${bytes.toString('hex')}` : isData(value) ? JSON.stringify(value) : `${value}`
}

function withoutNeedlessQuotes(quoted: string, item: string): string {
  return /^(?:null)?$|[\\{},\s]/i.test(item) ? quoted : item
}

function itemText(given: unknown, options: SqlOptions): string | null {
  const item = given === undefined ? options.transform.undefined : given
  if (item === undefined) throw ownError('UNDEFINED_VALUE', 'Undefined values are not allowed')
  return item === null ? null : textOf(item, options)
}

function likelyType(value: unknown): number {
  if (typeof value === 'boolean') return TYPE_IDS.boolean
  if (isDate(value)) return TYPE_IDS.time
  if (value instanceof Uint8Array) return TYPE_IDS.bytes
  return isData(value) ? TYPE_IDS.json : 0
}

function isData(value: unknown): boolean {
  return isPlainObject(value) && !Object.hasOwn(value, 'toString')
}
