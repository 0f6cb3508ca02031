import { isAggregate, isStar, type OutputColumn } from '../sql/output-columns.ts'
import type { Statement } from '../sql/statement.ts'
import { outermost } from '../sql/token.ts'
import { count, showValue } from '../values/show-value.ts'
import type { Column, ResultSet } from './answer.ts'
import { packRows } from './pack-rows.ts'
import { type Pairing, pairByName } from './pair-columns.ts'

type Complain = (problem: string) => never

/**
 * Gives rows the columns that the statement selects, as a database would: code cannot read a column
 * that it did not ask for. It complains if a name looks misspelt.
 */
export function fitRows(
  set: ResultSet,
  statement: Statement,
  byPosition: boolean,
  complain: Complain,
): ResultSet {
  const { columns } = set
  const listed = statement.outputColumns
  if (!listed || listed.length === 0) return set
  const selected = statement.dialect === 'sqlite' ? listed.map((item) => inOwnCase(item, columns)) : listed
  const asSelected =
    columns.length === selected.length && selected.every(({ name }, index) => name === columns[index]?.name)
  if (asSelected) return packRelatedRows(set, statement, selected, complain)
  if (selected.some(isStar)) return withoutTables(set, statement)

  const pairing = pairByName(columns, selected)
  const { sources } = pairing
  pairExpressions(pairing, set, statement, byPosition, complain)
  assertNotMisspelt(pairing, set, selected, complain)
  const keepsAll = byPosition || set.rows.length === 0
  const kept = selected.map((_, at) => at).filter((at) => keepsAll || sources[at] !== undefined)
  const items = kept.map((at) => selected[at] as OutputColumn)
  const fitted = {
    ...set,
    columns: items.map((item, index) => {
      const given = columns[sources[kept[index] as number] ?? -1]
      return { ...given, name: item.name ?? item.madeUpName ?? given?.name ?? labelOf(item) }
    }),
    rows: set.rows.map((row) => kept.map((at) => row[sources[at] ?? -1])),
  }
  return packRelatedRows(fitted, statement, items, complain)
}

/** What a message or a suggested row calls the column. */
export function labelOf({ name, madeUpName, tokens }: OutputColumn): string {
  return name ?? madeUpName ?? (tokens[0]?.type === 'name' ? tokens[0].text : '?column?')
}

/** The labels, with its table before each that two columns have. */
export function labelsOf(items: readonly OutputColumn[]): string[] {
  const labels = items.map(labelOf)
  return labels.map((label, at) => {
    const { name, tokens } = items[at] as OutputColumn
    const table = name === label && tokens.length === 1 && tokens[0]?.qualifiers?.at(-1)
    return table && labels.indexOf(label) !== labels.lastIndexOf(label) ? `${table}.${label}` : label
  })
}

// SQLite spells a column as its table does, however the statement does.
function inOwnCase(item: OutputColumn, columns: readonly Column[]): OutputColumn {
  if (item.tokens.length > 1 || columns.some(({ name }) => name === item.name)) return item
  const given = columns.find(({ name }) => name.toLowerCase() === item.name?.toLowerCase())
  return given ? { ...item, name: given.name } : item
}

// Expressions with no alias take the given columns that are left: by their function's name, and else in order.
function pairExpressions(
  { sources, unselected }: Pairing,
  { columns }: ResultSet,
  statement: Statement,
  byPosition: boolean,
  complain: Complain,
): void {
  const selected = statement.outputColumns as readonly OutputColumn[]
  const unpaired = (): number[] =>
    selected.flatMap((item, at) => {
      const isOpen = item.name === undefined && sources[at] === undefined
      return isOpen && (byPosition || !isReadByItsName(item, statement)) ? [at] : []
    })
  const open = unpaired()
  if (open.length > 0 && unselected.length > open.length) {
    complain(
      `the rows have ${showValue(unselected.map((source) => columns[source]?.name))}, which the statement does not ` +
        `name, and it has only ${count(open.length, 'expression')} with no alias. Leave out the columns that it does not select`,
    )
  }
  for (const at of open) {
    const found = unselected.findIndex((source) => columns[source]?.name === selected[at]?.tokens[0]?.word)
    if (found >= 0) sources[at] = unselected.splice(found, 1)[0]
  }
  for (const at of unpaired()) sources[at] = unselected.shift()
  if (!byPosition) return
  // A name cannot tell two calls of one function apart, so those go in the order of the row.
  const hasOwnName = ({ madeUpName }: OutputColumn, at: number): boolean =>
    columns[sources[at] as number]?.name === madeUpName &&
    selected.filter((other) => other.madeUpName === madeUpName).length === 1
  const calls = selected.flatMap((item, at) =>
    item.name === undefined && sources[at] !== undefined && !hasOwnName(item, at) ? [at] : [],
  )
  for (const word of new Set(calls.map((at) => selected[at]?.tokens[0]?.word))) {
    const alike = calls.filter((at) => selected[at]?.tokens[0]?.word === word)
    const inOrder = alike.map((at) => sources[at] as number).sort((a, b) => a - b)
    for (const at of alike) sources[at] = inOrder.shift()
  }
}

// Code seldom reads a constant, or a function that it calls for its effect, so their names need not be known.
function isReadByItsName({ madeUpName, expression }: OutputColumn, { tokens }: Statement): boolean {
  if (madeUpName === undefined || madeUpName === '?column?') return false
  if (isAggregate(expression) || expression[0]?.word === 'exists') return true
  const isCall =
    expression[0]?.word === 'case' || expression.some(({ word }) => word === '(' || word === '::')
  return isCall && outermost(tokens).some(({ word }) => word === 'from' || word === 'returning')
}

function assertNotMisspelt(
  { sources, unselected }: Pairing,
  { columns, rows }: ResultSet,
  selected: readonly OutputColumn[],
  complain: Complain,
): void {
  if (unselected.length === 0) return
  const labels = labelsOf(selected)
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as readonly unknown[]
    const extra = unselected.filter((source) => row[source] !== undefined)
    const lacking = labels.filter((_, at) => row[sources[at] ?? -1] === undefined)
    if (extra.length === 0 || lacking.length === 0) continue
    complain(
      `row ${index} has ${showValue(extra.map((source) => columns[source]?.name))}, which the statement does not ` +
        `select, and lacks ${showValue(lacking)}, which it does. Use the statement's column names, and leave out others`,
    )
  }
}

// Under a star, `pets.id` is the column `id`, unless the statement itself makes a name with a dot.
function withoutTables(set: ResultSet, { tokens }: Statement): ResultSet {
  if (!set.columns.some(({ name }) => name.includes('.'))) return set
  const known = new Set(tokens.map(({ key }) => key))
  const columns = set.columns.map((column) => {
    const [table = '', name, more] = column.name.split('.')
    const isQualified =
      name && !more && known.has(table.toLowerCase()) && !known.has(column.name.toLowerCase())
    return isQualified ? { ...column, name } : column
  })
  return { ...set, columns }
}

function packRelatedRows(
  set: ResultSet,
  { jsonShapes }: Statement,
  items: readonly OutputColumn[],
  complain: Complain,
): ResultSet {
  if (!jsonShapes) return set
  const shapes = items.map(({ expression }) => jsonShapes.packedRowOf(expression))
  const pack = (value: unknown, index: number): unknown => {
    const shape = shapes[index]
    return shape ? packRows(value, shape, complain) : value
  }
  return { ...set, rows: set.rows.map((row) => row.map(pack)) }
}
