import { type ResultSet, type TypeFamily, typeOfColumn } from '@ts-sqlmock/core'

/** A column as pg describes it. */
export interface PgField {
  name: string
  tableID: number
  columnID: number
  dataTypeID: number
  dataTypeSize: number
  dataTypeModifier: number
  format: string
}

/** A type's id, its size, and the id of its array type. */
type PgType = readonly [number, number, number]

const BY_FAMILY: Record<TypeFamily, PgType> = {
  int: [23, 4, 1007],
  bigint: [20, 8, 1016],
  float: [701, 8, 1022],
  decimal: [1700, -1, 1231],
  boolean: [16, 1, 1000],
  text: [25, -1, 1009],
  uuid: [2950, 16, 2951],
  date: [1082, 4, 1182],
  time: [1083, 8, 1183],
  datetime: [1184, 8, 1185],
  json: [3802, -1, 3807],
  bytes: [17, -1, 1001],
}
const BY_NAME: [RegExp, PgType][] = [
  [/^(?:int2|smallint|smallserial)\b/i, [21, 2, 1005]],
  [/^(?:float4|real)\b/i, [700, 4, 1021]],
  [/^(?:varchar|character varying)\b/i, [1043, -1, 1015]],
  [/^(?:char|character)\b/i, [1042, -1, 1014]],
  [/^timestamp\b(?!.* with time zone)/i, [1114, 8, 1115]],
  [/^json\b/i, [114, -1, 199]],
]
const FAMILY_BY_TYPNAME = new Map<string, TypeFamily>([
  ['bool', 'boolean'],
  ['bytea', 'bytes'],
  ['int4', 'int'],
  ['int8', 'bigint'],
  ['float8', 'float'],
  ['numeric', 'decimal'],
  ['uuid', 'uuid'],
  ['date', 'date'],
  ['timestamptz', 'datetime'],
])
const HEADER_SIZE = 4
/** PostgreSQL numbers the types that users make from here on. */
const FIRST_USER_ID = 16_384

/** A row of `pg_type` for each name. The common types have their real ids, by which the check finds their parsers. */
export function typeRows(names: readonly string[]): object[] {
  return names.map((typname, index) => {
    const madeUp = FIRST_USER_ID + 2 * index
    const family = FAMILY_BY_TYPNAME.get(typname)
    const common = BY_NAME.find(([pattern]) => pattern.test(typname))?.[1] ?? (family && BY_FAMILY[family])
    const [oid, , typarray] = common ?? [madeUp, 0, madeUp + 1]
    return { oid, typarray, typname }
  })
}

export function pgFields(set: ResultSet | undefined): PgField[] {
  if (!set) return []
  return set.columns.map(({ name, type: declared, length, precision, scale = 0 }, index) => {
    const type = typeOfColumn(set, index)
    const exact = declared === undefined ? undefined : BY_NAME.find(([pattern]) => pattern.test(declared))
    const [id, size, listId] = exact?.[1] ?? BY_FAMILY[type?.family ?? 'text']
    const modifier = precision === undefined ? length : (precision << 16) | scale
    return {
      name,
      tableID: 0,
      columnID: 0,
      dataTypeID: type?.isList ? listId : id,
      dataTypeSize: type?.isList ? -1 : size,
      dataTypeModifier: modifier === undefined ? -1 : modifier + HEADER_SIZE,
      format: 'text',
    }
  })
}
