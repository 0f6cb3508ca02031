import type { Answer, CallKind, Dialect, RecordedError } from '@ts-sqlmock/core'

export const FORMAT = 2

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
  /** The code did not wait for it. Replay holds it until the code gives up again, for this long at most. */
  heldMs?: number | undefined
  /** It had not ended when the test did. */
  unanswered?: boolean | undefined
  answer: Answer
  error?: RecordedError | undefined
}

export interface Recording {
  dialect: Dialect
  redact: readonly string[]
  /** The test's clock at its first call. Format 1 has none. */
  recordedAt: Date | undefined
  /** What the server told a library of its version, which decides the SQL that follows. Any test may ask, or none. */
  startUp: readonly RecordedCall[]
  /** In the order in which they ended. */
  calls: readonly RecordedCall[]
}
