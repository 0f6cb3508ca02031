import { nameInResult, splitAlias } from './alias.ts'
import type { Dialect } from './dialect.ts'
import { postgresNameOf } from './postgres-names.ts'
import { endsOperand, firstSelectList, listAfter } from './select-list.ts'
import { outermost, type Token, words } from './token.ts'

export interface OutputColumn {
  /** Undefined where the database makes a name up, as for `count(*)`. */
  name: string | undefined
  /** That name, where it is certain. */
  madeUpName: string | undefined
  /** The item as written. */
  tokens: readonly Token[]
  /** The same without its alias. */
  expression: readonly Token[]
}

const NAMED_BY_THE_DATABASE = words(
  `null true false rowid oid _rowid_ user current_user session_user current_schema current_date current_time
   current_timestamp localtime localtimestamp`,
)
const AGGREGATES = words('count sum avg min max')
const LONGEST_MYSQL_NAME = 255

/** The items of the select, `RETURNING` or `OUTPUT` list; undefined where there is none that can be read. */
export function readOutputColumns(
  sql: string,
  tokens: readonly Token[],
  verb: string,
  dialect: Dialect,
): OutputColumn[] | undefined {
  return listOf(tokens, verb, dialect)?.map((item) => {
    const [expression, alias] = splitAlias(item, dialect)
    const named = alias ?? plainColumnOf(expression, dialect)
    const name = named && nameInResult(named, dialect)
    return {
      name,
      madeUpName: named ? undefined : madeUpNameOf(sql, expression, dialect),
      tokens: item,
      expression,
    }
  })
}

/** Whether the item stands for any number of columns: `*`, `table.*`, or mysql2's `??`. */
export function isStar({ tokens }: OutputColumn): boolean {
  return tokens.at(-1)?.key === '*' || (tokens.length === 1 && tokens[0]?.text === '??')
}

/** The column, if the expression is one and nothing more. A cast keeps its name; Prisma selects each enum so. */
export function plainColumnOf(expression: readonly Token[], dialect: Dialect): Token | undefined {
  const [first, second] = expression
  const isAlone =
    expression.length === 1 || (dialect === 'postgres' && expression.length === 3 && second?.word === '::')
  const isColumn = first?.type === 'name' && first.key !== '*' && first.key[0] !== '@'
  return isAlone && isColumn && !NAMED_BY_THE_DATABASE.has(first.word) ? first : undefined
}

/** Whether the expression sums up all rows, by `count` or the like outside any window or subquery. */
export function isAggregate(expression: readonly Token[]): boolean {
  const aggregates = expression.some(
    ({ word }, at) => AGGREGATES.has(word) && expression[at + 1]?.word === '(',
  )
  return aggregates && !expression.some(({ word }) => word === 'over' || word === 'select')
}

function listOf(tokens: readonly Token[], verb: string, dialect: Dialect): Token[][] | undefined {
  const outer = outermost(tokens)
  const isDocument = outer.some(
    ({ word }, at) => word === 'for' && /^(?:json|xml)$/.test(outer[at + 1]?.word ?? ''),
  )
  if (isDocument || verb === 'explain') return undefined
  if (verb === 'select') return firstSelectList(tokens)
  const opener =
    verb === 'declare'
      ? outer.findLast(({ word }) => word === 'select')
      : outer.find(({ word }) => word === (dialect === 'mssql' ? 'output' : 'returning'))
  return opener && listAfter(tokens, tokens.indexOf(opener))
}

function madeUpNameOf(sql: string, expression: readonly Token[], dialect: Dialect): string | undefined {
  const [first] = expression
  const last = expression.at(-1)
  if (!first || !last || last.key === '*' || dialect === 'mssql') return undefined
  if (dialect === 'postgres') return postgresNameOf(expression)
  // MySQL and SQLite use the text itself. A bound value would change it, and they look through some wrappings.
  const text = sql.slice(first.start, last.end)
  const mayBeUnwrapped =
    expression.length === 1
      ? first.type !== 'number'
      : first.word === '+' || outermost(expression).length === 0
  const hasComment = /--|\/\*|#/.test(text) || /^\s*(?:--|\/\*)/.test(sql.slice(last.end, last.end + 80))
  const isCertain =
    !mayBeUnwrapped &&
    !hasComment &&
    !(last.type === 'string' && endsOperand(expression.at(-2))) &&
    text.length <= LONGEST_MYSQL_NAME &&
    !expression.some(({ type }) => type === 'placeholder')
  return isCertain ? text : undefined
}
