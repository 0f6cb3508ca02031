import { isStar, type OutputColumn } from '../sql/output-columns.ts'
import { count, showValue } from '../values/show-value.ts'
import type { Column, ResultSet } from './answer.ts'

/**
 * Gives rows the columns that the statement selects, as a database would: code cannot read a column
 * that it did not ask for. Returns a description of the problem if a name looks misspelt.
 */
export function fitRows(
  set: ResultSet,
  selected: readonly OutputColumn[] | undefined,
  byPosition: boolean,
): ResultSet | string {
  if (!selected || selected.length === 0) return set
  const { columns } = set
  const asSelected =
    columns.length === selected.length && selected.every(({ name }, index) => name === columns[index]?.name)
  if (asSelected) return set
  if (selected.some(isStar)) return set

  const { sources, unselected, guessed } = pairColumns(columns, selected, byPosition)
  if (guessed.length > 0 && unselected.length > 0) {
    const candidates = [...guessed, ...unselected].map((source) => columns[source]?.name)
    return (
      `the rows have ${showValue(candidates)}, which the statement does not name, and it has only ` +
      `${count(guessed.length, 'expression')} with no alias. Leave out the columns that it does not select`
    )
  }
  for (let index = 0; unselected.length > 0 && index < set.rows.length; index++) {
    const row = set.rows[index] as readonly unknown[]
    const extra = unselected.filter((source) => row[source] !== undefined)
    const lacking = selected.filter((_, at) => row[sources[at] ?? -1] === undefined)
    if (extra.length === 0 || lacking.length === 0) continue
    return (
      `row ${index} has ${showValue(extra.map((source) => columns[source]?.name))}, which the statement does not ` +
      `select, and lacks ${showValue(lacking.map(labelOf))}, which it does. Use the statement's column names, and leave out others`
    )
  }

  const keepsAll = byPosition || set.rows.length === 0
  const kept = selected.map((_, at) => at).filter((at) => keepsAll || sources[at] !== undefined)
  return {
    ...set,
    columns: kept.map((at) => {
      const item = selected[at] as OutputColumn
      const given = columns[sources[at] ?? -1]
      return { ...given, name: item.name ?? item.madeUpName ?? given?.name ?? labelOf(item) }
    }),
    rows: set.rows.map((row) => kept.map((at) => row[sources[at] ?? -1])),
  }
}

// Each selected column takes the next given one of its name; nameless ones take what is left, in order.
function pairColumns(
  columns: readonly Column[],
  selected: readonly OutputColumn[],
  byPosition: boolean,
): { sources: (number | undefined)[]; unselected: number[]; guessed: number[] } {
  const byName = new Map<string, number[]>()
  columns.forEach(({ name }, index) => {
    byName.set(name, [...(byName.get(name) ?? []), index])
  })
  const sources = selected.map((item) => {
    const name = item.name ?? item.madeUpName
    const given = name === undefined ? undefined : byName.get(name)
    return given && given.length > 1 ? given.shift() : given?.[0]
  })
  const used = new Set(sources)
  const unselected = columns.map((_, index) => index).filter((index) => !used.has(index))
  const guessed: number[] = []
  selected.forEach(({ name, madeUpName }, at) => {
    // Code that reads by position never sees a made-up name, so the test need not know it.
    if (name !== undefined || sources[at] !== undefined || (madeUpName !== undefined && !byPosition)) return
    sources[at] = unselected.shift()
    if (sources[at] !== undefined) guessed.push(sources[at])
  })
  return { sources, unselected, guessed }
}

function labelOf({ name, madeUpName, tokens }: OutputColumn): string {
  return name ?? madeUpName ?? (tokens[0]?.type === 'name' ? tokens[0].text : '?column?')
}
