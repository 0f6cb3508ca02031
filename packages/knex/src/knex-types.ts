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

export interface KnexConfig {
  connection?: unknown
  useNullAsDefault?: boolean
}

export interface KnexTransaction<Connection> {
  isolationLevel?: string
  readOnly?: boolean
  begin(connection: Connection): Promise<unknown>
  rollback(connection: Connection, error: unknown): Promise<unknown>
  rollbackTo(connection: Connection, error: unknown): Promise<unknown>
}

export interface KnexClient<Connection> {
  config: { client: object }
  dialect: string
  driverName: string
  pool: unknown
  connectionSettings: object | undefined
  initializeDriver(): void
  initializePool(): void
  database(): string | undefined
  transaction(container: unknown, config: unknown, outer: unknown): KnexTransaction<Connection>
  acquireConnection(): Promise<Connection>
  releaseConnection(connection: Connection): Promise<void>
  acquireRawConnection(): Promise<Connection>
  destroyRawConnection(connection: Connection): Promise<void>
  cancelQuery(connection: Connection): Promise<unknown>
  destroy(): Promise<void>
  _query(connection: Connection, query: KnexQuery): Promise<KnexQuery>
  _stream(connection: Connection, query: KnexQuery, stream: Transform): Promise<void>
}
