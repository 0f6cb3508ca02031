import type { EventEmitter } from 'node:events'
import { type Dsn, type Mock, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, interceptCopies } from '../interception/intercept-copies.ts'
import { moduleOf, type Patches } from '../interception/patches.ts'
import { PG_COPIES, type PgCopy } from '../interception/pg-copies.ts'
import { isRealConnectionWanted } from '../interception/real-connection.ts'
import { settle } from '../stand-in-support.ts'
import { PgPoolCore } from './pg-pool.ts'
import { PgSession } from './pg-session.ts'

type Method = (this: Client, ...args: unknown[]) => unknown

interface Client extends EventEmitter {
  host: string
  port: number
  database: string
  processID: number | null
  _connected: boolean
  _connecting: boolean
  _ending: boolean
}

interface RealPool extends EventEmitter {
  options: object
}

interface Pg {
  Client: (new (config: object) => Client) & { prototype: Record<'connect' | 'query' | 'end', Method> }
  Pool?: { prototype: object }
}

/**
 * Sends every pg pool, and every client that has not yet connected, to the mock registered for its DSN, or to the one given.
 * It holds for every copy of pg.
 * @example using interception = intercept(pg)
 */
export function intercept(pg: object, mock?: Mock): Interception {
  const { Client, Pool } = moduleOf<Pg>(pg)
  if (typeof Client?.prototype?.query !== 'function' || !Pool)
    throw new SqlMockError("intercept() takes the pg module: import pg from 'pg'.")
  return interceptCopies({ ...PG_COPIES, patch }, { subject: Client, copy: { Client, Pool } }, mock)
}

function patch(copy: PgCopy, patches: Patches): void {
  const { Client, Pool } = copy as Pg
  const sessions = new Map<Client, PgSession>()
  const unlessReal = (
    name: 'connect' | 'query' | 'end',
    ours: (session: PgSession, client: Client, args: unknown[]) => unknown,
  ): Method => {
    const real = Client.prototype[name]
    return function (...args) {
      const isReal = this._connected || this._connecting || (isRealConnectionWanted() && !sessions.has(this))
      if (isReal) return real.apply(this, args)
      const session =
        sessions.get(this) ??
        new PgSession(
          patches.targetFor('postgres', () => placeOf(this)),
          this,
          'new',
        )
      sessions.set(this, session)
      this.processID = session.processID
      return ours(session, this, args)
    }
  }
  patches.replace(Client.prototype, {
    connect: unlessReal('connect', (session, client, [callback]) =>
      settle(
        session.connect().then(() => client),
        callback,
        null,
      ),
    ),
    query: unlessReal('query', (session, _, [config, values, callback]) =>
      session.query(config, values, callback),
    ),
    end: unlessReal('end', (session, _, [callback]) => settle(session.end(), callback)),
  })
  // A pool such as Knex's drops a client that has ended, and makes a real one.
  patches.onRestore(() => {
    for (const [client, session] of sessions) {
      if (!session.isOpen) continue
      client._ending = true
      session.drop()
    }
  })

  if (!Pool) return
  const cores = new WeakMap<RealPool, PgPoolCore>()
  const toCore = (name: 'connect' | 'query' | 'end', real = Reflect.get(Pool.prototype, name)) =>
    function (this: RealPool, ...args: [unknown]): unknown {
      if (isRealConnectionWanted()) return real.apply(this, args)
      const core =
        cores.get(this) ??
        new PgPoolCore(
          patches.targetFor('postgres', () => placeOf(new Client(this.options))),
          this,
        )
      cores.set(this, core)
      return core[name](...args)
    }
  patches.replace(Pool.prototype, { connect: toCore('connect'), query: toCore('query'), end: toCore('end') })
}

// pg reads a connection string that is only a name as a database on the host `base`.
function placeOf({ host, port, database }: Client): Dsn {
  return host === 'base' ? database : { host, port, database }
}
