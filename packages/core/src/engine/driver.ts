import type { Answer } from '../answers/answer.ts'
import type { DatabaseFailure } from '../answers/db-error.ts'
import type { ServerTraits } from '../server/connection-state.ts'
import type { Front, Prepared, Request } from '../server/request.ts'
import type { Soon } from '../soon.ts'
import type { Statement } from '../sql/statement.ts'

/** What a connection needs to know about the driver that it stands in for. */
export interface Driver extends ServerTraits {
  /** The driver's package, such as `'pg'`. */
  name: string
  front: Front
  /** The driver's own options, where the mock sees them. */
  options?: Readonly<Record<string, unknown>> | undefined
  /**
   * Pairs the arguments with the SQL as the driver would, and returns the request for the expectations to see.
   * It throws `failWith(…)` for what the server would refuse, the driver's own error for what the driver would,
   * and a `SqlMockError` for what would go wrong in silence.
   */
  bind?: ((request: Request, statement: Statement) => Request) | undefined
  /** The text and the values that would reach the server. */
  encode?: ((call: SentCall) => { sql: string; values: readonly unknown[] }) | undefined
  /** Turns a neutral failure into the error that the real driver would throw. */
  toError(failure: DatabaseFailure, call: SentCall): unknown
  /** Runs a request on the real database, if there is one. A rollback with no `native` is the engine's own. */
  real?: ((request: Request) => Soon<Answer>) | undefined
  /** The test did not hand `real` over, so it is not used for an expectation that merely has no answer. */
  realOnlyWhenAsked?: boolean | undefined
  /** It cannot wait for an answer. */
  synchronous?: boolean | undefined
  /** Its front merges calls of one tick, which must not happen across concurrent tests. */
  mayMerge?: boolean | undefined
}

/** A call as a driver's errors quote it. */
export interface SentCall {
  statement: Statement | undefined
  sql: string
  args: readonly unknown[]
  /** What the front sent, where the call is one that was received. */
  request?: Request
}

/** What a connection gives back. The rows are shared: read them with `rowObjects` or `rowArrays`. */
export interface Reply extends Answer {
  statement: Statement | undefined
  /** For a text whose statements were each a call of their own, the reply to each. */
  parts?: readonly Reply[]
  stream?: RowStream
  prepared?: Prepared
}

export interface RowStream {
  /** Call as rows are read: it shows those who wait for the connection that there is progress. */
  advance(): void
  /** Call once all rows have left the connection, though some may wait in a buffer. */
  vacate(): void
  /** Call after the last row. Throws the error that the rows end with, if any. With `isRead`, rows may still wait in a buffer. */
  end(isRead?: () => boolean): void
  /** Call on an early exit. Throws the close error, if any. */
  close(): void
}
