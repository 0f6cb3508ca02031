import { isDeepStrictEqual } from 'node:util'
import {
  isDate,
  isDecimal,
  isJsonValue,
  isObject,
  isPlainObject,
  optionalModule,
  type ResultSet,
} from '@ts-sqlmock/core'
import type { ResultPart } from '../result-parts.ts'
import { pgFields } from './fields.ts'
import type { TypeParsers } from './pg-types.ts'
import { arrayText, bytesOf, encodeValue, timestampText } from './values.ts'

const MAKES_JSON = /^jsonb?_(?:agg|build_array)$/
const BOOLEAN_ID = 16
const DATE_ID = 1082
const TIMESTAMP_ID = 1184
const JSON_ID = 114
const JSON_TYPES = new Set([JSON_ID, 3802])
const DATE_TYPES = new Set([DATE_ID, 1182])
const LOCAL_TIME_TYPES = new Set([1114, 1115])

/**
 * Rows for a query that brings its own `types`. A test writes what pg gives by default, so a value changes only where
 * these parsers differ from pg's, or leave the server's text as it is, as all of Prisma 8's do.
 */
export function parsedBy(types: TypeParsers, { set, reply }: ResultPart): ResultSet | undefined {
  if (!set) return set
  const usual = optionalModule<{ types?: TypeParsers }>('pg')?.types
  const readers = pgFields(set).map((field, index) => {
    // By its values alone, an array may be PostgreSQL's or JSON's.
    const makesJson = reply.statement?.outputColumns?.some(
      ({ name, tokens }) => name === field.name && tokens.some(({ word }) => MAKES_JSON.test(word)),
    )
    const isList = !set.columns[index]?.type && set.rows.some((row) => Array.isArray(row[index]))
    const dataTypeID = makesJson && isList ? JSON_ID : field.dataTypeID
    if (dataTypeID === TIMESTAMP_ID && !set.columns[index]?.type && readsOnlyTimesAsText(types)) return same
    const parse = types.getTypeParser(dataTypeID, 'text')
    const parseAsUsual = usual?.getTypeParser(dataTypeID, 'text')
    return (value: unknown): unknown => {
      if (parse === parseAsUsual) return value
      const text = serverText(value, dataTypeID)
      const parsed = text === null ? null : parse(text)
      return text === null || parsed === text || !isDeepStrictEqual(parseAsUsual?.(text), parsed)
        ? parsed
        : value
    }
  })
  return { ...set, rows: set.rows.map((row) => row.map((value, index) => readers[index]?.(value))) }
}

const same = (value: unknown): unknown => value

// As Drizzle does, which takes a Date too. A Date alone does not tell whether that text is a day's or an instant's.
function readsOnlyTimesAsText(types: TypeParsers): boolean {
  const keeps = (type: number, text: string): boolean => types.getTypeParser(type, 'text')(text) === text
  return (
    keeps(DATE_ID, '2000-01-01') && keeps(TIMESTAMP_ID, '2000-01-01 00:00:00+00') && !keeps(BOOLEAN_ID, 't')
  )
}

/** A value as PostgreSQL prints it for a column of this type. A string is taken to be that already. */
function serverText(value: unknown, type: number): string | null {
  if (value === null || value === undefined) return null
  if (typeof value === 'string') return value
  if (isJsonValue(value)) return jsonText(value.value)
  if (isObject(value) && isInstance(value)) return instanceText(value, type)
  if (JSON_TYPES.has(type) || isPlainObject(value)) return jsonText(value)
  if (Array.isArray(value)) return arrayText(value, (item) => serverText(item, type))
  return typeof value === 'boolean' ? (value ? 't' : 'f') : String(value)
}

function isInstance(value: object): boolean {
  return !Array.isArray(value) && !isPlainObject(value)
}

function instanceText(value: Record<PropertyKey, unknown>, type: number): string {
  if (isDate(value)) return timeText(value, type)
  const bytes = bytesOf(value)
  if (bytes) return `\\x${bytes.toString('hex')}`
  if (isDecimal(value)) return value.toFixed()
  const hasOwnText = typeof value.toPostgres !== 'function' && !String(value).startsWith('[object ')
  return hasOwnText ? String(value) : String(encodeValue(value))
}

// pg reads a type with no zone as local time.
function timeText(date: Date, type: number): string {
  if (DATE_TYPES.has(type)) return timestampText(date).slice(0, 10)
  const isLocal = LOCAL_TIME_TYPES.has(type)
  const iso = (isLocal ? timestampText(date) : date.toISOString()).slice(0, 23)
  return `${iso.replace('T', ' ').replace(/\.?0{1,3}$/, '')}${isLocal ? '' : '+00'}`
}

function jsonText(value: unknown): string {
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item))
}
