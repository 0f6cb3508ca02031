import { Connection, type Dialect, type Reply, type Request, type Target } from '@ts-sqlmock/core'
import { type RealLease, usualProfile } from '@ts-sqlmock/drivers'
import { decodeArguments } from './arguments.ts'
import { prismaError, throughPrisma } from './errors.ts'
import type { SqlQuery, SqlResultSet } from './prisma-types.ts'
import type { PrismaCall } from './real-prisma.ts'
import { toResultSet } from './result-set.ts'

const CONTROL: PrismaCall = { method: 'control' }

/** One connection of the adapter's pool. */
export class PrismaConnection {
  readonly connection: Connection
  readonly lease: RealLease<unknown> | undefined
  readonly #dialect: Dialect

  constructor(target: Target, lease: RealLease<unknown> | undefined) {
    const { dialect } = target
    this.connection = new Connection(target, {
      name: dialect === 'mysql' ? 'mariadb' : usualProfile(dialect).name,
      front: 'prisma',
      mayMerge: true,
      toError: (failure, call) => prismaError(dialect, failure, call),
      real: lease?.run,
    })
    this.lease = lease
    this.#dialect = dialect
  }

  queryRaw(query: SqlQuery): Promise<SqlResultSet> {
    return this.#run({ method: 'queryRaw', query }, 'position', toResultSet)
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
    shape: (reply: Reply, dialect: Dialect) => T,
  ): Promise<T> {
    try {
      const { args, encodings } = decodeArguments(call.query, this.#dialect)
      const sent = this.connection.send({
        sql: call.query.sql,
        args: args ?? [],
        encodings,
        columns,
        native: call,
      })
      const reply = sent instanceof Promise ? await sent : sent
      // Prisma reads the id or the count of every write.
      if (reply.resultError) throw reply.resultError
      return shape(reply, this.#dialect)
    } catch (error) {
      throw throughPrisma(error)
    }
  }
}
