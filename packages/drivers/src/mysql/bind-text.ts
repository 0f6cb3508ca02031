import {
  asBytes,
  failWith,
  isDate,
  isObject,
  type Request,
  SqlMockError,
  type Statement,
  showValue,
} from '@ts-sqlmock/core'
import type { DriverOptions } from '../profile.ts'
import { syntaxError } from './error.ts'
import { formatSql, quoteName } from './format.ts'
import { type Slot, type Slots, slotsOf } from './slots.ts'

/** What `query()` does: it writes the values into the text, where the server may not be able to read them. */
export function bindText(
  request: Request,
  statement: Statement,
  options: DriverOptions | undefined,
): Request {
  const { args = [] } = request
  const layout = slotsOf(statement)
  if (layout.takeAnyScalar && args.length === layout.count && args.every(isScalar)) return request
  const { sql } = statement
  if (args.length > layout.count && (layout.quotedMark || layout.dollar)) {
    // An older mysql2 fills in a `?` within quotes too.
    if (layout.quotedMark && formatSql("'?'", [1]) !== "'?'") return request
    throw surplus(statement, layout)
  }
  const offsetOf = ({ token }: Slot): number => token.start
  for (const slot of layout.slots) {
    const value = args[slot.index]
    if (slot.index >= args.length) throw syntaxError(sql.slice(0, offsetOf(slot)), sql.slice(offsetOf(slot)))
    if ((slot.place === 'name' && listOf(value)?.length !== 0) || isRaw(value)) continue
    if (isScalar(value) && (slot.place === 'operand' || slot.place === 'other')) continue
    if (!fits(slot, value, options)) {
      const rest = formatSql(sql.slice(offsetOf(slot)), args.slice(slot.index), { stringifyObjects: true })
      throw syntaxError(sql.slice(0, offsetOf(slot)), rest)
    }
    assertWritable(value, slot, statement, options)
  }
  assertRowWidths(layout, args)
  const needsAlias = args.includes(undefined) || layout.slots.some(({ place }) => place === 'name')
  return needsAlias ? { ...request, alias: withNamesFilledIn(sql, layout, args) } : request
}

function isScalar(value: unknown): boolean {
  const type = typeof value
  if (type === 'object') return value === null || isDate(value) || asBytes(value) !== undefined
  return type === 'string' || type === 'boolean' || type === 'bigint' || Number.isFinite(value)
}

/** `mysql.raw()` and `mysql.expand()` write what they like. */
function isRaw(value: unknown): boolean {
  return (
    isObject(value) && (typeof value.toSqlString === 'function' || Symbol.for('sql-escaper.expand') in value)
  )
}

function listOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) ? value : value instanceof Set ? [...value] : undefined
}

function fits({ place }: Slot, value: unknown, options: DriverOptions | undefined): boolean {
  const list = listOf(value)
  if (list?.some(isRaw)) return true
  switch (place) {
    case 'syntax':
      return false
    case 'paging':
      return list ? list.length > 0 && list.length < 3 && list.every(isCount) : isCount(value)
    case 'rows':
      return list !== undefined && list.length > 0 && list.every(listOf)
    case 'bare list':
      return list?.length === 1 && Boolean(listOf(list[0])?.length)
    case 'assignments':
      if (!isObject(value) || list || isScalar(value) || options?.stringifyObjects) return false
      return assignedValues(value).every((item) => (listOf(item)?.length ?? 1) === 1)
    case 'operand':
      return !list || list.length === 1
    case 'arguments':
      return true
    default:
      return list?.length !== 0
  }
}

function isCount(value: unknown): boolean {
  return (typeof value === 'bigint' || Number.isInteger(value)) && (value as number) >= 0
}

function assignedValues(value: object): unknown[] {
  return value instanceof Map ? [...value.values()] : Object.values(value)
}

