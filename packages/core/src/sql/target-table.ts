import type { Classification } from './classify.ts'
import { outermost, type Token, words } from './token.ts'

const BEFORE_THE_TABLE = words('into from only ignore low_priority or replace rollback abort fail')

/** The table that a write changes, or that a read first selects from. */
export function targetTable({
  tokens,
  type,
}: {
  tokens: readonly Token[]
  type: Classification
}): Token | undefined {
  const outer = outermost(tokens)
  const keyword = type.verb === 'select' ? 'from' : type.verb === 'declare' ? 'insert' : type.verb
  const at = outer.findIndex((token) => token.word === keyword)
  if (
    at < 0 ||
    !(type.verb === 'select' || ['insert', 'update', 'delete', 'replace', 'merge'].includes(keyword))
  ) {
    return undefined
  }
  const table = tokens
    .slice(tokens.indexOf(outer[at] as Token) + 1)
    .find((token) => !BEFORE_THE_TABLE.has(token.word))
  return table?.type === 'name' ? table : undefined
}
