import type { Answer, ResultSet, Statement, Token } from '@ts-sqlmock/core'

/** Whether a name is one of those given in `volatile` or `redact`. */
export type ColumnTest = (name: string | undefined) => boolean

/** `createdAt` and `created_at` are one name, since ORMs map the one to the other. */
export function oneOf(names: readonly string[]): ColumnTest {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '')
  const wanted = new Set(names.map(plain))
  return (name) => name !== undefined && wanted.has(plain(name))
}

export function columnOfLiteral({ valueColumns }: Statement, token: Token): string | undefined {
  const column = valueColumns.get(token)?.column
  return typeof column === 'string' ? column : column?.text
}

export function isLiteral({ type }: Token): boolean {
  return type === 'string' || type === 'number'
}

/** For each column of a result, whether it is one of those wanted, or is selected from one under another name. */
export function resultColumnsAmong(
  wanted: ColumnTest,
  { columns }: ResultSet,
  statement: Statement,
): boolean[] {
  const { tokens, outputColumns } = statement
  // Where columns are renamed by position, any of them could be the one.
  if (renamesByPosition(tokens) && selectsOne(wanted, tokens)) return columns.map(() => true)
  const aliases = new Set<string>()
  // An outer select comes first in the text, and may rename an inner one's alias.
  for (let known = -1; known < aliases.size; findAliases(wanted, tokens, aliases)) known = aliases.size
  const selected = outputColumns?.length === columns.length ? outputColumns : undefined
  return columns.map(({ name }, index) => {
    const isComputedFromOne = selected?.[index]?.tokens.some(
      ({ type, text }) => type === 'name' && wanted(text),
    )
    return (
      wanted(name) ||
      wanted(name.split(/[.$:]/).at(-1)) ||
      aliases.has(name.toLowerCase()) ||
      isComputedFromOne === true
    )
  })
}

/** The answer with each cell changed. `change` is told whether the cell's column is among those wanted. */
export function mapCells(
  answer: Answer,
  statement: Statement,
  wanted: ColumnTest,
  change: (value: unknown, isWanted: boolean) => unknown,
): Answer {
  const resultSets = answer.resultSets.map((set) => {
    const among = resultColumnsAmong(wanted, set, statement)
    return {
      ...set,
      rows: set.rows.map((row) => row.map((value, index) => change(value, among[index] === true))),
    }
  })
  return { ...answer, resultSets }
}

function findAliases(wanted: ColumnTest, tokens: readonly Token[], aliases: Set<string>): void {
  // In any select list, a subquery's too: `password AS p`, `max(password) AS p`, `u.password p`.
  let mentions = false
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]
    const isAlias =
      previous?.word === 'as' || previous?.word === ')' || (previous?.type === 'name' && token.word !== 'as')
    if (token.word === ',' && !isWithinCall(tokens, index)) mentions = false
    else if (['select', 'from', 'returning', 'where'].includes(token.word)) mentions = false
    else if (token.type !== 'name') return
    else if (wanted(token.text) || aliases.has(token.key)) mentions = true
    else if (mentions && isAlias) aliases.add(token.key)
  })
}

/** A union, or a table with a list of columns: `WITH t (a, b) AS`, `(…) AS t (a, b)`. */
function renamesByPosition(tokens: readonly Token[]): boolean {
  return tokens.some(({ word }, index) => {
    const [next, after] = [tokens[index + 1], tokens[index + 2]]
    const namesColumns =
      (word === ')' && next?.word === 'as' && after?.word === '(') ||
      (word === 'as' && tokens[index - 1]?.word === ')' && after?.word === '(')
    return word === 'union' || namesColumns
  })
}

function selectsOne(wanted: ColumnTest, tokens: readonly Token[]): boolean {
  let inList = false
  return tokens.some(({ word, type, text }) => {
    if (word === 'select' || word === 'from') inList = word === 'select'
    return inList && type === 'name' && wanted(text)
  })
}

// Looks only a short way back, which keeps the whole pass linear.
function isWithinCall(tokens: readonly Token[], index: number): boolean {
  let depth = 0
  for (let at = index - 1; at >= Math.max(0, index - 30); at--) {
    const { word } = tokens[at] as Token
    if (word === 'select' && depth === 0) return false
    if (word === ')') depth++
    else if (word === '(' && depth-- === 0) return true
  }
  return false
}
