import { type Connection, type Reply, type Request, rowObjects, type Soon } from '@ts-sqlmock/core'
import type { CompiledQuery, DatabaseConnection, QueryResult, TransactionSettings } from 'kysely'
import type { KyselyPool, Pooled } from './kysely-pool.ts'
import { toQueryResult } from './results.ts'

/** Kysely 0.29 passes the caller's abort signal. */
interface QueryOptions {
  signal?: AbortSignal | undefined
}

/**
 * What Kysely takes for a driver's connection: one loan of the pool's. Kysely gets it while it is still in line, since
 * only its first statement shows whether the code has used `db` for `trx`.
 */
export class KyselyConnection implements DatabaseConnection {
  readonly #pool: KyselyPool
  /** Unset while it is in line, and if its turn never came. */
  #held: Pooled | undefined = undefined
  readonly #turn: Promise<Pooled> | undefined = undefined
  #hasSent = false
  /** The modes of the transaction that is about to begin, which SQLite's driver leaves out of its text. */
  settings: TransactionSettings | undefined = undefined

  constructor(pool: KyselyPool, held: Soon<Pooled>) {
    this.#pool = pool
    if (held instanceof Promise) {
      this.#turn = held
      const hold = (ready: Pooled): void => {
        this.#held = ready
      }
      // Its first statement gets the error.
      held.then(hold, () => {})
    } else this.#held = held
  }

  get connection(): Connection | undefined {
    return this.#held?.connection
  }

  /** Gives it back to its pool, for good if it is not `reusable`. Only the first time counts. */
  release(isReusable: boolean): Soon<void> {
    const held = this.#held
    if (!held) {
      this.#turn?.then(
        () => this.release(isReusable),
        () => {},
      )
      return
    }
    const giveBack = (): void => void (isReusable ? this.#pool.release(held) : this.#pool.remove(held))
    return held.lease ? held.lease.release().finally(giveBack) : giveBack()
  }

  async executeQuery<Row>(query: CompiledQuery, options?: QueryOptions): Promise<QueryResult<Row>> {
    const reply = this.#sendQuery(query, false)
    const ready = reply instanceof Promise ? await this.#untilAborted(reply, options) : reply
    return toQueryResult(ready, this.#pool.dialect) as QueryResult<Row>
  }

  async *streamQuery<Row>(
    query: CompiledQuery,
    chunkSize?: number,
    options?: QueryOptions,
  ): AsyncIterableIterator<QueryResult<Row>> {
    const dialect = this.#pool.dialect
    if (dialect === 'sqlite' && query.query.kind !== 'SelectQueryNode') {
      throw new Error('Sqlite driver only supports streaming of select queries')
    }
    const size = dialect === 'postgres' || dialect === 'mssql' ? (chunkSize ?? Number.NaN) : 1
    if (!Number.isInteger(size) || size <= 0) throw new Error('chunkSize must be a positive integer')
    const { resultSets, stream } = await this.#untilAborted(
      Promise.resolve(this.#sendQuery(query, true)),
      options,
    )
    try {
      const rows = resultSets.flatMap((set) => rowObjects(set, dialect)) as Row[]
      for (let start = 0; start < rows.length; start += size) {
        stream?.advance()
        yield { rows: rows.slice(start, start + size) }
      }
      stream?.end()
    } finally {
      stream?.close()
    }
  }

  // The abort has let the held answer go already, so what is left of a cancellation is its effect.
  async cancelQuery(): Promise<void> {
    this.connection?.abortTransaction()
  }

  async killSession(): Promise<void> {
    this.connection?.abortTransaction()
  }

  /** For SQL Server, whose driver sends no text for transaction control. */
  async sendControl(kind: NonNullable<Request['kind']>, savepoint?: string): Promise<void> {
    await this.#send({ kind, savepoint, native: { settings: this.settings }, ...this.#takeModes() })
  }

  #sendQuery(query: CompiledQuery, stream: boolean): Soon<Reply> {
    const request = { sql: query.sql, args: query.parameters, stream, occupies: stream, native: query }
    return this.#send(this.settings ? { ...request, ...this.#takeModes() } : request)
  }

  #send(request: Request): Soon<Reply> {
    const held = this.#held
    if (!held) {
      this.#pool.refuseEarly(request)
      return (this.#turn as Promise<Pooled>).then(() => this.#send(request))
    }
    this.#pool.assertOpen(held, request, this.#hasSent)
    this.#hasSent = true
    return held.connection.send(request)
  }

  #takeModes(): Request {
    const { isolationLevel, accessMode } = this.settings ?? {}
    this.settings = undefined
    return { isolationLevel, readOnly: accessMode && accessMode === 'read only' }
  }

  async #untilAborted(reply: Promise<Reply>, options: QueryOptions | undefined): Promise<Reply> {
    const hurry = (): void => this.connection?.hurry()
    options?.signal?.addEventListener('abort', hurry)
    try {
      return await reply
    } finally {
      options?.signal?.removeEventListener('abort', hurry)
    }
  }
}
