import {
  type Answer,
  type Dialect,
  Pool,
  type PoolOptions,
  type Request,
  type Target,
} from '@ts-sqlmock/core'
import { type DriverOptions, lostCall, timeoutOf } from '@ts-sqlmock/drivers'
import { decodeArguments } from './arguments.ts'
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
import { prismaProfile } from './profile.ts'
import type { RealPrisma } from './real-prisma.ts'

/** What is known of the real adapter that one stands in for. */
export interface AdapterSetup {
  adapterName: string
  schema: string | undefined
  real: RealPrisma | undefined
  /** The application gave `real` to Prisma, and the test did not give it to us. */
  isIntercepted?: boolean
  /** Its driver's config. */
  options?: DriverOptions | undefined
  usesTextProtocol?: boolean
  pool?: PoolOptions
}

const MOST_MSSQL_BINDINGS = 2098
const ONE_CONNECTION: PoolOptions = { max: 1, isEmbedded: true }
/** Among an answer's details, where a recording keeps that Prisma was told so. */
const JOINS = 'relationJoins'

/** What a Prisma client holds between `$connect()` and `$disconnect()`. */
export class MockDriverAdapter implements DriverAdapter {
  readonly provider: Provider
  readonly adapterName: string
  readonly #target: Target
  readonly #dialect: Dialect
  readonly #schema: string | undefined
  readonly #real: RealPrisma | undefined
  readonly #pool: Pool<PrismaConnection>
  #connectError: unknown = undefined
  #isUsed = false
  #isDisposed = false
  /** Whether a MySQL server has said that it can join relations. */
  #canJoin = false

  constructor(target: Target, setup: AdapterSetup) {
    const { dialect } = target
    const { real, options, isIntercepted } = setup
    const profile = prismaProfile(dialect, options, setup.usesTextProtocol)
    const timeout = dialect === 'postgres' ? timeoutOf(dialect, options) : undefined
    const create = (): PrismaConnection => {
      const lease = real?.lease()
      const run = lease && ((request: Request) => lease.run(request).then((answer) => this.#noting(answer)))
      const driver = {
        front: 'prisma' as const,
        mayMerge: true,
        real: run,
        realOnlyWhenAsked: isIntercepted,
        ...profile,
      }
      return new PrismaConnection(target, driver, lease, timeout)
    }
    this.provider = PROVIDERS[dialect]
    this.adapterName = setup.adapterName
    this.#target = target
    this.#dialect = dialect
    this.#schema = setup.schema
    this.#real = real
    this.#pool = new Pool(target, create, dialect === 'sqlite' ? ONE_CONNECTION : setup.pool)
  }

  async connect(): Promise<this> {
    if (this.#dialect === 'mysql') this.#canJoin = await this.#askAboutJoins()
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
    return this.#withConnection((connection) => connection.queryRaw(query), query)
  }

  executeRaw(query: SqlQuery): Promise<number> {
    return this.#withConnection((connection) => connection.executeRaw(query), query)
  }

  executeScript(script: string): Promise<void> {
    return this.#withConnection((connection) => connection.executeScript(script))
  }

  async startTransaction(isolationLevel?: string): Promise<AdapterTransaction> {
    if (this.#dialect === 'sqlite' && isolationLevel && isolationLevel !== 'SERIALIZABLE') {
      throw adapterError({ kind: 'InvalidIsolationLevel', level: isolationLevel })
    }
    const connection = await this.#acquire(true)
    const release = (): Promise<void> | undefined => this.#release(connection)
    try {
      await connection.control({ kind: 'begin', isolationLevel })
    } catch (error) {
      await release()
      throw error
    }
    const transaction: AdapterTransaction = {
      provider: this.provider,
      adapterName: this.adapterName,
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
    const info: ConnectionInfo = { supportsRelationJoins: this.#dialect === 'postgres' || this.#canJoin }
    if (this.#schema !== undefined) info.schemaName = this.#schema
    if (this.#dialect === 'mssql') info.maxBindValues = MOST_MSSQL_BINDINGS
    return info
  }

  async dispose(): Promise<void> {
    this.#isDisposed = true
    try {
      await this.#pool.close()
    } finally {
      await this.#real?.close()
    }
  }

  // Prisma asks once, before its first statement, so a database that is going to answer has to be opened now.
  async #askAboutJoins(): Promise<boolean> {
    const answerer = this.#target.find()?.run.answerer
    if (!answerer?.isLive) return answerer?.detail?.(JOINS) === true
    // If it cannot be opened, the first call that needs it says so.
    const real = await this.#real?.open().catch(() => undefined)
    return real?.getConnectionInfo?.().supportsRelationJoins === true
  }

  #noting(answer: Answer): Answer {
    return this.#canJoin ? { ...answer, details: { ...answer.details, [JOINS]: true } } : answer
  }

  #acquire(forTransaction: boolean, query?: SqlQuery): PrismaConnection | Promise<PrismaConnection> {
    const error = this.#connectError
    this.#connectError = undefined
    if (error) throw error
    // SQLite's adapter keeps transactions in line, and lets any other statement through.
    if (this.#dialect === 'sqlite' && !forTransaction) return this.#pool.acquireAtOnce()
    return this.#pool.acquire(() =>
      forTransaction
        ? { kind: 'begin' }
        : query && { sql: query.sql, ...decodeArguments(query, this.#dialect) },
    )
  }

  #release(connection: PrismaConnection): Promise<void> | undefined {
    this.#isUsed = true
    this.#pool.release(connection)
    return connection.lease?.release()
  }

  async #withConnection<T>(use: (connection: PrismaConnection) => Promise<T>, query?: SqlQuery): Promise<T> {
    const acquired = this.#acquire(false, query)
    const connection = acquired instanceof Promise ? await acquired : acquired
    try {
      const outcome = use(connection)
      if (this.#dialect === 'postgres' && this.#isUsed) await this.#assertNotOvertaken(outcome, query)
      return await outcome
    } finally {
      this.#release(connection)
    }
  }

  // pg hands out an idle connection in a later tick, and not at all if its pool has ended by then.
  async #assertNotOvertaken(outcome: Promise<unknown>, query: SqlQuery | undefined): Promise<void> {
    await undefined
    if (!this.#isDisposed) return
    outcome.catch(() => {})
    throw lostCall(this.#target, query?.sql ?? '', '$disconnect()')
  }
}
