import { isAggregate } from '../sql/output-columns.ts'
import type { Statement } from '../sql/statement.ts'
import { outermost, words } from '../sql/token.ts'
import { objectLiteral } from '../values/literal.ts'

const MAY_LEAVE_NONE = words('conflict ignore select group having')

/** Code for a row, if the statement always returns one: to suggest `[]` there would mislead. */
export function certainRow({ type, tokens, outputColumns = [] }: Statement): string | undefined {
  if (
    outermost(tokens)
      .slice(1)
      .some(({ word }) => MAY_LEAVE_NONE.has(word))
  )
    return undefined
  const names = outputColumns.map(({ name, madeUpName }) => name ?? madeUpName ?? '')
  if (type.verb === 'insert') return objectLiteral(names.includes('id') ? [['id', '1']] : [])
  const aggregates = ({ tokens: item }: (typeof outputColumns)[number]): boolean =>
    isAggregate(item.at(-2)?.word === 'as' ? item.slice(0, -2) : item)
  return names.length > 0 && outputColumns.every(aggregates)
    ? objectLiteral(names.map((name) => [name, '0']))
    : undefined
}
