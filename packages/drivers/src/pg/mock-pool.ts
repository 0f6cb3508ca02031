import { type Dsn, isObject, type Mock, misuse, targetOfAdapter } from '@ts-sqlmock/core'
import type { Pool, PoolConfig } from 'pg'
import PgPool from 'pg-pool'
import { PgSession } from './pg-session.ts'
import type { Methods, PgClient, RealPool } from './pg-types.ts'
import { realPool } from './real-pg.ts'
import { installedPg, standInClient } from './stand-in-client.ts'
import { WatchedPool } from './watched-pool.ts'

const watchers = new WeakMap<object, WatchedPool>()
let poolClass: typeof PgPool | undefined

/**
 * A `pg.Pool` that talks to a mock, or to whichever is registered for a DSN. It takes pg's own options. With no `max`
 * it has no limit. `real` returns the pool that the application would have used, and is called only when one is needed.
 * @example const db = drizzle(mockPool(mock))
 */
export function mockPool(mockOrDsn: Mock | Dsn, options: PoolConfig & { real?: () => Pool } = {}): Pool {
  if (!isObject(options as unknown)) throw misuse("mockPool()'s options must be an object", typeof options)
  // A client class of the application's would open a socket.
  const { real, Client: _, ...config } = options
  const target = targetOfAdapter('mockPool()', mockOrDsn, { dialect: 'postgres', real })
  const database = real && realPool(real)
  const sessions = new WeakMap<PgClient, PgSession>()
  const sessionOf = (client: PgClient): PgSession => {
    const session =
      sessions.get(client) ?? new PgSession(target, client, { real: database, types: config.types })
    sessions.set(client, session)
    return session
  }
  const max = config.max || Reflect.get(config, 'poolSize') || Number.POSITIVE_INFINITY
  poolClass ??= makePoolClass()
  const pool = new poolClass({ idleTimeoutMillis: 0, ...config, max }, standInClient(sessionOf))
  const parts = { methods: PgPool.prototype as Methods<RealPool>, sessionOf, onEnd: () => database?.close() }
  watchers.set(pool, new WatchedPool(pool as RealPool, target, parts))
  return pool as Pool
}

// It has pg's name for it: Drizzle tells a pool from a client by that.
function makePoolClass(): typeof PgPool {
  class BoundPool extends PgPool {
    connect(callback?: unknown): unknown {
      return watchers.get(this)?.connect(callback)
    }

    query(config: unknown, values?: unknown, callback?: unknown): unknown {
      return watchers.get(this)?.query(config, values, callback)
    }

    end(callback?: unknown): unknown {
      return watchers.get(this)?.end(callback)
    }
  }
  // A library that tests `instanceof pg.Pool` would otherwise take it for a config, and connect to localhost.
  const installed = installedPg()?.Pool.prototype
  if (installed)
    Object.setPrototypeOf(
      BoundPool.prototype,
      Object.create(installed, Object.getOwnPropertyDescriptors(PgPool.prototype)),
    )
  return BoundPool
}
