import { type Dialect, Pool, type Target } from '@ts-sqlmock/core'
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
import type { RealKysely } from './real-kysely.ts'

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
  readonly #dialect: Dialect
  readonly #control: Control
  readonly #pool: Pool<KyselyConnection>
  readonly #real: RealKysely | undefined

  constructor(target: Target, real: RealKysely | undefined) {
    this.#dialect = target.dialect
    this.#control = CONTROLS[target.dialect]
    this.#pool = new Pool(target, () => new KyselyConnection(target, real?.lease()))
    this.#real = real
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    return this.#pool.acquire()
  }

  async releaseConnection(connection: KyselyConnection): Promise<void> {
    if (connection.lease) await connection.lease.release()
    this.#pool.release(connection)
  }

  beginTransaction(connection: KyselyConnection, settings: TransactionSettings): Promise<void> {
    if (settings.isolationLevel || settings.accessMode) connection.settings = settings
    return this.#control.beginTransaction(connection, settings)
  }

  commitTransaction(connection: KyselyConnection): Promise<void> {
    return this.#control.commitTransaction(connection)
  }

  async rollbackTransaction(connection: KyselyConnection): Promise<void> {
    if (this.#dialect === 'mssql') await connection.sendControl('rollback')
    else await connection.executeQuery(CompiledQuery.raw('rollback'))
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
