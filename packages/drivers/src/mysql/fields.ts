import { type Reply, type ResultSet, type TypeFamily, targetTable, typeOfColumn } from '@ts-sqlmock/core'
import { DATABASE } from './error.ts'

/** A column as mysql2 describes it. */
export interface MysqlField {
  catalog: string
  schema: string
  table: string
  orgTable: string
  name: string
  orgName: string
  characterSet: number
  encoding: string
  columnLength: number
  columnType: number
  type: number
  flags: number
  decimals: number
}

/** A type's code, usual length, flags and decimals. */
type MysqlType = readonly [number, number, number, number]

const BY_FAMILY: Record<TypeFamily, MysqlType> = {
  int: [3, 11, 0, 0],
  bigint: [8, 20, 0, 0],
  float: [5, 22, 0, 31],
  decimal: [246, 11, 0, 0],
  boolean: [1, 1, 0, 0],
  text: [253, 1020, 0, 0],
  uuid: [254, 144, 0, 0],
  date: [10, 10, 128, 0],
  time: [11, 10, 128, 0],
  datetime: [12, 19, 128, 0],
  json: [245, 4294967295, 144, 0],
  bytes: [252, 65535, 144, 0],
}
const BY_NAME: [RegExp, MysqlType][] = [
  [/^tinyint\b/i, [1, 4, 0, 0]],
  [/^smallint\b/i, [2, 6, 0, 0]],
  [/^float\b/i, [4, 12, 0, 31]],
  [/^timestamp\b/i, [7, 19, 128, 0]],
  [/^char\b/i, [254, 4, 0, 0]],
  [/^(?:tiny|medium|long)?text\b/i, [252, 262140, 16, 0]],
]
const NOT_NULL = 1
const BYTES_A_CHARACTER = 4
const KEYS =
  `catalog schema table orgTable name orgName characterSet encoding columnLength columnType type flags
  decimals`.split(/\s+/)

export function mysqlFields(set: ResultSet, { statement }: Pick<Reply, 'statement'>): MysqlField[] {
  const table = (statement && targetTable(statement)?.text) ?? ''
  return set.columns.map(({ name, type: declared, nullable, length, precision, scale }, index) => {
    const type = typeOfColumn(set, index)
    const family = type?.isList ? 'json' : (type?.family ?? 'text')
    const exact = declared === undefined ? undefined : BY_NAME.find(([pattern]) => pattern.test(declared))
    const [code, usualLength, flags, decimals] = exact?.[1] ?? BY_FAMILY[family]
    const isText = family === 'text' || family === 'uuid' || family === 'json'
    // A decimal's length counts its sign and its point.
    const digits = precision === undefined ? undefined : precision + (scale ? 2 : 1)
    return {
      catalog: 'def',
      schema: table && DATABASE,
      table,
      orgTable: table,
      name,
      orgName: table && name,
      characterSet: isText ? 224 : 63,
      encoding: isText ? 'utf8' : 'binary',
      columnLength:
        digits ?? (length === undefined ? usualLength : length * (isText ? BYTES_A_CHARACTER : 1)),
      columnType: code,
      type: code,
      flags: flags | (nullable === false ? NOT_NULL : 0),
      decimals: scale ?? decimals,
    }
  })
}

/** A real field as plain data: mysql2 keeps some of it behind getters. */
export function plainField(field: MysqlField): MysqlField {
  return Object.fromEntries(KEYS.map((key) => [key, Reflect.get(field, key)])) as unknown as MysqlField
}
