import { EventEmitter } from 'node:events'
import { type Dsn, type Mock, optionalModule, type Target, targetOf } from '@ts-sqlmock/core'
import type { Pool } from 'pg'
import { PgPoolCore } from './pg-pool.ts'

// Drizzle tells a pool from a client by the word in its name.
class MockPool extends EventEmitter {
  readonly options = {}
  readonly #core: PgPoolCore

  constructor(target: Target) {
    super()
    this.#core = new PgPoolCore(target, this)
  }

  get totalCount(): number {
    return this.#core.totalCount
  }

  get idleCount(): number {
    return this.#core.idleCount
  }

  get waitingCount(): number {
    return 0
  }

  get expiredCount(): number {
    return 0
  }

  get ending(): boolean {
    return this.#core.isEnded
  }

  get ended(): boolean {
    return this.#core.isEnded
  }

  connect(callback?: unknown): unknown {
    return this.#core.connect(callback)
  }

  query(config: unknown, values?: unknown, callback?: unknown): unknown {
    return this.#core.query(config, values, callback)
  }

  end(callback?: unknown): unknown {
    return this.#core.end(callback)
  }
}

/**
 * A stand-in for `pg.Pool` that talks to a mock, or to whichever is registered for a DSN.
 * @example const db = drizzle(mockPool(mock))
 */
export function mockPool(mockOrDsn: Mock | Dsn): Pool {
  const target = targetOf(mockOrDsn, 'postgres')
  // A library that tests `instanceof pg.Pool` would otherwise take it for a config, and connect to localhost.
  const RealPool = optionalModule<{ Pool: typeof Pool }>('pg')?.Pool
  if (RealPool) Object.setPrototypeOf(MockPool.prototype, RealPool.prototype)
  return new MockPool(target) as unknown as Pool
}
