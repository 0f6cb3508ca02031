// What we use of postgres.js, much of which its own types leave out.

export interface SqlColumn {
  name: string
  parser: unknown
  table: number
  number: number
  type: number
}

type Converters = Record<string, ((value: unknown) => unknown) | undefined>

export interface Transform {
  undefined?: unknown
  column: { from?: ((name: string) => string) | undefined }
  value: { from?: (value: unknown, column: SqlColumn) => unknown }
  row: { from?: (row: unknown) => unknown }
}

/** The options once postgres.js has read them. Given back to it, they are taken as they are. */
export type SqlOptions = {
  host: string[]
  port: number[]
  path?: string | false
  max: number | string
  queue_timeout?: number
  debug: boolean | ((connection: number, sql: string, args: unknown[], types: number[]) => void)
  onclose?: ((connection: number, error?: unknown) => void) | undefined
  connection: Record<string, unknown>
  types: Record<string, { to?: unknown; from?: unknown }>
  transform: Transform
  parsers: Converters
  serializers: Converters
  shared: object
  [option: string]: unknown
}

export interface Query extends Promise<unknown> {
  strings: readonly string[]
  args: unknown[]
  tagged: boolean
  options: { simple?: boolean; prepare?: boolean; onexecute?(connection: object): unknown }
  handler(query: Query): void
  resolve(result: unknown): void
  reject(error: unknown): void
  active: boolean
  state: unknown
  cancelled?: unknown
  isRaw?: true | 'values'
  cursorRows?: number
  cursorFn?(rows: unknown[]): unknown
  forEachFn?(row: unknown, result: unknown[]): void
  streaming?: boolean
  onlyDescribe?: boolean
  /** In version 4, after `transform(false)`. */
  untransformed?: boolean
  /** In version 4, what `parsers()` was given. */
  ownParsers?: unknown
}

export interface Sql {
  (...args: unknown[]): unknown
  options: SqlOptions
  CLOSE: object
  typed(value: unknown, type: number): unknown
  array(values: unknown, type: number): unknown
  unsafe(...args: unknown[]): Query
  file(...args: unknown[]): Query
  begin(...args: unknown[]): Promise<unknown>
  reserve(): Promise<Sql & { release(): void }>
  end(options?: { timeout?: number | null }): Promise<void>
}

export interface Postgres {
  (urlOrOptions: unknown, options?: unknown): Sql
  PostgresError: new (fields: object) => Error
}

/** The module that the test gave, and the options of one `sql`. */
export interface Setup {
  postgres: Postgres
  major: 3 | 4
  options: SqlOptions
  /** What a cursor's callback returns to stop early. */
  CLOSE: object
}

/** A query's text and values, as postgres.js has built them. */
export interface Built {
  sql: string
  args: unknown[]
  /** The id of each value's type, or 0 where it is left to the server. That of an `sql.array()` is its items', negated. */
  types: number[]
  /** It goes as one text, which may hold several statements and takes no values. */
  isSimple: boolean
}
