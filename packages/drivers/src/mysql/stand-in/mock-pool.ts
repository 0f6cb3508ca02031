import { EventEmitter } from 'node:events'
import { type Dsn, isObject, type Mock, misuse, optionalModule, targetOfAdapter } from '@ts-sqlmock/core'
import type { PoolOptions, Pool as RealPool } from 'mysql2'
import { hide } from '../commands.ts'
import { OVERSEEN_METHODS, PoolOverseer } from '../pool-overseer.ts'
import type { OverseenPool } from '../pool-shape.ts'
import { RealLine, realPool } from '../real.ts'
import { PoolConnection } from './connection.ts'
import { Pool, type PoolConfig } from './pool.ts'
import { PromiseConnection, PromisePool } from './promises.ts'

const CLASSES = {
  'lib/pool.js': Pool,
  'lib/pool_connection.js': PoolConnection,
  'lib/promise/pool.js': PromisePool,
  'lib/promise/pool_connection.js': PromiseConnection,
}

/**
 * A stand-in for a mysql2 pool that talks to a mock, or to whichever is registered for a DSN. It takes mysql2's own
 * options. Left out, there is no limit, and named placeholders and several statements are allowed. `real` returns the
 * pool that the application would have used, and is called only when one is needed.
 * @example const pool = mockPool(mock, { connectionLimit: 2 }).promise()
 */
export function mockPool(
  mockOrDsn: Mock | Dsn,
  options: PoolOptions & { real?: () => object } = {},
): RealPool {
  if (!isObject(options as unknown)) throw misuse("mockPool()'s options must be an object", typeof options)
  const { real: open, ...own } = options
  const target = targetOfAdapter('mockPool()', mockOrDsn, { dialect: 'mysql', real: open })
  passForInstalled()
  const real = open && realPool(open)
  const config = readConfig(own)
  const naming = own.namedPlaceholders === undefined ? 'if any' : undefined
  const pool = new Pool(config, (owner) => {
    const line = real && new RealLine(real, true)
    return new PoolConnection(
      owner,
      target,
      { ...config.connectionConfig },
      { real: line, isIntercepted: false, naming },
    )
  })
  const overseer = new PoolOverseer(pool as OverseenPool, target)
  for (const name of OVERSEEN_METHODS) {
    const method = pool[name] as (...args: unknown[]) => unknown
    const proceed = method.bind(pool)
    hide(pool, name, (...args: unknown[]) => overseer[name](args, proceed))
  }
  const { end } = pool
  if (real)
    hide(pool, 'end', (done?: (error: unknown) => void) =>
      end((error) => real.close().then(() => done?.(error), done)),
    )
  return pool as unknown as RealPool
}

function readConfig(given: PoolOptions): PoolConfig {
  const { connectionLimit = 0, queueLimit = 0, waitForConnections = true, multipleStatements = true } = given
  const options = { ...given, connectionLimit, queueLimit, waitForConnections, multipleStatements }
  const Installed = optionalModule<new (options: object) => PoolConfig>('mysql2', 'lib/pool_config.js')
  return Installed
    ? new Installed(options)
    : { ...options, connectionConfig: { host: 'localhost', port: 3306, ...options } }
}

/** Makes the stand-ins instances of mysql2's classes, where it is installed. They keep all their own methods. */
function passForInstalled(): void {
  for (const [file, { prototype }] of Object.entries(CLASSES)) {
    const Installed = optionalModule<new () => object>('mysql2', file)
    if (!Installed || prototype instanceof Installed) continue
    const inherited = {}
    for (
      let each = Object.getPrototypeOf(prototype);
      each !== EventEmitter.prototype;
      each = Object.getPrototypeOf(each)
    )
      Object.assign(inherited, { ...Object.getOwnPropertyDescriptors(each), ...inherited })
    Object.setPrototypeOf(prototype, Object.create(Installed.prototype, inherited))
  }
}
