import { Connection, type Dialect, type Reply, type Request, type Target } from '@ts-sqlmock/core'
import type { RealLease } from '@ts-sqlmock/drivers'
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
      toError: (failure, call) => prismaError(dialect, failure, call),
      real: lease?.run,
    })
    this.lease = lease
    this.#dialect = dialect
  }

  async queryRaw(query: SqlQuery): Promise<SqlResultSet> {
    return toResultSet(await this.#run({ method: 'queryRaw', query }, 'position'), this.#dialect)
  }

  async executeRaw(query: SqlQuery): Promise<number> {
    return (await this.#run({ method: 'executeRaw', query }, 'as given')).rowsAffected
  }

  async executeScript(sql: string): Promise<void> {
    await this.connection.send({ sql, native: { method: 'executeScript' } })
  }

  async control(request: Request): Promise<void> {
    await this.connection.send({ ...request, native: CONTROL })
  }

  async #run(call: Extract<PrismaCall, { query: SqlQuery }>, columns: Request['columns']): Promise<Reply> {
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
      return reply
    } catch (error) {
      throw throughPrisma(error)
    }
  }
}
