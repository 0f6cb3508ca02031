import type { EventEmitter } from 'node:events'
import { type Dsn, type Mock, Pool, type Target, targetOf } from '@ts-sqlmock/core'
import type { Pool as RealPool } from 'mysql2'
import { type Callback, settle } from '../stand-in-support.ts'
import { Formatting } from './formatting.ts'
import { type MysqlConfig, MysqlConnection } from './mysql-connection.ts'
import { MysqlQuery, type Outcome } from './mysql-query.ts'
import { PromisePool } from './promises.ts'

/** A stand-in for a mysql2 pool. For an intercepted one, events go out from that `owner`. */
export class MysqlPool extends Formatting {
  readonly config: { connectionConfig: MysqlConfig }
  readonly #target: Target
  readonly #owner: EventEmitter
  readonly #pool: Pool<MysqlConnection>
  #isEnded = false

  constructor(target: Target, config: MysqlConfig, owner?: EventEmitter) {
    super()
    this.config = { connectionConfig: config }
    this.#target = target
    this.#owner = owner ?? this
    this.#pool = new Pool(target, () => new MysqlConnection(target, config))
  }

  getConnection(callback: Callback<[MysqlConnection]>): void {
    settle(this.#acquire(), callback, null)
  }

  releaseConnection(connection: MysqlConnection): void {
    connection.release?.()
  }

  query(...args: unknown[]): MysqlQuery {
    return new MysqlQuery(args, (options, stream) =>
      this.#lend((connection) => connection.run(options, { stream })),
    )
  }

  execute(...args: unknown[]): MysqlQuery {
    return new MysqlQuery(args, (options, stream) =>
      this.#lend((connection) => connection.runPrepared(options, stream)),
    )
  }

  end(callback: Callback = () => {}): void {
    const closed = this.#isEnded
      ? Promise.resolve()
      : this.#pool.close((connection) => connection.closeStatements())
    this.#isEnded = true
    settle(closed, callback)
  }

  promise(): PromisePool {
    return new PromisePool(this)
  }

  async #acquire(): Promise<MysqlConnection> {
    if (this.#isEnded) throw new Error('Pool is closed.')
    this.#target.require()
    const connection = await this.#pool.acquire()
    if (!connection.release) this.#owner.emit('connection', connection)
    let isReleased = false
    connection.release = () => {
      if (isReleased) return
      isReleased = true
      if (connection.stream.destroyed) return void this.#pool.remove(connection)
      this.#pool.release(connection)
      this.#owner.emit('release', connection)
    }
    this.#owner.emit('acquire', connection)
    return connection
  }

  async #lend(use: (connection: MysqlConnection) => Promise<Outcome>): Promise<Outcome> {
    const connection = await this.#acquire()
    try {
      return await use(connection)
    } finally {
      connection.release?.()
    }
  }
}

/**
 * A stand-in for a mysql2 pool that talks to a mock, or to whichever is registered for a DSN.
 * @example const pool = mockPool(mock).promise()
 */
export function mockPool(mockOrDsn: Mock | Dsn): RealPool {
  return new MysqlPool(targetOf(mockOrDsn, 'mysql'), {
    namedPlaceholders: true,
    multipleStatements: true,
  }) as unknown as RealPool
}
