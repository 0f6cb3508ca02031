import type { Borrower, Dialect, Target } from '@ts-sqlmock/core'
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  MysqlDriver,
  PostgresDriver,
  type QueryCompiler,
  SqliteDriver,
  type TransactionSettings,
} from 'kysely'
import { KyselyConnection } from './kysely-connection.ts'
import { KyselyPool } from './kysely-pool.ts'
import type { RealKysely } from './real-kysely.ts'
import { watchWaitsForStreams } from './stream-waits.ts'

type Compile = QueryCompiler['compileQuery']
type Control = Pick<
  Driver,
  'beginTransaction' | 'commitTransaction' | 'savepoint' | 'rollbackToSavepoint' | 'releaseSavepoint'
>

const ours = (connection: DatabaseConnection): KyselyConnection => connection as KyselyConnection

// The real drivers' own methods write the transaction control, so that it is theirs in every version.
const CONTROLS: Record<Dialect, Control> = {
  postgres: PostgresDriver.prototype,
  mysql: MysqlDriver.prototype,
  sqlite: SqliteDriver.prototype,
  mssql: {
    beginTransaction: (connection) => ours(connection).sendControl('begin'),
    commitTransaction: (connection) => ours(connection).sendControl('commit'),
    savepoint: (connection, name) => ours(connection).sendControl('savepoint', name),
    rollbackToSavepoint: (connection, name) => ours(connection).sendControl('rollbackTo', name),
  },
}

/** A Kysely driver whose connections are the mock's. */
export class KyselyDriver implements Driver {
  readonly #target: Target
  readonly #dialect: Dialect
  readonly #control: Control
  readonly #pool: KyselyPool
  readonly #real: RealKysely | undefined
  #firstBorrower: Borrower | undefined = undefined

  constructor(target: Target, real: RealKysely | undefined) {
    this.#target = target
    this.#dialect = target.dialect
    this.#control = CONTROLS[target.dialect]
    this.#pool = new KyselyPool(target, real)
    this.#real = real
  }

  // Kysely awaits this before its first acquire, by when the caller has left the stack.
  async init(): Promise<void> {
    this.#firstBorrower = this.#pool.borrower()
    watchWaitsForStreams()
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    const pool = this.#pool
    const borrower = this.#firstBorrower?.site ? this.#firstBorrower : pool.borrower()
    const waits = pool.isFull
    this.#firstBorrower = undefined
    const held = pool.acquire(undefined, borrower)
    return new KyselyConnection(pool, held instanceof Promise && !waits ? await held : held)
  }

  async releaseConnection(connection: KyselyConnection): Promise<void> {
    const released = connection.release(true)
    if (released) await released
  }

  beginTransaction(connection: KyselyConnection, settings: TransactionSettings): Promise<void> {
    if (settings.isolationLevel || settings.accessMode) connection.settings = settings
    return orGiveUp(connection, this.#control.beginTransaction(connection, settings))
  }

  commitTransaction(connection: KyselyConnection): Promise<void> {
    const sent = this.#control.commitTransaction(connection)
    // Kysely keeps this one too, until a rollback. Most code sends none, so it is a leak only for who asks.
    return this.#target.find()?.settings.monitorConnections ? sent : orGiveUp(connection, sent)
  }

  rollbackTransaction(connection: KyselyConnection): Promise<void> {
    const isText = this.#dialect !== 'mssql'
    const sent = isText
      ? connection.executeQuery(CompiledQuery.raw('rollback'))
      : connection.sendControl('rollback')
    return orGiveUp(connection, sent)
  }

  async savepoint(connection: KyselyConnection, name: string, compile: Compile): Promise<void> {
    await this.#control.savepoint?.(connection, name, compile)
  }

  async rollbackToSavepoint(connection: KyselyConnection, name: string, compile: Compile): Promise<void> {
    await this.#control.rollbackToSavepoint?.(connection, name, compile)
  }

  async releaseSavepoint(connection: KyselyConnection, name: string, compile: Compile): Promise<void> {
    if (!this.#control.releaseSavepoint)
      throw new Error('The `releaseSavepoint` method is not supported by this driver')
    await this.#control.releaseSavepoint(connection, name, compile)
  }

  async destroy(): Promise<void> {
    try {
      await this.#pool.close()
    } finally {
      await this.#real?.close()
    }
  }
}

// Some versions of Kysely keep the connection after such a failure. No application can help that, so it is no leak.
async function orGiveUp(connection: KyselyConnection, control: Promise<unknown>): Promise<void> {
  try {
    await control
  } catch (error) {
    await connection.release(false)
    throw error
  }
}