function assertWritable(
  value: unknown,
  slot: Slot,
  statement: Statement,
  options: DriverOptions | undefined,
): void {
  if (isScalar(value) || isRaw(value)) return
  if (typeof value === 'number')
    throw failWith({
      kind: 'other',
      code: 'ER_BAD_FIELD_ERROR',
      message: `Unknown column '${Math.abs(value)}' in '${clauseOf(statement, slot.token.start)}'`,
    })
  if (!isObject(value)) return
  const inner: Slot = { ...slot, place: 'list' }
  const list = listOf(value)
  const mayAssign =
    slot.place === 'assignments' ||
    (slot.place === 'other' && /^(?:SET|UPDATE)$/.test(clauseOf(statement, slot.token.start)))
  const items = list ?? (mayAssign ? assignedValues(value) : undefined)
  // mysql2 may refuse an object with nothing to assign.
  if (items?.length === 0 && !list) formatSql('SET ?', [value])
  if (items) for (const item of items) assertWritable(item, inner, statement, options)
  else if (writesNothingOf(value, slot, options))
    throw new SqlMockError(
      `mysql2 would write argument ${slot.index + 1} into the SQL as the text '[object Object]', and lose ` +
        `${showValue(value)}:\n  ${statement.collapsed}\nFor a JSON column, pass JSON.stringify(value).`,
    )
}

// An older mysql2 makes `a` = 1 of an object wherever it stands, which `WHERE ?` relies on.
function writesNothingOf(value: object, { place }: Slot, options: DriverOptions | undefined): boolean {
  const written = formatSql('?', [place === 'list' ? [value] : value], options)
  return written === '?'
    ? !('toString' in value) || String(value).startsWith('[object ')
    : written.startsWith("'[object ")
}

function clauseOf({ tokens }: Statement, offset: number): string {
  const clause = tokens.findLast(
    ({ word, start }) => start < offset && /^(?:select|where|values|set|update|having|on)$/.test(word),
  )
  return clause?.word.toUpperCase() ?? 'SELECT'
}

function assertRowWidths({ slots, rows, columnCount }: Slots, args: readonly unknown[]): void {
  const widthOf = (value: unknown): number => {
    const list = listOf(value)
    return (list ?? [value]).some(isRaw) ? Number.NaN : (list?.length ?? 1)
  }
  const bulk = slots.find(({ place }) => place === 'rows')
  const widths = bulk
    ? (listOf(args[bulk.index])?.map(widthOf) ?? [])
    : rows.map((row) => row.slots.reduce((sum, { index }) => sum + widthOf(args[index]) - 1, row.width))
  const wanted = columnCount ?? widths[0] ?? 0
  const wrong = widths.findIndex((width) => width < wanted || width > wanted)
  if (wrong >= 0) throw wrongValueCount(wrong + 1)
}

export function wrongValueCount(row: number): Error {
  const message = `Column count doesn't match value count at row ${row}`
  return failWith({ kind: 'other', code: 'ER_WRONG_VALUE_COUNT_ON_ROW', message })
}

/** For a value that a `$1`, or a `?` within quotes, was meant to take. */
export function surplus(statement: Statement, { quotedMark, dollar }: Slots, driver = 'mysql2'): Error {
  if (dollar) {
    const message = `Unknown column '${dollar.text}' in '${clauseOf(statement, dollar.start)}'`
    return failWith({ kind: 'other', code: 'ER_BAD_FIELD_ERROR', message })
  }
  return new SqlMockError(
    `The ? in ${statement.sql.slice(quotedMark?.start, quotedMark?.end)} is within quotes, so it is no placeholder, ` +
      `and ${driver} would drop a value in silence:\n  ${statement.collapsed}\n` +
      'Write a bare ?, and put the rest of the text into its value.',
  )
}

function withNamesFilledIn(sql: string, { slots, count }: Slots, args: readonly unknown[]): Request['alias'] {
  const names = slots.filter(({ place }) => place === 'name')
  let text = ''
  let from = 0
  for (const { token, index } of names) {
    text += sql.slice(from, token.start) + quoteName(args[index])
    from = token.end
  }
  const values = args.slice(0, count).filter((_, at) => !names.some(({ index }) => index === at))
  return { sql: text + sql.slice(from), args: values.map((value) => value ?? null) }
}
