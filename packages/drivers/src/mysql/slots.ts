import type { Statement, Token } from '@ts-sqlmock/core'

/** What the grammar lets stand where a placeholder is. */
export type Place =
  /** `??` */
  | 'name'
  /** `FROM ?`, `ORDER BY a ?`: no value at all. */
  | 'syntax'
  /** `LIMIT ?` */
  | 'paging'
  /** `VALUES ?` */
  | 'rows'
  /** `IN ?` */
  | 'bare list'
  /** `IN (?)` */
  | 'list'
  /** `SET ?` */
  | 'assignments'
  /** `a = ?`: one value. */
  | 'operand'
  /** `f(?)`: any number of values. */
  | 'arguments'
  | 'other'

export interface Slot {
  token: Token
  index: number
  name: string | undefined
  place: Place
}

/** A row of `VALUES`: how many items its text has, and the slots that are items by themselves. */
export interface Row {
  width: number
  slots: Slot[]
}

export interface Slots {
  slots: readonly Slot[]
  /** How many arguments they take. */
  count: number
  rows: readonly Row[]
  /** How many columns an insert names. */
  columnCount: number | undefined
  /** Whether any number, string or null will do in each. */
  takeAnyScalar: boolean
  /** The first `:name`. */
  firstNamed: Token | undefined
  /** A string with a `?` in it, which is no placeholder. */
  quotedMark: Token | undefined
  /** PostgreSQL's `$1`, which is a name here. */
  dollar: Token | undefined
}

const COMPARISON = /^(?:[=<>]|[<>!]=|<>|<=>|like|regexp|rlike|between)$/
const BEFORE_A_TABLE = /^(?:from|join|into|update)$/
const DATA_VERB = /^(?:select|insert|replace|update|delete)$/
const PREFIX_OPERATOR = /^(?:case|binary|not|interval)$/
const known = new WeakMap<Statement, Slots>()

/** Where a statement's placeholders stand. It is worked out once. */
export function slotsOf(statement: Statement): Slots {
  let slots = known.get(statement)
  if (!slots) {
    slots = readSlots(statement)
    known.set(statement, slots)
  }
  return slots
}

function readSlots({ tokens, placeholders, type, count }: Statement): Slots {
  const byToken = new Map<Token, Slot>()
  for (const { token, index, name } of placeholders)
    if (token.text[0] !== '$') byToken.set(token, { token, index, name, place: 'other' })
  const isData = count === 1 && DATA_VERB.test(type.verb)
  let depth = 0
  tokens.forEach((token, at) => {
    depth += token.word === '(' ? 1 : token.word === ')' ? -1 : 0
    const slot = byToken.get(token)
    if (slot) slot.place = placeOf(tokens, at, isData && depth === 0)
  })
  const slots = [...byToken.values()]
  const isInsert = isData && (type.verb === 'insert' || type.verb === 'replace')
  return {
    slots,
    count: slots.reduce((most, { index }) => Math.max(most, index + 1), 0),
    ...(isInsert ? readRows(tokens, byToken) : { rows: [], columnCount: undefined }),
    takeAnyScalar: slots.every(({ place }) => /^(?:list|operand|arguments|other)$/.test(place)),
    firstNamed: slots.find(({ name }) => name)?.token,
    quotedMark: tokens.find((token) => token.type === 'string' && token.text.includes('?')),
    dollar: placeholders.find(({ token }) => /^\$\d+$/.test(token.text))?.token,
  }
}

function placeOf(tokens: readonly Token[], at: number, isOutermost: boolean): Place {
  const word = (offset: number): string => tokens[at + offset]?.word ?? ''
  const previous = word(-1)
  if (tokens[at]?.text === '??') return 'name'
  if (previous === 'limit' || previous === 'offset' || (previous === ',' && word(-3) === 'limit'))
    return 'paging'
  if (COMPARISON.test(previous)) return 'operand'
  if (previous === '(' && word(1) === ')') return word(-2) === 'in' ? 'list' : 'arguments'
  if (!isOutermost) return 'other'
  if (previous === 'values') return 'rows'
  if (previous === 'in') return 'bare list'
  if (previous === 'set' || (previous === 'update' && word(-2) === 'key'))
    return word(-2) === 'character' ? 'other' : 'assignments'
  const isDirection =
    word(-3) === 'order' && tokens[at - 1]?.type === 'name' && !PREFIX_OPERATOR.test(previous)
  return isDirection || BEFORE_A_TABLE.test(previous) ? 'syntax' : 'other'
}

function readRows(tokens: readonly Token[], slots: Map<Token, Slot>): Pick<Slots, 'rows' | 'columnCount'> {
  const rows: Row[] = []
  let columns: Row | undefined
  let isInValues = false
  for (let at = 0; at < tokens.length; at++) {
    const { word } = tokens[at] as Token
    if (word === '(') {
      const [row, end] = readList(tokens, at, slots)
      if (isInValues) rows.push(row)
      else if (tokens[at - 1]?.word !== 'partition') columns = row
      at = end
    } else if (isInValues ? word !== ',' : /^(?:select|set|on|with)$/.test(word)) {
      if (!isInValues) columns = undefined
      break
    } else isInValues ||= word === 'values' || word === 'value'
  }
  return { rows, columnCount: columns?.width && columns.slots.length === 0 ? columns.width : undefined }
}

function readList(tokens: readonly Token[], start: number, slots: Map<Token, Slot>): [Row, end: number] {
  const row: Row = { width: tokens[start + 1]?.word === ')' ? 0 : 1, slots: [] }
  let at = start + 1
  for (let depth = 1; at < tokens.length; at++) {
    const token = tokens[at] as Token
    depth += token.word === '(' ? 1 : token.word === ')' ? -1 : 0
    if (depth === 0) break
    const slot = depth === 1 ? slots.get(token) : undefined
    if (slot) row.slots.push(slot)
    if (depth === 1 && token.word === ',') row.width++
  }
  return [row, at]
}
