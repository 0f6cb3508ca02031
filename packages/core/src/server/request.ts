import type { Answer } from '../answers/answer.ts'
import type { Encoding } from '../values/compare.ts'
import type { CallKind } from './call.ts'

/** Who holds a connection: one of our adapters, code that uses the driver itself, or a user's adapter. */
export type Front = 'knex' | 'kysely' | 'prisma' | 'driver' | 'adapter'

/** What a front sends to a connection. */
export interface Request {
  /** Left out, the SQL decides. Give it for a driver method that sends no text. */
  kind?: Exclude<CallKind, 'query' | 'exec'>
  sql?: string
  /** The values that the code gave, one for each placeholder. */
  args?: readonly unknown[]
  encodings?: readonly (Encoding | undefined)[] | undefined
  /** The same call as its driver rewrites it, such as with `??` filled in. Expectations may match either. */
  alias?: { sql: string; args: readonly unknown[] } | undefined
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
  /** Later calls on the connection wait until this stream has ended, or has vacated it. */
  occupies?: boolean
  /** A pool has lent the connection for this call alone, and has others to lend for the next. */
  isOneOff?: boolean | undefined
  /** Its front merges calls, and other tests are using the same client. */
  isAmongConcurrentTests?: boolean
  /** The text of several statements that this is one of. */
  partOf?: Request
  /** When the driver itself gives up on a held answer. */
  timeout?: Timeout | undefined
  /** The prepared statement that this call executes. */
  prepared?: Prepared | undefined
  /** An answer for a library's start-up: unless an expectation takes the call, it gets this, unseen. */
  fallback?: Answer | undefined
  /** Why the code is rolling back, for the message if that is unexpected. */
  cause?: unknown
  /** The front's own form of the call, for its driver's `bind` and `real`. */
  native?: unknown
}

export interface Timeout {
  ms: number
  error(): unknown
}

export interface Prepared {
  close(): void
}
