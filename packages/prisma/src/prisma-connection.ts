import { Connection, type Driver, type Reply, type Request, type Target } from '@ts-sqlmock/core'
import type { RealLease } from '@ts-sqlmock/drivers'
import { decodeArguments } from './arguments.ts'
import { throughPrisma } from './errors.ts'
import { findLostRows } from './join-keys.ts'
import type { PrismaCall, SqlQuery, SqlResultSet } from './prisma-types.ts'
import { toResultSet } from './result-set.ts'

const CONTROL: PrismaCall = { method: 'control' }

/** One connection of the adapter's pool. */
export class PrismaConnection {
  readonly connection: Connection
  readonly lease: RealLease<unknown> | undefined
  readonly #target: Target
  readonly #timeout: Request['timeout']

  constructor(
    target: Target,
    driver: Driver,
    lease: RealLease<unknown> | undefined,
    timeout: Request['timeout'],
  ) {
    this.connection = new Connection(target, driver)
    this.lease = lease
    this.#target = target
    this.#timeout = timeout
  }

  queryRaw(query: SqlQuery): Promise<SqlResultSet> {
    return this.#run({ method: 'queryRaw', query }, 'position', (reply, args) => {
      const run = this.#target.find()?.run
      const lost = run && findLostRows(run, reply, args, this.connection.inTransaction)
      if (lost) throw run.remember(lost)
      return toResultSet(reply, this.#target.dialect)
    })
  }

  executeRaw(query: SqlQuery): Promise<number> {
    return this.#run({ method: 'executeRaw', query }, 'as given', ({ rowsAffected }) => rowsAffected)
  }

  async executeScript(sql: string): Promise<void> {
    await this.connection.send({ sql, native: { method: 'executeScript' } })
  }

  async control({ kind, isolationLevel, savepoint }: Request): Promise<void> {
    const sent = this.connection.send({ kind, isolationLevel, savepoint, native: CONTROL })
    if (sent instanceof Promise) await sent
  }

  async #run<T>(
    call: Extract<PrismaCall, { query: SqlQuery }>,
    columns: Request['columns'],
    shape: (reply: Reply, args: readonly unknown[]) => T,
  ): Promise<T> {
    try {
      const { args = [], encodings } = decodeArguments(call.query, this.#target.dialect)
      const timeout = this.#timeout
      const sent = this.connection.send({
        sql: call.query.sql,
        args,
        encodings,
        columns,
        timeout,
        native: call,
      })
      const reply = sent instanceof Promise ? await sent : sent
      // Prisma reads the id or the count of every write.
      if (reply.resultError) throw reply.resultError
      return shape(reply, args)
    } catch (error) {
      throw throughPrisma(error)
    }
  }
}
