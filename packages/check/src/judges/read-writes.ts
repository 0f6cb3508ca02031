import { depthChange, splitAt, type Token, words } from '@ts-sqlmock/core'

/** What one `INSERT` or `UPDATE` puts into a table. */
export interface Write {
  verb: 'insert' | 'update'
  table: Token
  /** Left out, an insert's values go to the table's columns in order. */
  columns: Token[] | undefined
  /** The tokens of each value. There are no rows where a query gives them. */
  rows: Token[][][]
  replaces?: boolean
}

const MODIFIERS = words('into only low_priority high_priority delayed or replace rollback abort fail')
const AFTER_ASSIGNMENTS = words('where from returning order limit on')
const BEFORE_A_WRITE = words('( )')

/** The writes of a statement that the engine has accepted, those in a `WITH` too. Any with `IGNORE` is left out. */
export function readWrites(tokens: readonly Token[]): Write[] {
  return tokens.flatMap(({ word }, index) => {
    if (word !== 'insert' && word !== 'update' && !(word === 'replace' && index === 0)) return []
    if (index > 0 && !BEFORE_A_WRITE.has(tokens[index - 1]?.word ?? '')) return []
    const rest = tokens.slice(index + 1, endOfGroup(tokens, index))
    const at = rest.findIndex((token) => !MODIFIERS.has(token.word))
    const table = rest[at]
    if (table?.type !== 'name' || table.word === 'ignore') return []
    const after = rest.slice(at + 1)
    const writes =
      word === 'update' ? [readUpdate(table, after)] : [readInsert(table, after), readUpsert(table, after)]
    const replaces = word === 'replace' || rest[1]?.word === 'replace'
    return writes.flatMap((write) => (write ? { ...write, replaces } : []))
  })
}

function readUpsert(table: Token, tokens: readonly Token[]): Write | undefined {
  const at = tokens.findIndex(
    ({ word }, index) => word === 'update' && /^(?:do|key)$/.test(tokens[index - 1]?.word ?? ''),
  )
  // `FOR NO KEY UPDATE` has no assignments after it.
  return at < 0
    ? undefined
    : readAssignments('update', table, tokens.slice(at + (tokens[at + 1]?.word === 'set' ? 2 : 1)))
}

function readInsert(table: Token, tokens: readonly Token[]): Write | undefined {
  let at = tokens[0]?.word === 'as' ? 2 : 0
  const wordAt = (): string => tokens[at]?.word ?? ''
  const takeList = (): Token[][] => {
    const start = at + 1
    at = endOfGroup(tokens, start) + 1
    return splitList(tokens.slice(start, at - 1))
  }
  if (wordAt() === 'set') return readAssignments('insert', table, tokens.slice(at + 1))
  if (wordAt() === 'default') return { verb: 'insert', table, columns: [], rows: [[]] }
  const listed = wordAt() === '(' ? takeList() : undefined
  if (listed?.some((item) => item.length !== 1)) return undefined
  if (wordAt() === 'overriding') at += 3
  const rows: Token[][][] = []
  if (wordAt() === 'values' || wordAt() === 'value') {
    do {
      at++
      if (wordAt() === '(') rows.push(takeList())
    } while (wordAt() === ',')
  }
  return listed || rows.length > 0 ? { verb: 'insert', table, columns: listed?.flat(), rows } : undefined
}

// An update of joined tables is left out, since its columns could be any table's.
function readUpdate(table: Token, tokens: readonly Token[]): Write | undefined {
  const at = tokens.findIndex(({ word }) => word === 'set')
  const isAlone = at >= 0 && at <= 2 && tokens[0]?.word !== ','
  return isAlone ? readAssignments('update', table, tokens.slice(at + 1)) : undefined
}

function readAssignments(verb: Write['verb'], table: Token, tokens: readonly Token[]): Write {
  let depth = 0
  const end = tokens.findIndex((token) => {
    depth += depthChange(token)
    return depth === 0 && AFTER_ASSIGNMENTS.has(token.word)
  })
  const items = splitList(end < 0 ? tokens : tokens.slice(0, end))
    .flatMap(singleAssignments)
    .filter((item) => item[1]?.word === '=')
  return {
    verb,
    table,
    columns: items.map((item) => item[0] as Token),
    rows: [items.map((item) => item.slice(2))],
  }
}

/** `(a, b) = (1, 2)` as `a = 1` and `b = 2`. */
function singleAssignments(item: Token[]): Token[][] {
  if (item[0]?.word !== '(') return [item]
  const at = endOfGroup(item, 1) + 1
  if (item[at + 1]?.word !== '(' || item.some(({ word }) => word === 'select' || word === '*')) return []
  const values = splitList(item.slice(at + 2, -1))
  return splitList(item.slice(1, at - 1)).map((name, index) => [
    ...name,
    item[at] as Token,
    ...(values[index] ?? []),
  ])
}

// The commas of `ARRAY[1, 2]` do not part values.
function splitList(tokens: readonly Token[]): Token[][] {
  const asParentheses = tokens.map((token) =>
    token.word === '[' || token.word === ']' ? { ...token, word: token.word === '[' ? '(' : ')' } : token,
  )
  return splitAt(asParentheses, ',')
}

/** Where the parentheses close that `from` is in. */
function endOfGroup(tokens: readonly Token[], from: number): number {
  let depth = 0
  for (let at = from; at < tokens.length; at++) {
    depth += depthChange(tokens[at] as Token)
    if (depth < 0) return at
  }
  return tokens.length
}
