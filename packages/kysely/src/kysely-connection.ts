import {
  Connection,
  type Dialect,
  type Reply,
  type Request,
  readStatement,
  rowObjects,
  type Target,
} from '@ts-sqlmock/core'
import { assertBindable, assertOneStatement, type RealLease, usualProfile } from '@ts-sqlmock/drivers'
import type { CompiledQuery, DatabaseConnection, QueryResult, TransactionSettings } from 'kysely'
import { toQueryResult } from './results.ts'

/** Kysely 0.29 passes the caller's abort signal. */
interface QueryOptions {
  signal?: AbortSignal | undefined
}

/** What Kysely takes for a driver's connection. */
export class KyselyConnection implements DatabaseConnection {
  readonly connection: Connection
  readonly lease: RealLease<unknown> | undefined
  readonly #dialect: Dialect
  /** The modes of the transaction that is about to begin, which SQLite's driver leaves out of its text. */
  settings: TransactionSettings | undefined = undefined

  constructor(target: Target, lease: RealLease<unknown> | undefined) {
    this.connection = new Connection(target, {
      ...usualProfile(target.dialect),
      front: 'kysely',
      real: lease?.run,
    })
    this.lease = lease
    this.#dialect = target.dialect
  }

  async executeQuery<Row>(query: CompiledQuery, options?: QueryOptions): Promise<QueryResult<Row>> {
    const reply = this.#send(query, false)
    const ready = reply instanceof Promise ? await this.#untilAborted(reply, options) : reply
    return toQueryResult(ready, this.#dialect) as QueryResult<Row>
  }

  async *streamQuery<Row>(
    query: CompiledQuery,
    chunkSize?: number,
    options?: QueryOptions,
  ): AsyncIterableIterator<QueryResult<Row>> {
    const dialect = this.#dialect
    if (dialect === 'sqlite' && query.query.kind !== 'SelectQueryNode') {
      throw new Error('Sqlite driver only supports streaming of select queries')
    }
    const size = dialect === 'postgres' || dialect === 'mssql' ? (chunkSize ?? Number.NaN) : 1
    if (!Number.isInteger(size) || size <= 0) throw new Error('chunkSize must be a positive integer')
    const { resultSets, stream } = await this.#untilAborted(Promise.resolve(this.#send(query, true)), options)
    try {
      const rows = resultSets.flatMap((set) => rowObjects(set, dialect)) as Row[]
      for (let start = 0; start < rows.length; start += size) yield { rows: rows.slice(start, start + size) }
      stream?.end()
    } finally {
      stream?.close()
    }
  }

  // The abort has let the held answer go already, so what is left of a cancellation is its effect.
  async cancelQuery(): Promise<void> {
    this.connection.abortTransaction()
  }

  async killSession(): Promise<void> {
    this.connection.abortTransaction()
  }

  /** For SQL Server, whose driver sends no text for transaction control. */
  async sendControl(kind: NonNullable<Request['kind']>, savepoint?: string): Promise<void> {
    await this.connection.send({ kind, savepoint, native: { settings: this.settings }, ...this.#takeModes() })
  }

  #send(query: CompiledQuery, stream: boolean): Reply | Promise<Reply> {
    if (this.#dialect === 'sqlite') {
      assertOneStatement(readStatement(query.sql, 'sqlite'))
      assertBindable(query.parameters)
    }
    const request = { sql: query.sql, args: query.parameters, stream, native: query }
    return this.connection.send(this.settings ? { ...request, ...this.#takeModes() } : request)
  }

  #takeModes(): Request {
    const { isolationLevel, accessMode } = this.settings ?? {}
    this.settings = undefined
    return { isolationLevel, readOnly: accessMode && accessMode === 'read only' }
  }

  async #untilAborted(reply: Promise<Reply>, options: QueryOptions | undefined): Promise<Reply> {
    const hurry = (): void => this.connection.hurry()
    options?.signal?.addEventListener('abort', hurry)
    try {
      return await reply
    } finally {
      options?.signal?.removeEventListener('abort', hurry)
    }
  }
}
