import { compilePattern, type QueryMatcher } from '../expectations/pattern.ts'
import type { Statement } from '../sql/statement.ts'
import { exactRegExp, quote } from '../values/literal.ts'
import { isCurrentTime } from '../values/value-key.ts'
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
    if (pinned) return join(pinned).length <= WIDTH ? quoteSql(join(pinned)) : wrap(pinned)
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
  let text = ''
  let from = tokens[0]?.start
  for (const { type, text: value, start, end } of tokens) {
    if (type !== 'string' || !isCurrentTime(value)) continue
    text += `${sql.slice(from, start)}'...'`
    from = end
  }
  return text + sql.slice(from, tokens.at(-1)?.end) + (tokens.at(-1)?.word === ';' ? '' : ';')
}

function quoteSql(sql: string): string {
  const code = quote(sql)
  return sql.includes("'") && !sql.includes('"') ? `"${code.slice(1, -1).replaceAll("\\'", "'")}"` : code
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
  const escaped = pieces.map((piece) => ({
    ...piece,
    text: quote(piece.text)
      .slice(1, -1)
      .replaceAll("\\'", "'")
      .replace(/`|\$(?=\{|$)/g, '\\$&'),
  }))
  return `\`\n${linesOf(escaped, 0).join('\n')}\n\``
}

// A clause that is too long for a line gives each clause of its subqueries a line, further in.
function linesOf(pieces: readonly Piece[], level: number): string[] {
  const clauses: Piece[][] = []
  for (const piece of pieces) {
    if (clauses.length === 0 || piece.level === level) clauses.push([])
    clauses.at(-1)?.push(piece)
  }
  return clauses.flatMap((clause) => {
    const margin = '  '.repeat((clause[0]?.level ?? 0) + 1)
    const isTooLong = margin.length + join(clause).length > WIDTH
    const hasSubquery = clause.some((piece, at) => at > 0 && (piece.level ?? 0) > level)
    if (isTooLong && hasSubquery) return linesOf(clause, level + 1)
    const lines = ['']
    for (const { text, isSpaced } of clause) {
      const line = lines.at(-1) as string
      if (isSpaced && line !== '' && line.length + text.length >= WIDTH) lines.push(`  ${text}`)
      else lines[lines.length - 1] += isSpaced && line !== '' ? ` ${text}` : text
    }
    return lines.map((line) => margin + line)
  })
}
