import { isJsonValue } from '../values/json.ts'
import { asBytes, isDate, isDecimal, isObject } from '../values/kinds.ts'
import type { ResultSet } from './answer.ts'

export type TypeFamily =
  | 'int'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'text'
  | 'uuid'
  | 'date'
  | 'time'
  | 'datetime'
  | 'json'
  | 'bytes'

export interface ColumnType {
  family: TypeFamily
  isList: boolean
}

const TYPE_NAMES: Record<TypeFamily, string> = {
  int: 'int,integer,int2,int4,smallint,tinyint,mediumint,serial,smallserial,year',
  bigint: 'bigint,int8,bigserial',
  float: 'float,float4,float8,real,double,double precision',
  decimal: 'decimal,numeric,money',
  boolean: 'boolean,bool,bit',
  text: 'text,string,varchar,char,character,character varying,nvarchar,nchar,ntext,citext,tinytext,mediumtext,longtext,enum',
  uuid: 'uuid,uniqueidentifier',
  date: 'date',
  time: 'time,timetz',
  datetime:
    'datetime,datetime2,datetimeoffset,timestamp,timestamptz,timestamp with time zone,timestamp without time zone',
  json: 'json,jsonb',
  bytes: 'bytes,bytea,blob,tinyblob,mediumblob,longblob,binary,varbinary',
}

const FAMILY_BY_NAME = new Map(
  Object.entries(TYPE_NAMES).flatMap(([family, names]) =>
    names.split(',').map((name) => [name, family as TypeFamily]),
  ),
)

/** Reads an SQL type name of any dialect, such as `VARCHAR(20)` or `int[]`. */
export function readColumnType(name: string): ColumnType | undefined {
  const bare = name.toLowerCase().replace(/\([^()]*\)|\[\]| unsigned/g, '')
  const family = FAMILY_BY_NAME.get(bare.trim())
  return family && { family, isList: name.endsWith('[]') }
}

/** A column's declared type, or else the one that its values show. Undefined if all are null. */
export function typeOfColumn({ columns, rows }: ResultSet, index: number): ColumnType | undefined {
  const declared = columns[index]?.type
  let type = declared === undefined ? undefined : readColumnType(declared)
  if (type) return type
  for (const row of rows) {
    const next = typeOfValue(row[index])
    if (!next) continue
    // Whole numbers may yet turn out to share their column with fractions.
    if (next.family !== 'int') return next
    type = next
  }
  return type
}

function typeOfValue(value: unknown): ColumnType | undefined {
  if (value === null || value === undefined) return undefined
  if (!Array.isArray(value)) return { family: familyOf(value), isList: false }
  const item = value.find((candidate) => candidate !== null)
  const family = typeOfValue(item)?.family ?? 'text'
  return { family, isList: family !== 'json' || isJsonValue(item) }
}

function familyOf(value: unknown): TypeFamily {
  if (typeof value === 'number')
    return !Number.isInteger(value) ? 'float' : value === (value | 0) ? 'int' : 'bigint'
  if (typeof value === 'bigint') return 'bigint'
  if (typeof value === 'boolean') return 'boolean'
  if (!isObject(value)) return 'text'
  return isDate(value) ? 'datetime' : asBytes(value) ? 'bytes' : isDecimal(value) ? 'decimal' : 'json'
}
