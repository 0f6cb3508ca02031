import type { Dialect } from '@ts-sqlmock/core'
import type { Kind } from './noted-value.ts'

/** Names the folder for the notes. While it is not set, mocks note nothing. */
export const FOLDER_VARIABLE = 'SQLMOCK_CHECK_NOTES'

export function isCheckRunning(): boolean {
  return Boolean(process.env[FOLDER_VARIABLE])
}

/** One call, as a test process writes it down. On disk its values have the form of `toNoted`. */
export interface Note {
  dialect: Dialect
  /** The key of the mock's DSN, which holds no password. */
  dsn?: string | undefined
  driver: string
  options?: NotedOptions | undefined
  sql: string
  /** What the driver was given. */
  args: unknown[]
  /** What pg makes of them, where that is more than their text. */
  sent?: unknown[] | undefined
  /** What mysql2 makes of the SQL and the arguments, if that is another text. */
  sentSql?: string | undefined
  /** A library has sent it on connecting, so it holds for later tests too. */
  isStartUp?: true | undefined
  /** `file:line` of the expectation, or of the recorded call. */
  place: string
  /** The call got an error in place of an answer. */
  failure?: 'declared' | 'refused' | undefined
  isRecorded?: true | undefined
  /** The canned rows, as the code got them. */
  rows?: NotedRows | undefined
  /** The canned columns that the mock left out, since the statement does not select them. */
  dropped?: string[] | undefined
  /** The code reads rows as arrays, and never sees their names. */
  byPosition?: true | undefined
  /** Tells apart the mocks that were sent a command, which may have changed the schema or the session. */
  scope?: number | undefined
}

export interface NotedRows {
  columns: string[]
  values: unknown[][]
}

/** The options of a driver that decide what it delivers. */
export interface NotedOptions {
  /** Something converts the values, in a way that only it knows. */
  converts?: true | undefined
  /** What the application's parsers give, by PostgreSQL's type id. */
  parsed?: Record<string, Kind | 'any'> | undefined
  searchPath?: string | undefined
  /** The type ids that postgres.js declares for the arguments: 0 for none, and for an `sql.array()` its items', negated. */
  argTypes?: number[] | undefined
  /** The ids and names of the types that the application serializes by itself. */
  ownTypes?: (number | string)[] | undefined
  supportBigNumbers?: boolean | undefined
  bigNumberStrings?: boolean | undefined
  decimalNumbers?: boolean | undefined
  dateStrings?: boolean | string[] | undefined
  safeIntegers?: boolean | undefined
  /** The functions that the application has given to SQLite, and `*` for an extension's. */
  functions?: string[] | undefined
}
