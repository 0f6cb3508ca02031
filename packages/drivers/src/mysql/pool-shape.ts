import type { EventEmitter } from 'node:events'
import type { Host, MysqlConfig } from './commands.ts'

export interface PooledHost extends Host {
  release(): void
  _removeFromPool(): void
}

export type Lent = (error: unknown, connection?: PooledHost) => void

/** An array, or one of mysql2's queues. */
interface Queue<T> {
  length: number
  splice(index: number, count: number): unknown
  toArray?(): T[]
}

/** A pool: mysql2's own, or the stand-in. */
export interface OverseenPool extends EventEmitter {
  config: { connectionConfig: MysqlConfig; connectionLimit: number }
  _closed: boolean
  _allConnections: Queue<PooledHost>
  _freeConnections: Queue<PooledHost>
  _connectionQueue: Queue<Lent>
}

export function itemsOf<T>(queue: Queue<T>): T[] {
  return queue.toArray?.() ?? [...(queue as T[])]
}
