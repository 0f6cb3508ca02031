import { type Dialect, isDate, isJsonValue, showValue } from '@ts-sqlmock/core'
import { didYouMean, nearestName } from '../did-you-mean.ts'
import type { ColumnType } from '../engines/engine.ts'
import type { Note } from '../notes/note.ts'
import { type Kind, kindOf, OPAQUE } from '../notes/noted-value.ts'
import { deliveryOf, deliveryOfItem, type TypeOverrides } from './delivery.ts'

export interface Misfit {
  /** Continues `n is a bigint, `. */
  reason: string
  advice: string
  /** What the driver would give in its place, if that can be told. */
  corrected: unknown
}

const NOUNS: Record<Kind, string> = {
  number: 'a number',
  string: 'a string',
  bigint: 'a bigint',
  boolean: 'a boolean',
  date: 'a Date',
  buffer: 'a Buffer',
  array: 'an array',
  object: 'an object',
}
const WHOLE = /^[+-]?\d+$/
const NUMERIC = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i
const NOT_FINITE = /^(?:NaN|-?Infinity)$/i
const UUID = /^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i
/** For what SQLite gives no type to. */
const UNTYPED: ColumnType = { name: '', key: '', family: 'other' }

/** Why code could never get this value from a column of this type. */
export function judgeValue(
  given: unknown,
  known: ColumnType | undefined,
  note: Note,
  overrides: TypeOverrides,
): Misfit | undefined {
  const type = known ?? (note.dialect === 'sqlite' ? UNTYPED : undefined)
  // On SQLite the mock gives what is marked as JSON as its text.
  if (!type || (isJsonValue(given) && note.dialect === 'sqlite')) return undefined
  const value = isJsonValue(given) ? given.value : given
  const judge = (item: unknown, itemType: ColumnType, isItem: boolean): Misfit | undefined => {
    if (item === null || item === undefined || item === OPAQUE) return undefined
    if (Array.isArray(item) && isItem) return judgeItems(item)
    const delivery = isItem ? deliveryOfItem(type, note, overrides) : deliveryOf(type, note, overrides)
    if (delivery === 'any') return undefined
    const kinds = delivery === 'held' ? undefined : narrow(delivery, item, itemType, note.dialect)
    if (kinds && !kinds.includes(kindOf(item)) && !isEndOfTime(item, itemType)) {
      const wanted = note.dialect === 'sqlite' ? [likeliest(kinds, item, itemType)] : kinds
      const corrected = wanted
        .map((kind) => convert(item, kind, itemType, note.dialect))
        .find((one) => one !== undefined)
      const reason = `${isItem ? 'whose items' : 'which'} ${note.driver} gives as ${wanted.map((kind) => NOUNS[kind]).join(' or ')}`
      return {
        reason,
        advice: '',
        corrected: canHold(itemType, corrected, note.dialect) ? corrected : undefined,
      }
    }
    if (itemType.item) return Array.isArray(item) ? judgeItems(item) : undefined
    if (canHold(itemType, item, note.dialect)) return undefined
    const { labels = [] } = itemType
    return {
      reason: '',
      advice: didYouMean(String(item), labels, showValue),
      corrected: nearestName(String(item), labels),
    }
  }
  const judgeItems = (items: readonly unknown[]): Misfit | undefined => {
    const misfits = items.map((item) => judge(item, type.item as ColumnType, true))
    const first = misfits.find(Boolean)
    const corrected = items.map((item, index) => (misfits[index] ? misfits[index].corrected : item))
    return first && { ...first, corrected: corrected.includes(undefined) ? undefined : corrected }
  }
  return judge(value, type, false)
}

// A column of SQLite for numbers keeps only the texts that spell none.
function narrow(
  kinds: readonly Kind[],
  value: unknown,
  { family }: ColumnType,
  dialect: Dialect,
): readonly Kind[] {
  const spellsNumber =
    dialect === 'sqlite' && typeof value === 'string' && NUMERIC.test(value) && kinds.length > 1
  return spellsNumber && (family === 'integer' || family === 'float')
    ? kinds.filter((kind) => kind !== 'string')
    : kinds
}

function likeliest(kinds: readonly Kind[], value: unknown, { family }: ColumnType): Kind {
  const isText = typeof value === 'object' && !(isDate(value) && family === 'integer')
  return isText && kinds.includes('string') ? 'string' : (kinds[0] as Kind)
}

// pg gives `infinity` as a number.
function isEndOfTime(value: unknown, { family }: ColumnType): boolean {
  return family === 'datetime' && typeof value === 'number' && Math.abs(value) === Number.POSITIVE_INFINITY
}

/** Whether a value, of whatever kind, stands for one that the column could hold. */
function canHold({ family, labels, name }: ColumnType, value: unknown, dialect: Dialect): boolean {
  if (dialect === 'sqlite') return true
  // A parser of the application's may make any object of it.
  if (kindOf(value) === 'object') return true
  const text = String(value)
  if (labels) return labels.includes(text)
  switch (family) {
    case 'integer':
    case 'bigint':
      return (
        WHOLE.test(text) ||
        Number.isInteger(value) ||
        (typeof value === 'boolean' && dialect === 'mysql' && (name === 'boolean' || name === 'tinyint'))
      )
    case 'float':
    case 'decimal':
      return NUMERIC.test(text) || NOT_FINITE.test(text)
    case 'boolean':
      return /^(?:true|false|t|f|0|1)$/.test(text)
    case 'uuid':
      return UUID.test(text) || Buffer.isBuffer(value)
    case 'datetime':
      return typeof value === 'string'
        ? /^[+-]?\d{4,}-\d\d-\d\d|^-?infinity$/.test(text) || !Number.isNaN(Date.parse(text))
        : typeof value !== 'boolean'
    default:
      return true
  }
}

function convert(value: unknown, kind: Kind, type: ColumnType, dialect: Dialect): unknown {
  const text = String(typeof value === 'boolean' || isDate(value) ? Number(value) : value)
  switch (kind) {
    case 'number':
      return NUMERIC.test(text) ? Number(text) : undefined
    case 'bigint':
      return WHOLE.test(text) ? BigInt(text) : undefined
    case 'boolean':
      return /^(?:true|t|1)$/.test(text) ? true : /^(?:false|f|0)$/.test(text) ? false : undefined
    case 'date': {
      // A time with no zone is read as UTC, so that the advice is the same on every machine.
      const date = new Date(
        typeof value === 'number' ? value : text.replace(/^(\S+)[ T]([\d:.]+)$/, '$1T$2Z'),
      )
      return Number.isNaN(date.getTime()) ? undefined : date
    }
    case 'buffer':
      return typeof value === 'string'
        ? Buffer.from(value)
        : WHOLE.test(text)
          ? Buffer.from([Number(text)])
          : undefined
    case 'string':
      if (isDate(value))
        return type.key === 'date'
          ? value.toJSON()?.slice(0, 10)
          : value.toJSON()?.slice(0, 19).replace('T', ' ')
      if (type.item)
        return Array.isArray(value) && value.every((item) => /^[\w-]+$/.test(String(item)))
          ? `{${value}}`
          : undefined
      if (typeof value !== 'object') return text
      return dialect === 'sqlite'
        ? JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item))
        : undefined
    default:
      return undefined
  }
}
