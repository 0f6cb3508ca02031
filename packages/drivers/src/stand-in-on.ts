import type { Connection, Target } from '@ts-sqlmock/core'
import { PoolConnection } from './mysql/stand-in/connection.ts'
import { PgSession } from './pg/pg-session.ts'
import { standInClient } from './pg/stand-in-client.ts'
import type { DriverOptions } from './profile.ts'
import { Database } from './sqlite/sqlite-database.ts'

const NO_POOL = { _closed: true, releaseConnection(): void {}, _removeConnection(): void {} }

const STAND_INS = {
  pg(target: Target, { user, host, port, database, query_timeout }: DriverOptions = {}): object {
    const Client = standInClient(() => session)
    // Only these: for others, such as a certificate's path, pg would read a file.
    const client = new Client({ user, host, port, database, query_timeout })
    const session: PgSession = new PgSession(target, client, {})
    session.connect(() => {})
    return client
  },
  mysql2(target: Target, options: DriverOptions = { multipleStatements: true }): object {
    const config = { host: 'localhost', port: 3306, ...options }
    return new PoolConnection(NO_POOL, target, config, { real: undefined, isIntercepted: false })
  },
  'better-sqlite3': (target: Target, options?: DriverOptions): object =>
    new Database(target, { name: ':memory:', readonly: options?.readonly === true }),
}

export type StandInName = keyof typeof STAND_INS

/** The driver's own connection object, for an ORM that hands it to the application. It shares `connection`. */
export function standInOn(connection: Connection, name: StandInName): object {
  return STAND_INS[name](connection.asTarget, connection.driver.options)
}
