import type { ColumnType, Family } from '../engines/engine.ts'
import type { Note, NotedOptions } from '../notes/note.ts'
import type { Kind } from '../notes/noted-value.ts'

/** What `--types` says, by the name of a type in lower case. */
export type TypeOverrides = ReadonlyMap<string, Kind | 'any'>

/** The kinds of value that code can get for a type. `'held'` is any that the column could hold. */
export type Delivery = readonly Kind[] | 'held' | 'any'

type Rule = (type: ColumnType, options: NotedOptions) => Delivery

const USUAL: Record<Family, Delivery> = {
  integer: ['number'],
  bigint: ['string'],
  float: ['number'],
  decimal: ['string'],
  boolean: ['boolean'],
  text: ['string'],
  uuid: ['string'],
  datetime: ['date'],
  bytes: ['buffer'],
  json: 'any',
  other: ['string'],
}
const PG_OBJECTS = ['interval', 'point', 'circle']
/** pg gives any other array, such as one of an enum, as its text. */
const PG_ARRAYS = new Set(
  `bool bytea int2 int4 int8 oid point float4 float8 numeric bpchar varchar regproc text macaddr inet cidr timestamp
   date timestamptz interval json jsonb numrange uuid money time timetz`.split(/\s+/),
)

const RULES: Record<string, Rule | undefined> = {
  pg({ key, family, item }) {
    if (item) return PG_ARRAYS.has(key.slice(1)) ? ['array'] : ['string']
    return PG_OBJECTS.includes(key) ? ['object'] : USUAL[family]
  },
  'postgres.js': ({ family, item }) => (item ? ['array'] : USUAL[family]),
  mysql2({ key, family }, { supportBigNumbers, bigNumberStrings, decimalNumbers, dateStrings }) {
    if (family === 'bigint')
      return !supportBigNumbers ? ['number'] : bigNumberStrings ? ['string'] : ['number', 'string']
    if (family === 'decimal' && decimalNumbers) return ['number']
    const isText = Array.isArray(dateStrings) ? dateStrings.includes(key.toUpperCase()) : dateStrings
    return family === 'datetime' && isText ? ['string'] : USUAL[family]
  },
  'better-sqlite3': sqlite,
  sqlite3: sqlite,
}

// A column of SQLite can hold any of its kinds, but one for text turns a number into text.
function sqlite({ family }: ColumnType, { safeIntegers }: NotedOptions): Delivery {
  if (family === 'text') return ['string', 'buffer']
  return safeIntegers ? ['number', 'bigint', 'string', 'buffer'] : ['number', 'string', 'buffer']
}

export function deliveryOf(
  type: ColumnType,
  { driver, options = {} }: Note,
  overrides: TypeOverrides,
): Delivery {
  const { converts, parsed } = options
  const rule = Object.hasOwn(RULES, driver) ? RULES[driver] : undefined
  const stated = overrides.get(type.name.toLowerCase()) ?? overrides.get(type.key.toLowerCase())
  if (stated === 'any') return stated
  if (converts || !rule) return 'held'
  const own = stated ?? parsed?.[String(type.id)]
  if (own) return own === 'any' ? own : [own]
  // The application's parsers have been tried on the common types only.
  return parsed && (type.family === 'other' || type.labels) ? 'held' : rule(type, options)
}

/** The same for the items of an array. */
export function deliveryOfItem(type: ColumnType, note: Note, overrides: TypeOverrides): Delivery {
  const item = type.item as ColumnType
  const isChanged = note.options?.parsed || overrides.size > 0
  if (isChanged && !note.options?.converts) return 'held'
  // pg parses the items of `numeric[]`, although it leaves a lone `numeric` as text.
  if (note.driver === 'pg' && item.family === 'decimal' && !note.options?.converts) return ['number']
  return deliveryOf(item, note, overrides)
}
