import type { Classification } from './classify.ts'
import { type Token, words } from './token.ts'

interface Read {
  tokens: readonly Token[]
  type: Classification
}

const COMMITTING = words(
  'create alter drop truncate rename grant revoke lock analyze optimize repair check flush',
)
const TEMPORARY = words('temp temporary')
const BEFORE_THE_NAME = words('table if not exists')

/** Whether MySQL commits the open transaction before it runs the statement. */
export function commitsImplicitly({ tokens, type: { verb } }: Read): boolean {
  if (!COMMITTING.has(verb)) return false
  // MariaDB's `ANALYZE SELECT` is an EXPLAIN.
  if (verb === 'analyze') return tokens.slice(1, 3).some(({ word }) => word === 'table')
  return !((verb === 'create' || verb === 'drop') && temporaryAt(tokens) >= 0)
}

/** The name of the temporary table that a `CREATE` makes. */
export function temporaryTableMadeBy({ tokens }: Read): string | undefined {
  const at = temporaryAt(tokens)
  return at < 0 ? undefined : tokens.slice(at + 1).find(({ word }) => !BEFORE_THE_NAME.has(word))?.key
}

function temporaryAt(tokens: readonly Token[]): number {
  return tokens
    .slice(0, 4)
    .findIndex(({ word }, at) => TEMPORARY.has(word) && tokens[at + 1]?.word === 'table')
}
