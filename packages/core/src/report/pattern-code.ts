import { compilePattern, type QueryMatcher } from '../expectations/pattern.ts'
import type { Statement } from '../sql/statement.ts'
import { exactRegExp, quote } from '../values/literal.ts'
import { type Piece, pinnedPieces } from './pinned-sql.ts'

const WIDTH = 100
/** Past these, a pattern would swamp its message, and only the statement's start is given. */
const MOST = { tokens: 2000, characters: 3000, start: 200 }

/** Code for a pattern that pins the statement, for a message. Whatever is suggested has been tried on it. */
export function suggestedPattern(statement: Statement, queryMatcher: QueryMatcher): string {
  const { sql, tokens, collapsed } = statement
  const suits = (text: string): boolean =>
    text.length <= MOST.characters && matches(text, statement, queryMatcher)
  if (queryMatcher === 'equal' && suits(sql.trim())) return quote(sql.trim())
  if (queryMatcher === 'fragment') {
    const pieces = tokens.length <= MOST.tokens ? pinnedPieces(statement) : []
    const spaced = pieces.map((piece) => ({ ...piece, isSpaced: true }))
    const pinned = [pieces, spaced].find((candidate) => suits(join(candidate)))
    if (pinned) return join(pinned).length <= WIDTH ? quote(join(pinned)) : wrap(pinned)
    const start = sql.slice(tokens[0]?.start, tokens.find(({ end }) => end > MOST.start)?.start).trim()
    if (suits(wholeOf(statement))) return quote(wholeOf(statement))
    if (suits(start)) return `${quote(start)} /* only the start: it is too long to show */`
  }
  return collapsed.length <= MOST.characters
    ? exactRegExp(collapsed)
    : exactRegExp(collapsed.slice(0, MOST.start)).replace(/\$\/$/, '/')
}

/** Code for a fragment that is the statement as it was sent. */
export function verbatimPattern(statement: Statement): string {
  const whole = wholeOf(statement)
  return matches(whole, statement, 'fragment') ? quote(whole) : exactRegExp(statement.collapsed)
}

function wholeOf({ sql, tokens }: Statement): string {
  return sql.slice(tokens[0]?.start, tokens.at(-1)?.end) + (tokens.at(-1)?.word === ';' ? '' : ';')
}

function matches(text: string, statement: Statement, queryMatcher: QueryMatcher): boolean {
  try {
    return compilePattern(text, statement.dialect, queryMatcher).test(statement, []) === true
  } catch {
    return false
  }
}

function join(pieces: readonly Piece[]): string {
  return pieces
    .map(({ text, isSpaced }) => (isSpaced ? ` ${text}` : text))
    .join('')
    .trim()
}

/** A template literal with a line for each clause. */
function wrap(pieces: readonly Piece[]): string {
  const lines = ['']
  for (const { text, isSpaced, startsClause } of pieces) {
    const code = quote(text)
      .slice(1, -1)
      .replaceAll("\\'", "'")
      .replace(/`|\$(?=\{|$)/g, '\\$&')
    const line = lines.at(-1) as string
    if (isSpaced && startsClause) lines.push(code)
    else if (isSpaced && line.length + code.length >= WIDTH) lines.push(`  ${code}`)
    else lines[lines.length - 1] += isSpaced && line !== '' ? ` ${code}` : code
  }
  return `\`\n${lines.map((line) => `  ${line}\n`).join('')}\``
}
