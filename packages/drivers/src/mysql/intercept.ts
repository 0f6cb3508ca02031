import { type Mock, optionalModule, SqlMockError, type Target } from '@ts-sqlmock/core'
import { type Interception, interceptCopies } from '../interception/intercept-copies.ts'
import { loadedModules } from '../interception/loaded-modules.ts'
import { divertStream, MYSQL_COPIES, type MysqlCopy, socketClassOf } from '../interception/mysql-copies.ts'
import { moduleOf, type Patches } from '../interception/patches.ts'
import { isRealConnectionWanted } from '../interception/real-connection.ts'
import type { Host, MysqlConfig } from './commands.ts'
import { keepingReader } from './deliver.ts'
import { Link, linkOf } from './link.ts'
import { OVERSEEN_METHODS, PoolOverseer } from './pool-overseer.ts'
import type { OverseenPool } from './pool-shape.ts'
import { Query } from './query.ts'
import { ownConnections, RealLine } from './real.ts'

type TargetOf = (config: MysqlConfig) => Target

interface Mysql2 extends MysqlCopy {
  createPool(config: object): { pool?: object }
}

/**
 * Sends every mysql2 pool and every new connection to the mock registered for its DSN, or to the one given.
 * It takes `mysql2` or `mysql2/promise`, and either holds for both, in every copy of mysql2.
 * @example using interception = intercept(mysql)
 */
export function intercept(mysql2: object, mock?: Mock): Interception {
  const copy = callbackModuleOf(moduleOf<Mysql2>(mysql2))
  return interceptCopies<MysqlCopy>({ ...MYSQL_COPIES, patch }, { subject: copy.Connection, copy }, mock)
}

// mysql2's own connections, pools, clusters and promise wrappers all run. Only the socket and its server give way.
function patch(copy: MysqlCopy, patches: Patches): void {
  const targetOf: TargetOf = ({ host, port, database }) =>
    patches.targetFor('mysql', () => ({ host, port, database }))
  linkConnections(copy, patches, targetOf)
  overseePools(copy, patches, targetOf)
  // Both say the same of an `await` that would wait for nothing.
  const query = Reflect.get(copy.Connection, 'createQuery')('', undefined, undefined, {})
  patches.replace(Object.getPrototypeOf(query), Object.fromEntries([['then', Query.prototype.then]]))
  patches.replace(Object.getPrototypeOf(query), { stream: keepingReader(query.stream) })
}

function linkConnections({ Connection }: MysqlCopy, patches: Patches, targetOf: TargetOf): void {
  const { prototype } = socketClassOf(Connection) as { prototype: object }
  const open = new Set<Host>()
  divertStream<MysqlConfig>(prototype, (connection, config) => {
    if (isRealConnectionWanted()) return undefined
    const host = connection as Host
    const real = new RealLine(ownConnections(Connection, config), false)
    open.add(host)
    return new Link(host, targetOf(config), { real, isIntercepted: true }).socket.once('close', () =>
      open.delete(host),
    )
  })
  patches.onRestore(() => {
    Reflect.deleteProperty(prototype, 'config')
    for (const host of open) {
      linkOf(host)?.shut()
      host.destroy()
    }
  })
}

function overseePools({ Pool: { prototype } }: MysqlCopy, patches: Patches, targetOf: TargetOf): void {
  const overseers = new Map<OverseenPool, PoolOverseer>()
  for (const name of OVERSEEN_METHODS) {
    const real = Reflect.get(prototype, name)
    patches.replace(prototype, {
      [name](this: OverseenPool, ...args: unknown[]): unknown {
        if (isRealConnectionWanted()) return real.apply(this, args)
        const overseer = overseers.get(this) ?? new PoolOverseer(this, targetOf(this.config.connectionConfig))
        overseers.set(this, overseer)
        return overseer[name](args, (...own) => withRealTicks(() => real.apply(this, own)))
      },
    })
  }
  const sweepIdle = Reflect.get(prototype, '_removeIdleTimeoutConnections')
  patches.replace(prototype, {
    _removeIdleTimeoutConnections(this: { _removeIdleTimeoutConnectionsTimer?: NodeJS.Timeout }): void {
      sweepIdle.call(this)
      this._removeIdleTimeoutConnectionsTimer?.unref?.()
    },
  })
  patches.onRestore(() => {
    for (const overseer of overseers.values()) overseer.dismiss()
  })
}

/** Jest's fake timers take `process.nextTick` too, which the pool hands out its connections with. */
function withRealTicks<T>(use: () => T): T {
  const { nextTick } = process
  if (!('clock' in nextTick || '_isMockFunction' in nextTick)) return use()
  process.nextTick = (callback, ...args) => void Promise.resolve().then(() => callback(...args))
  try {
    return use()
  } finally {
    process.nextTick = nextTick
  }
}

function callbackModuleOf(given: Partial<Mysql2>): MysqlCopy {
  if (given.ConnectionConfig && given.Connection && given.Pool) return given as Mysql2
  // A pool opens nothing until it is used, and shows which copy of mysql2 the promise module is made of.
  const pool = typeof given.createPool === 'function' ? given.createPool({}).pool : undefined
  const isItsCopy = ({ Pool }: MysqlCopy): boolean => Object.getPrototypeOf(pool) === Pool.prototype
  const installed = pool && optionalModule<Mysql2>('mysql2')
  const copy =
    pool &&
    [installed ?? [], loadedModules(MYSQL_COPIES.files).flatMap(MYSQL_COPIES.copiesIn)].flat().find(isItsCopy)
  if (copy) return copy
  throw new SqlMockError("intercept() takes the mysql2 module: import mysql from 'mysql2'.")
}
