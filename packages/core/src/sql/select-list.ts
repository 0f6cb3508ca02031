import { depthChange, splitAt, type Token, words } from './token.ts'

const LIST_ENDS = words(
  'from into where having window limit offset fetch for union intersect except select option',
)
/** Words that end the list only before this one, and may otherwise be an alias or a part of an expression. */
const ENDS_BEFORE: Record<string, string | undefined> = {
  group: 'by',
  order: 'by',
  lock: 'in',
  values: '(',
  default: 'values',
}
const MODIFIERS = words(
  `all distinct distinctrow sql_calc_found_rows sql_no_cache sql_cache sql_small_result sql_big_result
   sql_buffer_result straight_join high_priority`,
)
const BEFORE_AN_OPERAND = words(
  `and or xor not is in like ilike rlike regexp glob match similar to between escape div mod binary interval collate
   over zone case when then else as distinct from for`,
)

/** Whether an expression can stop after this token. */
export function endsOperand(token: Token | undefined): boolean {
  if (!token) return false
  return token.type === 'symbol'
    ? token.word === ')' || token.word === ']'
    : !BEFORE_AN_OPERAND.has(token.word)
}

/** Where the parenthesis or bracket that opens at `from` closes. */
export function closingOf(tokens: readonly Token[], from: number): number {
  let depth = 0
  for (let at = from; at < tokens.length; at++) {
    depth += depthChange(tokens[at] as Token)
    if (depth <= 0) return at
  }
  return tokens.length
}

/** The items of the list that follows the `SELECT`, `RETURNING` or `OUTPUT` at `opener`. */
export function listAfter(tokens: readonly Token[], opener: number): Token[][] {
  const start = skipModifiers(tokens, opener + 1)
  if (tokens[start]?.word === 'from') return []
  let end = start
  for (let depth = 0; end < tokens.length; end++) {
    depth += depthChange(tokens[end] as Token)
    if (depth < 0 || (depth === 0 && end > start && endsList(tokens, end))) break
  }
  return splitAt(tokens.slice(start, end), ',')
}

/** The select list that names a query's columns: its first, past any `WITH` and within any parentheses. */
export function firstSelectList(tokens: readonly Token[]): Token[][] | undefined {
  for (let at = 0; at < tokens.length; at++) {
    const { word } = tokens[at] as Token
    const previous = tokens[at - 1]?.word
    if (word === 'select') return listAfter(tokens, at)
    if (word === 'values' || word === 'table') return undefined
    const holdsQuery = previous === undefined || previous === '(' || previous === ')'
    if (word === '(' && !holdsQuery) at = closingOf(tokens, at)
  }
  return undefined
}

function endsList(tokens: readonly Token[], at: number): boolean {
  const { word } = tokens[at] as Token
  const previous = tokens[at - 1] as Token
  if (word === ';') return true
  if (!endsOperand(previous) && previous.key !== '*' && tokens[at - 2]?.word !== 'as') return false
  if (word === 'for' && (previous.word === 'value' || previous.word === 'collation'))
    return /^(?:update|share|no|key)$/.test(tokens[at + 1]?.word ?? '')
  return (
    LIST_ENDS.has(word) || (Object.hasOwn(ENDS_BEFORE, word) && ENDS_BEFORE[word] === tokens[at + 1]?.word)
  )
}

function skipModifiers(tokens: readonly Token[], from: number): number {
  let at = from
  while (MODIFIERS.has(tokens[at]?.word ?? '')) at++
  const word = tokens[at]?.word
  const next = tokens[at + 1]
  const isTop =
    word === 'top' && (next?.word === '(' || next?.type === 'number' || next?.type === 'placeholder')
  if (word !== 'on' && !isTop) return at
  at = closingOf(tokens, at + 1) + 1
  if (isTop && tokens[at]?.word === 'percent') at++
  return isTop && tokens[at]?.word === 'with' ? at + 2 : at
}
