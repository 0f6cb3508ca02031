import type { Answer } from './answers/answer.ts'
import type { DatabaseFailure } from './answers/db-error.ts'
import type { CallKind } from './expectations/types.ts'
import type { Statement } from './sql/statement.ts'
import type { Encoding } from './values/compare.ts'

/** What an adapter sends to a connection. */
export interface Request {
  /** Left out, the SQL decides. Give it for a driver method that sends no text. */
  kind?: Exclude<CallKind, 'query' | 'exec'>
  sql?: string
  /** The values that the code gave, one for each placeholder. */
  args?: readonly unknown[]
  encodings?: readonly (Encoding | undefined)[] | undefined
  isolationLevel?: string | undefined
  readOnly?: boolean | undefined
  savepoint?: string | undefined
  /**
   * How the caller reads rows. By `'name'`, the default, a column that the test left out stays out.
   * By `'position'` there is one for each that was selected. `'as given'` leaves the rows alone.
   */
  columns?: 'name' | 'position' | 'as given' | undefined
  /** The rows are read one by one, so an error among them is thrown by `Reply.stream`. */
  stream?: boolean
  /** The prepared statement that this call executes. */
  prepared?: Prepared | undefined
  /** An answer for an ORM's handshake: unless an expectation takes the call, it gets this, unseen. */
  fallback?: Answer | undefined
  /** Why the code is rolling back, for the message if that is unexpected. */
  cause?: unknown
  /** The adapter's own form of the call, handed back to `Driver.real`. */
  native?: unknown
}

/** What a connection gives back. The rows are shared: read them with `rowObjects` or `rowArrays`. */
export interface Reply extends Answer {
  statement: Statement | undefined
  stream?: RowStream
  prepared?: Prepared
}

export interface RowStream {
  /** Call after the last row. Throws the error that the rows end with, if any. */
  end(): void
  /** Call on an early exit. Throws the close error, if any. */
  close(): void
}

export interface Prepared {
  close(): void
}

/** What a connection needs to know about the driver that it stands in for. */
export interface Driver {
  /** Turns a neutral failure into the error that the real driver would throw. */
  toError(failure: DatabaseFailure, call: FailedCall): unknown
  /** Runs a request on the real database, if there is one. A rollback with no `native` is the engine's own. */
  real?: ((request: Request) => Promise<Answer>) | undefined
  /** The driver's name, if it cannot wait for an answer. */
  synchronous?: string
  /** A failed statement leaves its transaction usable, although the SQL is read as PostgreSQL's. */
  survivesErrors?: boolean
  /** Whether `SET TRANSACTION` may follow `BEGIN`, as it does from some libraries on PostgreSQL. */
  modesMayFollowBegin?: boolean
}

/** The call that failed, for errors that quote it. */
export interface FailedCall {
  statement: Statement | undefined
  sql: string
  args: readonly unknown[]
}
