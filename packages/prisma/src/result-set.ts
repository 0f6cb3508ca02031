import {
  type Answer,
  asBytes,
  type Column,
  type Dialect,
  isDate,
  isDecimal,
  isObject,
  json,
  jsonText,
  nullKindOf,
  type Reply,
  type ResultSet,
  type TypeFamily,
  typeOfColumn,
} from '@ts-sqlmock/core'
import { parseJson } from './arguments.ts'
import type { ColumnCode, SqlResultSet } from './prisma-types.ts'

/** Prisma's code for each type, and for a list of it. */
const CODES: Record<TypeFamily, readonly [ColumnCode, ColumnCode]> = {
  int: [0, 64],
  bigint: [1, 65],
  float: [3, 67],
  decimal: [4, 68],
  boolean: [5, 69],
  text: [7, 71],
  date: [8, 72],
  time: [9, 73],
  datetime: [10, 74],
  json: [11, 75],
  bytes: [13, 77],
  uuid: [15, 78],
}
const FAMILIES = new Map(
  Object.entries(CODES).flatMap(([family, codes]) => codes.map((code) => [code, family as TypeFamily])),
)
const isListCode = (code: ColumnCode): boolean => code >= 64 && code < 128
const ZONED_TIME = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/

/** A reply in the forms that Prisma's real adapters give their values. */
export function toResultSet(reply: Reply, dialect: Dialect): SqlResultSet {
  const [set] = reply.resultSets
  const wantsId = dialect === 'mysql' && !set
  const id = wantsId ? { lastInsertId: String(reply.insertId ?? 0) } : {}
  if (!set) return { columnNames: [], columnTypes: [], rows: [], ...id }
  const real = reply.details?.prisma as ColumnCode[] | undefined
  const columnTypes = real ? [...real] : set.columns.map((_, index) => codeOfColumn(set, index, dialect))
  return {
    columnNames: set.columns.map(({ name }) => name),
    columnTypes,
    rows: set.rows.map((row) => columnTypes.map((code, index) => encodeCell(row[index], code, dialect))),
  }
}

function codeOfColumn(set: ResultSet, index: number, dialect: Dialect): ColumnCode {
  const { family, isList } = typeOfColumn(set, index) ?? { family: 'text', isList: false }
  if (isList) return dialect === 'postgres' ? CODES[family][1] : CODES.json[0]
  // A raw query gives back the kind of number that the test wrote.
  const isLargeNumber =
    family === 'bigint' &&
    !set.columns[index]?.type &&
    !set.rows.some((row) => typeof row[index] === 'bigint')
  return CODES[isLargeNumber ? 'float' : family][0]
}

function encodeCell(value: unknown, code: ColumnCode, dialect: Dialect): unknown {
  if (value === null || value === undefined) return null
  if (!isListCode(code) || !Array.isArray(value)) return encode(value, FAMILIES.get(code), dialect)
  const list = value.map((item) => (item === null ? null : encode(item, FAMILIES.get(code), dialect)))
  // Only the model knows whether an array is a list or JSON. Prisma maps the one, and reads the other as text.
  return Object.defineProperty(list, 'toString', { value: () => jsonText(value) })
}

function encode(value: unknown, family: TypeFamily | undefined, dialect: Dialect): unknown {
  if (typeof value === 'bigint')
    return dialect === 'sqlite' && Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (!isObject(value)) return family === 'json' && typeof value !== 'string' ? jsonText(value) : value
  const nullKind = nullKindOf(value)
  if (nullKind) return nullKind === 'json' ? 'null' : null
  if (isDate(value)) return value.toJSON()
  if (isDecimal(value)) return value.toFixed()
  const bytes = asBytes(value)
  return bytes ? new Uint8Array(bytes) : jsonText(value)
}

/** What a real adapter gave, as plain JavaScript values. */
export function answerOfResultSet({ columnNames, columnTypes, rows, lastInsertId }: SqlResultSet): Answer {
  const insertId = lastInsertId ? BigInt(lastInsertId) : undefined
  const shortId =
    insertId !== undefined && Number.isSafeInteger(Number(insertId)) ? Number(insertId) : insertId
  if (columnNames.length === 0) return { resultSets: [], rowsAffected: 0, insertId: shortId }
  const decoded = rows.map((row) => columnTypes.map((code, index) => decodeCell(row[index], code)))
  const columns = columnNames.map((name, index): Column => {
    const code = columnTypes[index] as ColumnCode
    const family = FAMILIES.get(code)
    const isToldByValues = (row: unknown[]): boolean => row[index] === null || isDate(row[index])
    const needsType =
      ['decimal', 'date', 'time', 'datetime'].includes(family ?? '') && !decoded.every(isToldByValues)
    return needsType ? { name, type: `${family}${isListCode(code) ? '[]' : ''}` } : { name }
  })
  return {
    resultSets: [{ columns, rows: decoded }],
    rowsAffected: rows.length,
    details: { prisma: columnTypes },
  }
}

function decodeCell(value: unknown, code: ColumnCode): unknown {
  const family = FAMILIES.get(code)
  return isListCode(code) && Array.isArray(value)
    ? value.map((item) => decode(item, family))
    : decode(value, family)
}

function decode(value: unknown, family: TypeFamily | undefined): unknown {
  if (value === null || value === undefined) return null
  switch (family) {
    case 'bigint':
      return /^-?\d+$/.test(String(value)) ? BigInt(value as string) : value
    case 'boolean':
      return typeof value === 'number' ? value === 1 : value
    case 'datetime':
      return typeof value === 'string' && ZONED_TIME.test(value) ? new Date(value) : value
    case 'json': {
      const parsed = typeof value === 'string' ? parseJson(value) : value
      return parsed === value ? value : isObject(parsed) && !Array.isArray(parsed) ? parsed : json(parsed)
    }
    case 'bytes':
      return Array.isArray(value) ? Buffer.from(value) : (asBytes(value) ?? value)
    default:
      return value
  }
}
