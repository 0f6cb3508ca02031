import { type Dsn, type Mock, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, interceptCopies } from '../interception/intercept-copies.ts'
import { moduleOf, type Patches } from '../interception/patches.ts'
import { PG_COPIES, type PgCopy } from '../interception/pg-copies.ts'
import { isRealConnectionWanted } from '../interception/real-connection.ts'
import { PgSession } from './pg-session.ts'
import type { Methods, PgClient, PgClientClass, RealPool } from './pg-types.ts'
import { realTwinOf } from './real-pg.ts'
import { WatchedPool } from './watched-pool.ts'

interface Pg {
  Client: PgClientClass & { prototype: Methods<PgClient> }
  Pool?: { prototype: Methods<RealPool> }
}

type Sessions = WeakMap<PgClient, PgSession>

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
  const sessions: Sessions = new WeakMap()
  patchClients(Client, sessions, patches)
  if (Pool) patchPools(Pool.prototype, Client, sessions, patches)
}

function patchClients(Client: Pg['Client'], sessions: Sessions, patches: Patches): void {
  const open = new Set<PgSession>()
  const sessionOf = (client: PgClient): PgSession | undefined => {
    const known = sessions.get(client)
    if (known || client._connected || client._connecting || isRealConnectionWanted()) return known
    const target = patches.targetFor('postgres', () => placeOf(client))
    const session = new PgSession(target, client, { real: realTwinOf(client, Client), isIntercepted: true })
    sessions.set(client, session)
    open.add(session)
    return session
  }
  const toSession = (name: keyof Methods<PgClient>, real = Client.prototype[name]) =>
    function (this: PgClient, ...args: [unknown, unknown, unknown]): unknown {
      const session = sessionOf(this)
      if (!session) return real.apply(this, args)
      if (name === 'end') open.delete(session)
      return Reflect.apply(session[name], session, args)
    }
  patches.replace(Client.prototype, {
    connect: toSession('connect'),
    query: toSession('query'),
    end: toSession('end'),
  })
  // A pool such as Knex's drops a client that has ended, and makes a real one.
  patches.onRestore(() => {
    for (const session of open) session.cut()
  })
}

function patchPools(
  prototype: Methods<RealPool>,
  Client: PgClientClass,
  sessions: Sessions,
  patches: Patches,
): void {
  const methods = { connect: prototype.connect, query: prototype.query, end: prototype.end }
  const watchers = new WeakMap<RealPool, WatchedPool>()
  const watch = (pool: RealPool): WatchedPool => {
    // A class that is not pg's would open a socket.
    if (pool.Client !== Client && !(pool.Client.prototype instanceof Client))
      patches.replace(pool, { Client })
    const target = patches.targetFor('postgres', () => placeOf(new pool.Client(pool.options)))
    const watcher = new WatchedPool(pool, target, { methods, sessionOf: (client) => sessions.get(client) })
    watchers.set(pool, watcher)
    patches.onRestore(() => watcher.leave())
    return watcher
  }
  const toWatcher = (name: keyof Methods<RealPool>) =>
    function (this: RealPool, ...args: [unknown]): unknown {
      if (!isRealConnectionWanted()) return (watchers.get(this) ?? watch(this))[name](...args)
      watchers.get(this)?.removeIdle((session) => !session)
      return methods[name].apply(this, args)
    }
  patches.replace(prototype, {
    connect: toWatcher('connect'),
    query: toWatcher('query'),
    end: toWatcher('end'),
  })
}

// pg reads a connection string that is only a name as a database on the host `base`.
function placeOf({ host, port, database }: PgClient): Dsn {
  return host === 'base' ? database : { host, port, database }
}
