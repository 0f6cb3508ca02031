import {
  type Answer,
  Connection,
  nextTurn,
  type Reply,
  type Request,
  SqlMockError,
  type Target,
} from '@ts-sqlmock/core'
import { settle } from '../stand-in-support.ts'
import { handshakeAnswer } from '../start-up.ts'
import { type Backend, busyBackends, cancelBackend, newProcessId } from './backends.ts'
import { NamedStatements } from './named-statements.ts'
import type { PgClient, PgQuery, TypeParsers } from './pg-types.ts'
import { pgProfile } from './profile.ts'
import { QueryQueue } from './query-queue.ts'
import { RealLine, type RealPg } from './real-pg.ts'
import { pgResult } from './result.ts'
import { type Submittable, submit } from './submittables.ts'

export interface SessionOptions {
  real?: RealPg | undefined
  /** The real database is the application's own, which the test has not handed over. */
  isIntercepted?: boolean
  /** The client's `types` option, where `real` does not know it. */
  types?: unknown
}

const SETS = /^(?:set |SELECT set_config\()/i

/** What a pg client does on its socket, for a stand-in's client or an intercepted one. It keeps the client's state. */
export class PgSession implements Backend {
  readonly connection: Connection
  readonly queue: QueryQueue
  /** Its pool has lent it for the query that is being made, and for no other. */
  isLentOnce = false
  readonly #client: PgClient
  readonly #options: SessionOptions
  readonly #id = newProcessId()
  readonly #named: NamedStatements
  readonly #real: RealLine | undefined
  #connecting: Promise<unknown> | undefined = undefined
  #ending: Promise<void> | undefined = undefined
  #isUnused = true
  #stopClock: (() => void) | undefined = undefined

  constructor(target: Target, client: PgClient, options: SessionOptions) {
    const real = options.real && new RealLine(options.real)
    this.connection = new Connection(target, {
      ...pgProfile({ ...client.connectionParameters, types: options.types, parsers: client._types }),
      front: 'driver',
      modesMayFollowBegin: true,
      real: real && ((request) => this.#passOn(real, request)),
      realOnlyWhenAsked: options.isIntercepted,
    })
    this.queue = new QueryQueue(() => {
      client.readyForQuery = true
      client.emit('drain')
    })
    this.#client = client
    this.#options = options
    this.#named = new NamedStatements(this.connection)
    this.#real = real
  }

  get realId(): number | undefined {
    return this.#real?.processID
  }

  cancel(): boolean {
    return this.connection.cancel()
  }

  connect(callback: unknown): unknown {
    if (this.#connecting) {
      const error = new Error('Client has already been connected. You cannot reuse a client.')
      return settle(Promise.reject(error), callback)
    }
    this.#connecting = this.#open()
    return settle(this.#connecting, callback, null)
  }

  query(config: unknown, values: unknown, callback: unknown): unknown {
    if (config === null || config === undefined)
      throw new TypeError('Client was passed a null or undefined query')
    const done = callback || (typeof values === 'function' ? values : Object(config).callback)
    if (typeof Object(config).submit === 'function')
      return submit(config as Submittable, done, this.#client, (query, more) => this.#enqueue(query, more))
    if (done && typeof done !== 'function') throw new TypeError('callback is not a function')
    const query: PgQuery = typeof config === 'string' ? { text: config } : readConfig(config as PgQuery)
    if (values && typeof values !== 'function') query.values = values
    const result = this.#enqueue(query).then((reply) =>
      pgResult(reply, query.rowMode === 'array', query.types),
    )
    return settle(result, done, null)
  }

  /** The application ends it. */
  end(callback: unknown): unknown {
    const close = async (): Promise<void> => {
      if (this.#client.pipeline) await new Promise<void>((resolve) => this.queue.afterQueued(resolve))
      if (this.#ending || !this.#client._connected) return void (await this.drop().catch(() => {}))
      await Promise.all([this.drop(), this.connection.send({ kind: 'close' })])
    }
    return settle(close(), callback)
  }

  /** Ends it unseen by the mock. Queries that have no answer yet get none. */
  drop(): Promise<void> {
    this.#ending ??= this.#hangUp()
    return this.#ending
  }

  /** Drops it, and says so at once. */
  cut(): void {
    this.drop().catch(() => {})
    if (this.#connecting) this.#announceEnd()
  }

  /** Lets others use its real connection, unless that holds a transaction. */
  rest(): void {
    if (!this.#options.isIntercepted && !this.connection.transaction) void this.#real?.release(false)
  }

  async #open(): Promise<PgClient> {
    const client = this.#client
    const ms = client._connectionTimeoutMillis
    const timeout = ms ? { ms, error: () => new Error('timeout expired') } : undefined
    client._connecting = true
    // A socket that never connects keeps a listener for each of these calls, and the pool makes one for each loan.
    if (client.connection) Object.assign(client.connection, { ref() {}, unref() {} })
    try {
      await this.connection.send({ kind: 'connect', timeout })
    } catch (error) {
      client._ending = true
      throw error
    } finally {
      client._connecting = false
    }
    Object.assign(client, { _connected: true, _txStatus: 'I', readyForQuery: true, processID: this.#id })
    client.emit('connect')
    return client
  }

  async #hangUp(): Promise<void> {
    const client = this.#client
    if (!this.#connecting) return
    const isBusy = this.queue.isBusy
    client._ending = true
    this.queue.abandonAll(() => new Error('Connection terminated'))
    this.connection.hurry()
    const released = this.#real?.release(this.connection.transaction !== undefined)
    try {
      this.#named.closeAll()
    } finally {
      // pg does not wait for a statement that is running.
      await (isBusy ? undefined : released)
      this.#announceEnd()
    }
  }

  #enqueue(query: PgQuery, more?: Request): Promise<Reply> {
    const client = this.#client
    if (client._ending) return Promise.reject(new Error('Client was closed and is not queryable'))
    const { database, query_timeout } = client.connectionParameters as Record<string, never>
    const args = Array.isArray(query.values) ? query.values : []
    const sql = typeof query.text === 'string' ? query.text : ''
    const startUp = handshakeAnswer('postgres', sql, this.#isUnused, { args, database })
    this.#isUnused &&= startUp !== undefined
    if (startUp && SETS.test(sql)) this.#real?.keepSetting({ text: sql, values: args })
    const request = { ...more, args, fallback: startUp, isOneOff: this.isLentOnce }
    query.query_timeout ||= query_timeout
    client.readyForQuery = false
    return this.queue.run((stopClock) => this.#send(query, request, stopClock), query.query_timeout)
  }

  async #send(query: PgQuery, request: Request, stopClock: () => void): Promise<Reply> {
    const { connection } = this
    if (!this.#client._connected) await this.#awaitConnection()
    const sql = this.#named.textOf(query)
    const wasLost = connection.lost
    const cancelled = cancelBackend(sql, request.args ?? [])
    const native = cancelled ? { text: 'SELECT pg_cancel_backend($1)', values: [cancelled.realId] } : query
    const fallback = cancelled?.answer ?? request.fallback
    const columns = query.rowMode === 'array' ? 'position' : 'name'
    this.#stopClock = stopClock
    busyBackends.set(this.#id, this)
    try {
      const prepared = query.name ? await this.#named.prepare(query.name, sql) : undefined
      query.text = sql
      const whole: Request = { ...request, sql, columns, prepared, fallback, native }
      // A failure comes later too, when the code has queued what it sends in this tick.
      return await new Promise<Reply>((resolve) => resolve(connection.send(whole)))
    } catch (error) {
      if (connection.lost && !wasLost) this.#announceLoss(error)
      throw error
    } finally {
      busyBackends.delete(this.#id)
      this.#client._queryable = !connection.lost
      this.#client._txStatus = connection.transaction?.aborted ? 'E' : connection.inTransaction ? 'T' : 'I'
    }
  }

  async #awaitConnection(): Promise<void> {
    if (!this.#connecting) await nextTurn()
    if (!this.#connecting)
      throw new SqlMockError(
        'query() was called on a pg client that never called connect(), where it would hang.',
      )
    await this.#connecting.catch(() => {
      throw new Error('Connection terminated unexpectedly')
    })
    if (this.#ending) throw new Error('Connection terminated')
  }

  // The real client keeps the clock of `query_timeout`, so that a recording holds its error.
  #passOn(real: RealLine, request: Request): Promise<Answer> {
    if (!request.native) return real.run(request)
    const { name, callback: _, ...query } = request.native as PgQuery
    this.#stopClock?.()
    // Another of the mock's connections may have given the name to another text on this real one.
    if (name) query.queryMode = 'extended'
    query.types ??= this.#ownParsers()
    return real.run({ ...request, native: query })
  }

  #ownParsers(): TypeParsers | undefined {
    const { _types } = this.#client
    return this.#options.types || Object.keys(_types.text ?? {}).length > 0 ? _types : undefined
  }

  // With no listener the real client would end the process, which would hide the test's own result.
  #announceLoss(error: unknown): void {
    const client = this.#client
    client._queryable = false
    this.queue.abandonAll(() => error)
    if (client.listenerCount('error') > 0) client.emit('error', error)
    this.#announceEnd()
  }

  #announceEnd(): void {
    if (this.#client._ended) return
    this.#client._ended = true
    this.#client.emit('end')
  }
}

// Not a spread: a tagged template's object has its text behind a getter.
function readConfig({ text, values, name, rowMode, queryMode, types, query_timeout }: PgQuery): PgQuery {
  return { text, values, name, rowMode, queryMode, types, query_timeout }
}
