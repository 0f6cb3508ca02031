import {
  objectLiteral,
  type ReceivedCall,
  type Reply,
  type ResultSet,
  type Run,
  SqlMockError,
  type Statement,
  showValue,
  toLiteral,
} from '@ts-sqlmock/core'
import { callers } from '@ts-sqlmock/drivers'

/** A column that Prisma pairs rows by, and the values that it looks for there. */
interface Key {
  name: string
  values: unknown[]
  /** Whether they stand in an `IN` list. */
  isListed: boolean
}

/** The column of an implicit many-to-many table, such as `PostToTag@Post`. */
const LINK = /^\w+@\w+$/

/**
 * Prisma pairs the rows of a relation with their parents itself, and drops in silence a row that it cannot pair.
 * This is the refusal of such rows, if the test has written any.
 */
export function findLostRows(
  run: Run,
  { statement, resultSets: [set] }: Reply,
  args: readonly unknown[],
  inTransaction: boolean,
): SqlMockError | undefined {
  if (statement?.type.verb !== 'select' || !set?.rows.length) return undefined
  const mayLack = args.includes(null) || set.rows.some((row) => row.includes(undefined))
  if (!mayLack) return undefined
  const filters = filtersOf(statement, args)
  const last = filters.at(-1)
  if (!last) return undefined
  const link = set.columns.find(({ name }) => LINK.test(name))
  const keys = link ? [{ ...last, name: link.name }] : filters.filter((key) => indexOf(set, key) >= 0)
  const row = set.rows.find((cells) => keys.some((key) => cells[indexOf(set, key)] === undefined))
  const own = link ? keys : keyOfRelation(filters, run, statement)
  const unfilled = own.find(({ values }) => values.every((value) => value === null))
  const hasNoParent = unfilled !== undefined
  const reader = row || hasNoParent ? (link ? 'join' : findReader(inTransaction)) : undefined
  if (!reader) return undefined
  if (reader === 'join' && hasNoParent) return parentLacksKey(run, statement, set, unfilled, own.length)
  const needed = reader === 'join' ? keys.filter((key) => key === keys.at(-1) || own.includes(key)) : keys
  const lost = set.rows.find((cells) => needed.some((key) => cells[indexOf(set, key)] === undefined))
  if (!lost) return undefined
  const lacking = needed.filter((key) => lost[indexOf(set, key)] === undefined)
  return refusal(
    `row ${set.rows.indexOf(lost)} lacks ${showValue(lacking.map(({ name }) => name))}, by which Prisma pairs it with ` +
      `${reader === 'join' ? 'its parent' : 'its findUnique()'}, so it would be dropped in silence`,
    statement,
    rowWith(
      set,
      lost,
      new Map(lacking.map(({ name, values }) => [name, values.find((one) => one !== null)])),
    ),
  )
}

function filtersOf({ bindings, tokens }: Statement, args: readonly unknown[]): Key[] {
  return [...bindings.values()]
    .filter(([first]) => first?.column)
    .sort((a, b) => (a.at(-1)?.index ?? 0) - (b.at(-1)?.index ?? 0))
    .map((list) => ({
      name: list[0]?.name ?? '',
      values: list.map(({ index }) => args[index]),
      isListed: tokens[tokens.indexOf(list.at(-1)?.column as (typeof tokens)[number]) + 1]?.word === 'in',
    }))
}

/**
 * The filters before a relation's own are the application's. A composite key has a list for each of its columns,
 * and each of those holds what another column of the parent's rows does.
 */
function keyOfRelation(filters: readonly Key[], run: Run, statement: Statement): Key[] {
  const last = filters.at(-1) as Key
  const mayBeAPart = (key?: Key): boolean =>
    key?.isListed === true && key.values.length === last.values.length
  if (!last.isListed || !mayBeAPart(filters.at(-2))) return [last]
  for (const call of run.calls.toReversed()) {
    const { columns = [], rows = [] } =
      (call.statement !== statement && call.outcome.answer?.resultSets[0]) || {}
    const unused = columns.map((_, at) => new Set(rows.map((row) => String(row[at] ?? null))))
    const before = filters.findLastIndex((key) => {
      const at = mayBeAPart(key)
        ? unused.findIndex((held) => key.values.every((one) => held.has(String(one))))
        : -1
      return at < 0 || unused.splice(at, 1).length === 0
    })
    if (before < filters.length - 1) return filters.slice(before + 1)
  }
  return [last]
}

function indexOf({ columns }: ResultSet, key: Key | undefined): number {
  return columns.findIndex(({ name }) => name === key?.name)
}

// A relation's statement looks like any findMany(), so only the stack tells who reads its rows.
function findReader(inTransaction: boolean): 'join' | 'merged' | undefined {
  const sites = callers(true)
  const names = sites.map((site) => site.getFunctionName())
  const isJoin = sites.some(
    (site, index) => (names[index] === 'map' || site.isPromiseAll()) && names[index + 1] === 'interpretNode',
  )
  if (isJoin) return 'join'
  return !inTransaction && names.includes('requestBatch') ? 'merged' : undefined
}

function parentLacksKey(
  run: Run,
  statement: Statement,
  set: ResultSet,
  key: Key,
  parts: number,
): SqlMockError {
  const value = set.rows[0]?.[indexOf(set, key)] ?? 1
  const leftOut = ({ outcome }: ReceivedCall): string[] => {
    const { columns = [], rows = [] } = outcome.answer?.resultSets[0] ?? {}
    return columns.filter((_, at) => rows.some((row) => row[at] === undefined)).map(({ name }) => name)
  }
  const parent = run.calls.findLast((call) => call.statement !== statement && leftOut(call).length > 0)
  const parents = parent?.outcome.answer?.resultSets[0]
  const names = parent ? leftOut(parent) : []
  // The key of one side is usually `id`, and that of the other then ends in it.
  const isAkin = (name: string): boolean => {
    const [one, other] = [name.toLowerCase(), key.name.toLowerCase()]
    return one.endsWith(other) || other.endsWith(one)
  }
  const likely = names.filter((name) =>
    parts > 1 ? isAkin(name) : (key.name === 'id' ? /.id$/i : /^id$/i).test(name),
  )
  const added = new Map((likely.length > 0 ? likely : names).map((name) => [name, value]))
  return refusal(
    `the rows of ${parent ? `call ${parent.outcome.number}` : 'the call before'} lack the key by which Prisma pairs ` +
      'them with a relation, so the rows of that relation would be dropped in silence',
    parent?.statement ?? statement,
    parents && rowWith(parents, parents.rows[0] ?? [], added),
  )
}

function rowWith({ columns }: ResultSet, row: readonly unknown[], added: Map<string, unknown>): string {
  return objectLiteral(
    columns.flatMap(({ name }, index) => {
      const value = row[index] === undefined ? added.get(name) : row[index]
      return value === undefined ? [] : [[name, toLiteral(value, 200) ?? showValue(value)] as const]
    }),
  )
}

function refusal(problem: string, { collapsed }: Statement, row: string | undefined): SqlMockError {
  return new SqlMockError(`${problem}\n\n  ${collapsed}${row ? `\n\n  Write the row as ${row}` : ''}`)
}
