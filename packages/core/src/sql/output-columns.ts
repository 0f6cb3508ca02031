import type { Dialect } from './dialect.ts'
import { depthChange, outermost, splitAt, type Token, words } from './token.ts'

export interface OutputColumn {
  /** Undefined where the database makes a name up, as for `count(*)`. */
  name: string | undefined
  /** That name, where it is certain. */
  madeUpName: string | undefined
  /** The item as written. */
  tokens: readonly Token[]
}

const LIST_ENDS = words(
  'from into where group having window order limit offset fetch for union intersect except values default lock',
)
const MODIFIERS = words(
  'all distinct distinctrow sql_calc_found_rows sql_no_cache straight_join high_priority',
)
const NAMED_BY_THE_DATABASE = words(
  `null true false rowid oid _rowid_ user current_user session_user current_schema current_date current_time
   current_timestamp localtime localtimestamp`,
)

const AGGREGATES = words('count sum avg min max')

/** The items of the select, `RETURNING` or `OUTPUT` list; undefined where there is none that can be read. */
export function readOutputColumns(
  sql: string,
  tokens: readonly Token[],
  verb: string,
  dialect: Dialect,
): OutputColumn[] | undefined {
  const outer = outermost(tokens)
  const find = (word: string): Token | undefined => outer.find((token) => token.word === word)
  if (
    outer.some(
      (token, index) => token.word === 'for' && ['json', 'xml'].includes(outer[index + 1]?.word ?? ''),
    )
  ) {
    return undefined
  }
  const opener =
    verb === 'select'
      ? find('select')
      : verb === 'declare'
        ? outer.findLast((token) => token.word === 'select')
        : find(dialect === 'mssql' ? 'output' : 'returning')
  if (!opener || verb === 'explain') return undefined

  const start = skipModifiers(tokens, tokens.indexOf(opener) + 1)
  let end = start
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end] as Token
    depth += depthChange(token)
    const previous = tokens[end - 1]?.word
    const startsItem = end === start || previous === ',' || previous === 'as' || previous === 'distinct'
    if (depth === 0 && LIST_ENDS.has(token.word) && !startsItem) break
  }
  return splitAt(tokens.slice(start, end), ',').map((item) => ({
    name: nameOf(item, dialect),
    madeUpName: nameOfAggregate(sql, item, dialect),
    tokens: item,
  }))
}

/** Whether the item is `*` or `table.*`. */
export function isStar({ tokens }: OutputColumn): boolean {
  return tokens.at(-1)?.key === '*'
}

function skipModifiers(tokens: readonly Token[], from: number): number {
  let at = from
  while (MODIFIERS.has(tokens[at]?.word ?? '')) at++
  const word = tokens[at]?.word
  const takesOperand =
    word === 'on' || (word === 'top' && !['from', ','].includes(tokens[at + 1]?.word ?? ','))
  if (!takesOperand) return at
  let depth = 0
  do depth += depthChange(tokens[++at] ?? (tokens[from] as Token))
  while (depth > 0 && at < tokens.length)
  return at + 1
}

function nameOf(item: readonly Token[], dialect: Dialect): string | undefined {
  // A cast keeps its column's name. Prisma selects each enum in this way.
  if (dialect === 'postgres' && item.length === 3 && item[1]?.word === '::')
    return nameOf(item.slice(0, 1), dialect)
  const last = item.at(-1)
  if (last?.type !== 'name' || last.key === '*' || last.key[0] === '@') return undefined
  const isPlainColumn = item.length === 1 && !NAMED_BY_THE_DATABASE.has(last.word)
  const isAlias = item.at(-2)?.word === 'as' || (item.at(-2)?.word === ')' && isAggregate(item.slice(0, -1)))
  if (!isPlainColumn && !isAlias) return undefined
  return dialect === 'postgres' && !last.quoted ? last.key : last.text
}

/** Whether the tokens are one call of `count` or the like, and nothing more. */
export function isAggregate(item: readonly Token[]): boolean {
  return AGGREGATES.has(item[0]?.word ?? '') && item[1]?.word === '(' && outermost(item).length === 1
}

function nameOfAggregate(sql: string, item: readonly Token[], dialect: Dialect): string | undefined {
  if (dialect === 'mssql' || !isAggregate(item)) return undefined
  if (dialect === 'postgres') return item[0]?.word
  // MySQL and SQLite use the text itself, which a bound value would change.
  return item.some(({ type }) => type === 'placeholder')
    ? undefined
    : sql.slice(item[0]?.start, item.at(-1)?.end)
}
