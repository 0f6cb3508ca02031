import type { OutputColumn } from '../sql/output-columns.ts'
import { endsInQualifiers } from '../sql/token.ts'
import type { Column } from './answer.ts'

export interface Pairing {
  /** For each selected column, the given one that fills it. */
  sources: (number | undefined)[]
  /** The given columns that fill none. */
  unselected: number[]
}

/** Pairs the columns that a statement selects with those given, by their names alone. */
export function pairByName(columns: readonly Column[], selected: readonly OutputColumn[]): Pairing {
  const byName = new Map<string, number[]>()
  columns.forEach(({ name }, index) => {
    byName.set(name, [...(byName.get(name) ?? []), index])
  })
  const names = new Set(selected.map(({ name, madeUpName }) => name ?? madeUpName))
  const qualified = columns.flatMap(({ name }, index) =>
    name.includes('.') && !names.has(name) ? [{ parts: name.toLowerCase().split('.'), index }] : [],
  )
  const sources = selected.map(({ name, madeUpName, expression: [column] }) => {
    if (name === undefined) return madeUpName === undefined ? undefined : byName.get(madeUpName)?.shift()
    const isMeant = ({ parts }: (typeof qualified)[number]): boolean =>
      column?.key === name.toLowerCase() &&
      column.key === parts.at(-1) &&
      (!column.qualifiers || endsInQualifiers(column, parts.slice(0, -1)))
    const given = byName.get(name)
    // One value serves every column of its name, unless there is one for each.
    return qualified.find(isMeant)?.index ?? (given && given.length > 1 ? given.shift() : given?.[0])
  })
  const used = new Set(sources)
  return { sources, unselected: columns.map((_, index) => index).filter((index) => !used.has(index)) }
}
