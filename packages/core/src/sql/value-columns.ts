import { isColumnAt, isValueAt } from './operands.ts'
import { type Token, words } from './token.ts'

/** The column that a placeholder or literal belongs to. */
export interface ValueColumn {
  /** The column's token, or the word `limit` or `offset`. */
  column: Token | 'limit' | 'offset'
  role: 'insert' | 'set' | 'compare'
}

/** One level of parentheses, or a `CASE`. A term is what stands between two separators. */
interface Level {
  isCase: boolean
  clause: string
  /** How many unnamed values were waiting when the term began. */
  mark: number
  subject: Token | undefined
  firstSubject: Token | undefined
  compared: boolean
  inBetween: boolean
  /** Which item of a comma-separated list the term is. */
  position: number
  /** The subjects of this list's items so far. */
  listed: (Token | undefined)[]
  /** Names this list's items by position. */
  byPosition: Columns | undefined
  /** Names the items of the lists that follow, as an insert's column list does. */
  forLists: Columns | undefined
}

interface Columns {
  names: readonly (Token | undefined)[]
  role: 'insert' | 'compare'
}

const CLAUSES = words(
  `select from where set on having join using values value returning output order group union intersect except
   limit offset fetch top insert replace update delete do for ;`,
)
const SEPARATORS = words('and or xor when then else ,')
const COMPARISONS = words(
  '= <> != < > <= >= <=> @> <@ && @@ ~ ~* !~ !~* ? ?| ?& like ilike similar regexp rlike glob in between is against',
)
/** A value here that is compared with no column belongs to none, whatever stands around its parentheses. */
const CONDITIONS = words('where on having order group')
const PAGING: Record<string, 'limit' | 'offset'> = {
  limit: 'limit',
  top: 'limit',
  fetch: 'limit',
  offset: 'offset',
}

/** Finds, in one pass, the column of each placeholder and literal that has one. */
export function readValueColumns(tokens: readonly Token[]): Map<Token, ValueColumn> {
  const found = new Map<Token, ValueColumn>()
  const unnamed: Token[] = []
  const outer: Level[] = []
  let level = newLevel(0, false)

  const endTerm = (separator: string): void => {
    const column = columnOfTerm(level, separator)
    if (column) for (const value of unnamed.splice(level.mark)) found.set(value, column)
    else if (CONDITIONS.has(level.clause) || (level.isCase && (separator === 'then' || separator === 'when')))
      unnamed.length = level.mark
    level.listed.push(level.compared ? undefined : level.subject)
    level.firstSubject ??= level.subject
    level.mark = unnamed.length
    level.subject = undefined
    level.compared = false
    if (level.forLists?.role === 'compare') level.forLists = undefined
  }

  const open = (isCase: boolean, previous: string): void => {
    const parent = level
    outer.push(parent)
    level = newLevel(unnamed.length, isCase)
    if (isCase || !parent.forLists) return
    // The items of an IN list are rows, and each gets the columns again.
    if (previous === 'in') level.forLists = parent.forLists
    else if (!parent.byPosition && parent.clause !== 'from') level.byPosition = parent.forLists
  }

  const close = (): void => {
    endTerm(')')
    const closed = level
    level = outer.pop() ?? closed
    const isColumnList = closed.clause === '' && !closed.byPosition && closed.listed.every(Boolean)
    if (isColumnList && (level.clause === 'insert' || level.clause === 'replace')) {
      level.forLists = { names: closed.listed, role: 'insert' }
    } else if (isColumnList && closed.listed.length > 1 && !level.compared && !level.forLists) {
      level.forLists = { names: closed.listed, role: 'compare' }
    }
    if (closed.clause === '' && !closed.isCase) level.subject ??= closed.firstSubject
  }

  const startClause = (word: string): void => {
    const rowColumns = word === 'values' ? level.forLists : undefined
    endTerm(word)
    level.forLists ??= rowColumns
    const inserting = level.forLists?.role === 'insert' ? level.forLists : undefined
    const keepsColumns = ['values', 'value', 'select', 'union', 'output', 'from'].includes(word)
    level.clause = word
    level.position = 0
    level.byPosition = word === 'select' ? (inserting ?? level.byPosition) : undefined
    if (!keepsColumns) level.forLists = undefined
  }

  tokens.forEach((token, index) => {
    const { word } = token
    const previous = tokens[index - 1]?.word ?? ''
    const next = tokens[index + 1]?.word ?? ''
    if (isValueAt(tokens, index)) unnamed.push(token)
    else if (word === '(' || word === '[' || word === 'case') open(word === 'case', previous)
    else if (outer.length > 0 && (level.isCase ? word === 'end' : word === ')' || word === ']')) close()
    else if (word === 'and' && level.inBetween) level.inBetween = false
    else if (SEPARATORS.has(word)) {
      const rowColumns = outer.at(-1)?.forLists?.role === 'compare' ? level.forLists : undefined
      endTerm(word)
      level.forLists ??= rowColumns
      if (word === ',') level.position++
    } else if (CLAUSES.has(word) && isClause(word, previous, next, level)) startClause(word)
    else if (COMPARISONS.has(word)) {
      level.compared = true
      level.inBetween = word === 'between'
    } else if (isColumnAt(tokens, index)) level.subject ??= token
  })
  while (outer.length > 0) close()
  endTerm(';')
  return found
}

// Several keywords are also functions or common column names.
function isClause(word: string, previous: string, next: string, level: Level): boolean {
  if (COMPARISONS.has(next)) return false
  if (word === 'from') return previous !== 'distinct'
  if (word === 'value') return level.forLists?.role === 'insert' && next === '('
  if (word === 'replace') return next !== '('
  if (word === 'values') return !level.compared
  return next !== ',' && next !== ')'
}

function columnOfTerm(level: Level, separator: string): ValueColumn | undefined {
  const paging = PAGING[level.clause]
  // MySQL's `LIMIT ?, ?` gives the offset first.
  if (paging)
    return { column: level.clause === 'limit' && separator === ',' ? 'offset' : paging, role: 'compare' }
  if (level.compared && level.subject) {
    return {
      column: level.subject,
      role: level.clause === 'set' || level.clause === 'update' ? 'set' : 'compare',
    }
  }
  // `CASE id WHEN ? THEN`
  if (level.isCase && separator === 'then' && level.listed[0])
    return { column: level.listed[0], role: 'compare' }
  const column = level.byPosition?.names[level.position]
  return column && level.byPosition ? { column, role: level.byPosition.role } : undefined
}

function newLevel(mark: number, isCase: boolean): Level {
  return {
    isCase,
    clause: '',
    mark,
    subject: undefined,
    firstSubject: undefined,
    compared: false,
    inBetween: false,
    position: 0,
    listed: [],
    byPosition: undefined,
    forLists: undefined,
  }
}
