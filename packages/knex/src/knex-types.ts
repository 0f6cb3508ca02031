import type { Transform } from 'node:stream'

// Knex publishes no types for the inside of a client, so these are the parts that the adapter relies on.

export interface KnexQuery {
  sql: string
  bindings?: readonly unknown[]
  method?: string
  returning?: unknown
  options?: Record<string, unknown>
  response?: unknown
  context?: { lastID: unknown; changes: unknown }
  rowsAffected?: number
}

export interface StreamOptions {
  batchSize?: number
  highWaterMark?: number
}

export type AfterCreate = (connection: unknown, done: (error?: unknown) => void) => unknown

export interface KnexConfig {
  client?: unknown
  connection?: unknown
  useNullAsDefault?: boolean
  acquireConnectionTimeout?: number
  pool?: {
    min?: number
    max?: number
    acquireTimeoutMillis?: number
    afterCreate?: AfterCreate
  }
}

export interface KnexRunner {
  builder: { toSQL(): KnexQuery | KnexQuery[] }
  connection: unknown
}

export interface KnexTransaction<Connection> {
  isolationLevel?: string
  readOnly?: boolean
  acquireConnection(config: { connection?: unknown } | undefined, use: unknown): Promise<unknown>
  begin(connection: Connection): Promise<unknown>
  rollback(connection: Connection, error: unknown): Promise<unknown>
  rollbackTo(connection: Connection, error: unknown): Promise<unknown>
}

export interface KnexClient<Connection> {
  config: KnexConfig
  version?: string | null | undefined
  transacting?: boolean
  logger: { warn(message: string): void }
  dialect: string
  driverName: string
  pool: unknown
  connectionSettings: object | undefined
  initializeDriver(): void
  _driver(): object
  initializePool(config?: KnexConfig): void
  poolDefaults(): { min: number; max: number }
  /** On MySQL it reads a configured version, and leaves the connection alone. */
  checkVersion?(connection: Connection): unknown
  positionBindings(sql: string): string
  runner(builder: unknown): KnexRunner
  database(): string | undefined
  transaction(container: unknown, config: unknown, outer: unknown): KnexTransaction<Connection>
  acquireConnection(): Promise<Connection>
  releaseConnection(connection: Connection): Promise<void>
  acquireRawConnection(): Promise<Connection>
  destroyRawConnection(connection: Connection): Promise<void>
  cancelQuery(connection: Connection): Promise<unknown>
  destroy(): Promise<void>
  _query(connection: Connection, query: KnexQuery): Promise<KnexQuery>
  _stream(connection: Connection, query: KnexQuery, stream: Transform, options?: StreamOptions): Promise<void>
}
