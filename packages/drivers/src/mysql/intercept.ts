import type { EventEmitter } from 'node:events'
import { type Mock, optionalModule, SqlMockError, type Target } from '@ts-sqlmock/core'
import { type Interception, moduleOf, Patches } from '../interception/patches.ts'
import { Formatting } from './formatting.ts'
import { type MysqlConfig, MysqlConnection } from './mysql-connection.ts'
import { MysqlPool } from './mysql-pool.ts'

interface RealPool extends EventEmitter {
  config: { connectionConfig: MysqlConfig }
}

interface Mysql2 {
  Connection: { prototype: object }
  Pool: { prototype: object }
  ConnectionConfig: unknown
  createPool(config: object): { pool?: object }
}

const POOL_METHODS = ['getConnection', 'releaseConnection', 'query', 'execute', 'end'] as const

/**
 * Sends every mysql2 pool and every new connection to the mock registered for its DSN, or to the one given.
 * It takes `mysql2` or `mysql2/promise`, and either holds for both.
 * @example using interception = intercept(mysql)
 */
export function intercept(mysql2: object, mock?: Mock): Interception {
  const { Connection, Pool } = callbackModuleOf(moduleOf<Mysql2>(mysql2))
  const patches = new Patches(Connection, mock, 'mysql')
  const targetOf = ({ host, port, database }: MysqlConfig): Target =>
    patches.targetFor('mysql', () => ({ host, port, database }))

  // mysql2's promise wrapper calls some of the real methods on whatever connection it holds.
  Object.setPrototypeOf(Formatting.prototype, Connection.prototype)
  // The socket is opened by the constructor of the base class, so that is what has to give way.
  const Base: object = Object.getPrototypeOf(Connection)
  const open = new Set<MysqlConnection>()
  function StandInBase({ config }: { config: MysqlConfig }): MysqlConnection {
    const connection = new MysqlConnection(targetOf(config), config)
    open.add(connection.once('end', () => open.delete(connection)))
    return connection.open()
  }
  Object.setPrototypeOf(Connection, Object.setPrototypeOf(StandInBase, Base))
  patches.onRestore(() => {
    Object.setPrototypeOf(Connection, Base)
    for (const connection of open) connection.destroy()
  })

  const standIns = new WeakMap<RealPool, MysqlPool>()
  const toStandIn = (name: (typeof POOL_METHODS)[number]) =>
    function (this: RealPool, ...args: unknown[]): unknown {
      const { connectionConfig } = this.config
      const standIn = standIns.get(this) ?? new MysqlPool(targetOf(connectionConfig), connectionConfig, this)
      standIns.set(this, standIn)
      return Reflect.apply(standIn[name], standIn, args)
    }
  patches.replace(Pool.prototype, Object.fromEntries(POOL_METHODS.map((name) => [name, toStandIn(name)])))
  return patches.toInterception()
}

function callbackModuleOf(given: Partial<Mysql2>): Mysql2 {
  if (given.ConnectionConfig && given.Connection && given.Pool) return given as Mysql2
  // A pool opens nothing until it is used, and shows which copy of mysql2 the promise module is made of.
  const pool = typeof given.createPool === 'function' ? given.createPool({}).pool : undefined
  const installed = optionalModule<Mysql2>('mysql2')
  if (pool && installed && Object.getPrototypeOf(pool) === installed.Pool.prototype) return installed
  throw new SqlMockError("intercept() takes the mysql2 module: import mysql from 'mysql2'.")
}
