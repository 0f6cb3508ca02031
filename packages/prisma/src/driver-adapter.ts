import { type Dialect, Pool, type Target } from '@ts-sqlmock/core'
import { adapterError, isAdapterError } from './errors.ts'
import { PrismaConnection } from './prisma-connection.ts'
import {
  type AdapterTransaction,
  type ConnectionInfo,
  type DriverAdapter,
  PROVIDERS,
  type Provider,
  type SqlQuery,
  type SqlResultSet,
} from './prisma-types.ts'
import type { RealPrisma } from './real-prisma.ts'

export const ADAPTER_NAME = 'ts-sqlmock'
const MOST_MSSQL_BINDINGS = 2098

/** What a Prisma client holds between `$connect()` and `$disconnect()`. */
export class MockDriverAdapter implements DriverAdapter {
  readonly provider: Provider
  readonly adapterName: string = ADAPTER_NAME
  readonly #dialect: Dialect
  readonly #schema: string | undefined
  readonly #real: RealPrisma | undefined
  readonly #pool: Pool<PrismaConnection>
  #connectError: unknown = undefined

  constructor(target: Target, schema: string | undefined, real: RealPrisma | undefined) {
    this.provider = PROVIDERS[target.dialect]
    this.#dialect = target.dialect
    this.#schema = schema
    this.#real = real
    this.#pool = new Pool(target, () => new PrismaConnection(target, real?.lease()))
  }

  async connect(): Promise<this> {
    try {
      this.#pool.release(await this.#pool.acquire())
    } catch (error) {
      // A real adapter connects at its first call, which is also the only place where Prisma maps its errors.
      if (!isAdapterError(error)) throw error
      this.#connectError = error
    }
    return this
  }

  queryRaw(query: SqlQuery): Promise<SqlResultSet> {
    return this.#withConnection((connection) => connection.queryRaw(query))
  }

  executeRaw(query: SqlQuery): Promise<number> {
    return this.#withConnection((connection) => connection.executeRaw(query))
  }

  executeScript(script: string): Promise<void> {
    return this.#withConnection((connection) => connection.executeScript(script))
  }

  async startTransaction(isolationLevel?: string): Promise<AdapterTransaction> {
    if (this.#dialect === 'sqlite' && isolationLevel && isolationLevel !== 'SERIALIZABLE') {
      throw adapterError({ kind: 'InvalidIsolationLevel', level: isolationLevel })
    }
    const connection = await this.#acquire()
    const release = (): Promise<void> | undefined => this.#release(connection)
    try {
      await connection.control({ kind: 'begin', isolationLevel })
    } catch (error) {
      await release()
      throw error
    }
    const transaction: AdapterTransaction = {
      provider: this.provider,
      adapterName: ADAPTER_NAME,
      options: { usePhantomQuery: true },
      queryRaw: (query) => connection.queryRaw(query),
      executeRaw: (query) => connection.executeRaw(query),
      commit: () => connection.control({ kind: 'commit' }).finally(release),
      rollback() {
        // After a timeout Prisma rolls back while an answer may still be held.
        connection.connection.hurry()
        return connection.control({ kind: 'rollback' }).finally(release)
      },
      createSavepoint: (savepoint) => connection.control({ kind: 'savepoint', savepoint }),
      rollbackToSavepoint: (savepoint) => connection.control({ kind: 'rollbackTo', savepoint }),
    }
    if (this.#dialect !== 'mssql')
      transaction.releaseSavepoint = (savepoint) => connection.control({ kind: 'release', savepoint })
    return transaction
  }

  getConnectionInfo(): ConnectionInfo {
    const info: ConnectionInfo = { supportsRelationJoins: this.#dialect === 'postgres' }
    if (this.#schema !== undefined) info.schemaName = this.#schema
    if (this.#dialect === 'mssql') info.maxBindValues = MOST_MSSQL_BINDINGS
    return info
  }

  async dispose(): Promise<void> {
    try {
      await this.#pool.close()
    } finally {
      await this.#real?.close()
    }
  }

  #acquire(): PrismaConnection | Promise<PrismaConnection> {
    const error = this.#connectError
    this.#connectError = undefined
    if (error) throw error
    return this.#pool.acquire()
  }

  #release(connection: PrismaConnection): Promise<void> | undefined {
    this.#pool.release(connection)
    return connection.lease?.release()
  }

  async #withConnection<T>(use: (connection: PrismaConnection) => Promise<T>): Promise<T> {
    const acquired = this.#acquire()
    const connection = acquired instanceof Promise ? await acquired : acquired
    try {
      return await use(connection)
    } finally {
      this.#release(connection)
    }
  }
}
