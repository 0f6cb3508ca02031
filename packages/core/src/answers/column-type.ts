import { LIMITS } from '../limits.ts'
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

/** Each holds the values of those before it. */
const NUMBERS: readonly TypeFamily[] = ['int', 'bigint', 'float', 'decimal']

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

/** A column's declared type, or else the one that all its values show. Undefined if all are null. */
export function typeOfColumn({ columns, rows }: ResultSet, index: number): ColumnType | undefined {
  const declared = columns[index]?.type
  const type = declared === undefined ? undefined : readColumnType(declared)
  if (type) return type
  let scalar: TypeFamily | undefined
  let item: TypeFamily | undefined
  let hasArrays = false
  let holdsOnlyJson = false
  for (const row of rows) {
    const value = row[index]
    if (!Array.isArray(value)) scalar = widen(scalar, value)
    else {
      hasArrays = true
      for (const member of value.flat(LIMITS.valueDepth)) {
        const wider = widen(item, member)
        holdsOnlyJson ||= !fitsList(wider, member)
        item = wider
      }
    }
  }
  if (!hasArrays) return scalar && { family: scalar, isList: false }
  return scalar || holdsOnlyJson
    ? { family: 'json', isList: false }
    : { family: item ?? 'text', isList: true }
}

/** The family of a column that has held `known` so far, and holds `value` too. */
function widen(known: TypeFamily | undefined, value: unknown): TypeFamily | undefined {
  if (value === null || value === undefined) return known
  const family = familyOf(value)
  if (!known || family === known || family === 'json') return family
  if (NUMBERS.includes(known) && NUMBERS.includes(family))
    return NUMBERS.indexOf(family) > NUMBERS.indexOf(known) ? family : known
  return known
}

// A list has items of one type, though text may spell any. Objects make one only if `json()` marks each.
function fitsList(family: TypeFamily | undefined, member: unknown): boolean {
  if (!family || member === null || member === undefined) return true
  if (family === 'json') return isJsonValue(member)
  const own = familyOf(member)
  const isPlain = (one: TypeFamily): boolean => one === 'int' || one === 'float' || one === 'boolean'
  if (own === 'text' || family === 'text') return !isPlain(own) && !isPlain(family)
  return own === family || (NUMBERS.includes(own) && NUMBERS.includes(family))
}

function familyOf(value: unknown): TypeFamily {
  if (typeof value === 'number')
    return !Number.isInteger(value) ? 'float' : value === (value | 0) ? 'int' : 'bigint'
  if (typeof value === 'bigint') return 'bigint'
  if (typeof value === 'boolean') return 'boolean'
  if (!isObject(value)) return 'text'
  return isDate(value) ? 'datetime' : asBytes(value) ? 'bytes' : isDecimal(value) ? 'decimal' : 'json'
}
