import type { EventEmitter } from 'node:events'
import { type Mock, optionalModule, SqlMockError, type Target } from '@ts-sqlmock/core'
import { type Interception, interceptCopies } from '../interception/intercept-copies.ts'
import { loadedModules } from '../interception/loaded-modules.ts'
import { MYSQL_COPIES, type MysqlCopy, socketClassOf } from '../interception/mysql-copies.ts'
import { moduleOf, type Patches } from '../interception/patches.ts'
import { isRealConnectionWanted } from '../interception/real-connection.ts'
import { Formatting } from './formatting.ts'
import { type MysqlConfig, MysqlConnection } from './mysql-connection.ts'
import { MysqlPool } from './mysql-pool.ts'

interface RealPool extends EventEmitter {
  config: { connectionConfig: MysqlConfig }
}

interface Mysql2 extends MysqlCopy {
  createPool(config: object): { pool?: object }
}

const POOL_METHODS = ['getConnection', 'releaseConnection', 'query', 'execute', 'end'] as const

/**
 * Sends every mysql2 pool and every new connection to the mock registered for its DSN, or to the one given.
 * It takes `mysql2` or `mysql2/promise`, and either holds for both, in every copy of mysql2.
 * @example using interception = intercept(mysql)
 */
export function intercept(mysql2: object, mock?: Mock): Interception {
  const copy = callbackModuleOf(moduleOf<Mysql2>(mysql2))
  // mysql2's promise wrapper calls some of the real methods on whatever connection it holds.
  Object.setPrototypeOf(Formatting.prototype, copy.Connection.prototype)
  return interceptCopies<MysqlCopy>({ ...MYSQL_COPIES, patch }, { subject: copy.Connection, copy }, mock)
}

function patch(copy: MysqlCopy, patches: Patches): void {
  const { Connection, ConnectionConfig, Pool } = copy
  const targetOf = ({ host, port, database }: MysqlConfig): Target =>
    patches.targetFor('mysql', () => ({ host, port, database }))

  const open = new Set<MysqlConnection>()
  const connect = (config: MysqlConfig): MysqlConnection => {
    const connection = new MysqlConnection(targetOf(config), config)
    open.add(connection.once('end', () => open.delete(connection)))
    return connection.open()
  }
  patches.onRestore(() => {
    for (const connection of open) connection.destroy()
  })

  if (socketClassOf(Connection) === (Connection as object)) {
    // Before 3.11.5 there is no base class to replace. What does not come through the module is refused.
    for (const name of ['createConnection', 'connect']) {
      patches.wrap(copy, name, (real, _, [options]) =>
        isRealConnectionWanted() ? real() : connect(new ConnectionConfig(options)),
      )
    }
  } else {
    // The socket is opened by the constructor of the base class, so that is what has to give way.
    const Base = Object.getPrototypeOf(Connection)
    function StandInBase(options: { config: MysqlConfig & { isServer?: boolean } }): object {
      const isReal = options.config.isServer || isRealConnectionWanted()
      return isReal ? Reflect.construct(Base, [options], new.target) : connect(options.config)
    }
    Object.setPrototypeOf(Connection, Object.setPrototypeOf(StandInBase, Base))
    patches.onRestore(() => Object.setPrototypeOf(Connection, Base))
  }

  const standIns = new WeakMap<RealPool, MysqlPool>()
  const toStandIn = (name: (typeof POOL_METHODS)[number], real = Reflect.get(Pool.prototype, name)) =>
    function (this: RealPool, ...args: unknown[]): unknown {
      if (isRealConnectionWanted()) return real.apply(this, args)
      const { connectionConfig } = this.config
      const standIn = standIns.get(this) ?? new MysqlPool(targetOf(connectionConfig), connectionConfig, this)
      standIns.set(this, standIn)
      return Reflect.apply(standIn[name], standIn, args)
    }
  patches.replace(Pool.prototype, Object.fromEntries(POOL_METHODS.map((name) => [name, toStandIn(name)])))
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
