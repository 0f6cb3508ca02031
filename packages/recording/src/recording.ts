import type { Answer, CallKind, Dialect, RecordedError } from '@ts-sqlmock/core'

export const FORMAT = 1

/** One call to the real database, and what came of it. */
export interface RecordedCall {
  kind: CallKind
  /** Transaction control has none: its spelling does not count. */
  sql?: string | undefined
  args: readonly unknown[]
  isolationLevel?: string | undefined
  readOnly?: boolean | undefined
  /** Transactions and savepoints are numbered from 1, since their names change from run to run. */
  transaction?: number | undefined
  savepoint?: number | undefined
  /** How many of the calls just before it had not ended when it was sent. */
  overlaps: number
  answer: Answer
  error?: RecordedError | undefined
}

export interface Recording {
  dialect: Dialect
  redact: readonly string[]
  /** In the order in which they ended. */
  calls: readonly RecordedCall[]
}
