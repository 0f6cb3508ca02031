import type { EventEmitter } from 'node:events'

/** pg's `types` option. */
export interface TypeParsers {
  getTypeParser(oid: number, format: string): (text: string) => unknown
}

/** What `client.query()` takes. */
export interface PgQuery {
  text?: string | undefined
  values?: unknown
  name?: string | undefined
  rowMode?: string | undefined
  queryMode?: string | undefined
  types?: TypeParsers | undefined
  query_timeout?: number | undefined
  callback?: unknown
}

/** A `pg.Client`, with the private members that pools and libraries read. */
export interface PgClient extends EventEmitter {
  host: string
  port: number
  database: string
  password?: unknown
  pipeline?: boolean
  processID: number | null
  readyForQuery?: boolean
  connectionParameters: Record<string, unknown>
  connection?: EventEmitter & { stream?: { destroyed?: boolean } }
  release?: (error?: unknown) => void
  _types: TypeParsers & { text?: object }
  _connectionTimeoutMillis?: number
  _txStatus?: string | null
  _connected: boolean
  _connecting: boolean
  _queryable: boolean
  _ending: boolean
  _ended: boolean
}

export type PgClientClass = new (config?: object) => PgClient

export type ConnectCallback = (error: unknown, client?: PgClient, done?: (error?: unknown) => void) => void

/** A caller in a pool's queue. */
export interface PendingItem {
  callback: ConnectCallback
}

/** A pg-pool, with the private members that `WatchedPool` stands around. */
export interface RealPool extends EventEmitter {
  options: { max: number; connectionTimeoutMillis?: number }
  Client: PgClientClass
  ending: boolean
  _clients: PgClient[]
  _idle: { client: PgClient; timeoutId?: { unref?(): void } }[]
  _pendingQueue: PendingItem[]
  newClient(item: PendingItem): void
  _pulseQueue(): void
  _release(client: PgClient, idleListener: unknown, error: unknown): void
  _remove(client: PgClient, callback?: unknown): void
}

/** The public methods of a client, and of a pool. */
export type Methods<Self> = Record<'connect' | 'query' | 'end', (this: Self, ...args: unknown[]) => unknown>
