import { plainColumnOf } from '../sql/output-columns.ts'
import { listAfter } from '../sql/select-list.ts'
import type { Statement } from '../sql/statement.ts'
import { depthChange, type Token, words } from '../sql/token.ts'
import { isCurrentTime } from '../values/value-key.ts'

/** A word of the pattern. */
export interface Piece {
  text: string
  /** Whether a space stands before it. */
  isSpaced: boolean
  /** If it starts a clause or a subquery, how many subqueries it is in. */
  level: number | undefined
}

const LONG_RUN = 7
const KEYWORDS = words(
  `select distinct from where and or not in is null like ilike between exists as on using join inner left right full
   outer cross lateral group by having order asc desc nulls limit offset fetch union intersect except all any with
   recursive insert into values default returning output conflict do nothing duplicate update set delete for share
   nowait skip locked case when then else end true false over partition create alter drop table truncate top`,
)
const CLAUSES = words(
  'from where join inner left right full cross group having order limit union intersect except set values returning for',
)
const BEFORE_A_TABLE = words('from join update into using')
/** These bring in a second row under a name of its own, such as `excluded`. */
const OTHER_ROWS = words('conflict duplicate output')
const USUAL_SCHEMAS = words('public main dbo')
const NAME_PART = /"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|\[([^\]]*)\]|([^.\s]+)/g

/** A statement as a person would write it for a pattern that leaves nothing free but its long runs of columns. */
export function pinnedPieces(statement: Statement): Piece[] {
  const { tokens } = statement
  const elided = elidedColumns(statement)
  const hasOneTable = statement.count === 1 && countTables(tokens) === 1
  const pieces: Piece[] = []
  /** For each open parenthesis, whether it holds a query. */
  const open: boolean[] = []
  tokens.forEach((token, at) => {
    const previous = tokens[at - 1]
    const opensQuery = token.word === '(' && tokens[at + 1]?.word === 'select'
    if (depthChange(token) > 0) open.push(opensQuery)
    else if (depthChange(token) < 0) open.pop()
    if (elided.has(token) && previous && elided.has(previous)) return
    const isColumn = !BEFORE_A_TABLE.has(previous?.word ?? '') && tokens[at + 1]?.word !== '('
    const isTight = token.word === ',' || token.word === ')' || token.word === ';' || previous?.word === '('
    const startsClause =
      open.at(-1) !== false &&
      CLAUSES.has(token.word) &&
      !/^(?:inner|left|right|full|cross|outer|distinct|delete|default)$/.test(previous?.word ?? '')
    pieces.push({
      text: elided.has(token) ? '...' : spell(statement, token, isColumn, hasOneTable),
      isSpaced: previous !== undefined && !isTight && (previous.end < token.start || previous.word === ','),
      level: opensQuery || startsClause ? open.filter(Boolean).length : undefined,
    })
  })
  if (tokens.at(-1)?.word !== ';') pieces.push({ text: ';', isSpaced: false, level: undefined })
  return pieces
}

function spell({ sql }: Statement, token: Token, isColumn: boolean, hasOneTable: boolean): string {
  const written = sql.slice(token.start, token.end)
  if (token.type === 'placeholder') return written === '??' ? written : '?'
  if (token.type === 'string' && isCurrentTime(token.text)) return "'...'"
  if (token.type !== 'name') return written
  if (token.word !== '') return KEYWORDS.has(token.word) ? written.toUpperCase() : written
  const parts = [...written.matchAll(NAME_PART)].map(
    ([, ...forms]) => forms.find((form) => form !== undefined) ?? '',
  )
  const hasUsualSchema = USUAL_SCHEMAS.has(parts[0] ?? '') && parts.length > (isColumn ? 2 : 1)
  const needed = isColumn && hasOneTable ? [] : parts.slice(hasUsualSchema ? 1 : 0, -1)
  return [...needed, token.text].map(quotedIfNeeded).join('.')
}

function quotedIfNeeded(name: string): string {
  const isPlain = name === '*' || (/^[A-Za-z_][\w$]*$/.test(name) && !KEYWORDS.has(name.toLowerCase()))
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`
}

// With one table, a column's qualifier says nothing. With more, it is what tells a join's keys apart.
function countTables(tokens: readonly Token[]): number {
  const inFrom: boolean[] = [false]
  let tables = 0
  tokens.forEach(({ word }, at) => {
    if (word === '(') inFrom.push(false)
    else if (word === ')') inFrom.pop()
    else if (word === 'from' || word === 'update') inFrom[inFrom.length - 1] = true
    else if (CLAUSES.has(word)) inFrom[inFrom.length - 1] = false
    const next = tokens[at + 1]
    const namesTable = BEFORE_A_TABLE.has(word) && next?.type === 'name' && tokens[at - 1]?.word !== 'for'
    // A subquery beside a table is another; around one, it is the same.
    const addsSubquery = tables > 0 && (word === 'from' || word === 'using') && next?.word === '('
    if (
      namesTable ||
      addsSubquery ||
      word === 'join' ||
      OTHER_ROWS.has(word) ||
      (word === ',' && inFrom.at(-1))
    )
      tables++
  })
  return tables
}

/** The tokens within each long run of plain columns of a select list. Its first and its last column stay. */
function elidedColumns({ tokens, dialect }: Statement): Set<Token> {
  const elided = new Set<Token>()
  const elide = (run: readonly Token[][]): void => {
    if (run.length < LONG_RUN) return
    const [from, to] = [run[1]?.[0] as Token, run.at(-2)?.at(-1) as Token]
    for (const token of tokens.slice(tokens.indexOf(from), tokens.indexOf(to) + 1)) elided.add(token)
  }
  tokens.forEach(({ word }, at) => {
    if (word !== 'select' && word !== 'returning' && word !== 'output') return
    let run: Token[][] = []
    for (const item of listAfter(tokens, at)) {
      const isOwnAlias = item.length === 3 && item[1]?.word === 'as' && item[0]?.text === item[2]?.text
      if (plainColumnOf(isOwnAlias ? item.slice(0, 1) : item, dialect)) run.push(item)
      else {
        elide(run)
        run = []
      }
    }
    elide(run)
  })
  return elided
}
