import {
  Connection,
  isPlainObject,
  type Prepared,
  type Request,
  readStatement,
  SUCCESS,
  type Target,
} from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import {
  type Callback,
  cancelBackend,
  newBackendId,
  refuseMethods,
  sendCancellably,
  settle,
} from '../stand-in-support.ts'
import { handshakeAnswer } from '../start-up.ts'
import { Formatting } from './formatting.ts'
import { MysqlQuery, type Outcome, type QueryOptions } from './mysql-query.ts'
import { mysqlProfile } from './profile.ts'
import { PromiseConnection } from './promises.ts'
import { mysqlResult } from './result.ts'

/** The settings of a connection that the stand-in reads. */
export interface MysqlConfig {
  host?: string
  port?: number
  database?: string
  rowsAsArray?: boolean
  namedPlaceholders?: boolean
  multipleStatements?: boolean
}

export interface PreparedStatement {
  query: string
  /** mysql2's promise wrapper reads it. */
  _connection: MysqlConnection
  execute(...args: unknown[]): MysqlQuery
  close(): void
}

const KILL = /^KILL QUERY (?:\?|(\d+));?$/i

/** A stand-in for a mysql2 connection. */
export class MysqlConnection extends Formatting {
  readonly connection: Connection
  readonly config: MysqlConfig
  readonly threadId: number = newBackendId()
  /** What Knex and mysql2's own promise wrapper reach for. */
  readonly stream: { destroyed: boolean; end(): void } = { destroyed: false, end: () => this.destroy() }
  readonly #cached = new Map<string, Prepared | undefined>()
  #connected: Promise<unknown> = Promise.resolve()
  #isUnused = true
  release: (() => void) | undefined = undefined

  constructor(target: Target, config: MysqlConfig) {
    super()
    this.connection = new Connection(target, {
      ...mysqlProfile({ ...config }, 'query', true),
      front: 'driver',
    })
    this.config = config
  }

  /** For a connection that no pool makes: mysql2 connects as soon as it is created. */
  open(): this {
    const connect = async (): Promise<unknown> => this.connection.send({ kind: 'connect' })
    this.#connected = connect()
    this.#connected.then(
      () => this.emit('connect', { connectionId: this.threadId }),
      (error) => this.#lose(error),
    )
    return this
  }

  connect(callback?: Callback): void {
    if (callback) settle(this.#connected, callback, null)
  }

  query(...args: unknown[]): MysqlQuery {
    return new MysqlQuery(args, (options, stream) => this.run(options, { stream }))
  }

  execute(...args: unknown[]): MysqlQuery {
    return new MysqlQuery(args, (options, stream) => this.runPrepared(options, stream))
  }

  prepare(options: string | QueryOptions, callback: Callback<[PreparedStatement]>): void {
    const given = typeof options === 'string' ? { sql: options } : options
    const statement = this.#send({ kind: 'prepare', sql: given.sql }).then(
      ({ prepared }): PreparedStatement => ({
        query: given.sql,
        _connection: this,
        execute: (...args) =>
          new MysqlQuery([given, ...args], (query, stream) =>
            this.run(assertBindable(query), { stream, prepared }),
          ),
        close: () => prepared?.close(),
      }),
    )
    settle(statement, callback, null)
  }

  unprepare(options: string | QueryOptions): void {
    const sql = typeof options === 'string' ? options : options.sql
    const prepared = this.#cached.get(sql)
    this.#cached.delete(sql)
    prepared?.close()
  }

  beginTransaction(callback?: unknown): MysqlQuery {
    return this.query('START TRANSACTION', callback)
  }

  commit(callback?: unknown): MysqlQuery {
    return this.query('COMMIT', callback)
  }

  rollback(callback?: unknown): MysqlQuery {
    return this.query('ROLLBACK', callback)
  }

  ping(callback: Callback = () => {}): void {
    settle(
      this.#send({ kind: 'ping' }).then(() => undefined),
      callback,
      null,
    )
  }

  end(callback: Callback = () => {}): void {
    const close = async (): Promise<void> => {
      if (this.release) return this.release()
      if (this.stream.destroyed) return
      try {
        this.closeStatements()
        await this.#send({ kind: 'close' })
      } finally {
        this.#shut()
      }
    }
    settle(close(), callback)
  }

  destroy(): void {
    if (!this.stream.destroyed) this.connection.discard()
    this.#shut()
  }

  #shut(): void {
    if (this.stream.destroyed) return
    this.stream.destroyed = true
    this.connection.hurry()
    this.release?.()
    this.emit('end')
  }

  close(): void {
    this.destroy()
  }

  pause(): void {}

  resume(): void {}

  promise(): PromiseConnection {
    return new PromiseConnection(this)
  }

  closeStatements(): void {
    for (const sql of [...this.#cached.keys()]) this.unprepare(sql)
  }

  async run(options: QueryOptions, more: Request): Promise<Outcome> {
    const { sql, nestTables, rowsAsArray = this.config.rowsAsArray === true } = options
    const args = this.#argsOf(options)
    const kill = KILL.exec(sql)
    const fallback =
      kill && cancelBackend(kill[1] ?? args[0]) ? SUCCESS : handshakeAnswer('mysql', sql, this.#isUnused)
    this.#isUnused &&= fallback !== undefined
    const columns = nestTables ? 'as given' : rowsAsArray ? 'position' : 'name'
    const reply = await this.#send({ sql, args, columns, fallback, ...more })
    return { reply, result: mysqlResult(reply, rowsAsArray, this.connection.inTransaction) }
  }

  /** As `execute()` does, which prepares each text once on a connection. It throws at once for bad values. */
  runPrepared(options: QueryOptions, stream: boolean): Promise<Outcome> {
    const { sql } = assertBindable(options)
    if (!this.connection.isCurrent) this.#cached.clear()
    const execute = (): Promise<Outcome> => this.run(options, { stream, prepared: this.#cached.get(sql) })
    if (this.#cached.has(sql)) return execute()
    return this.#send({ kind: 'prepare', sql }).then(({ prepared }) => {
      this.#cached.set(sql, prepared)
      return execute()
    })
  }

  #argsOf({ sql, values, namedPlaceholders = this.config.namedPlaceholders }: QueryOptions): unknown[] {
    const statement = readStatement(sql, 'mysql')
    const { placeholders } = statement
    const isByName = namedPlaceholders && isPlainObject(values) && placeholders.some(({ name }) => name)
    const args = isByName
      ? []
      : values === undefined || values === null
        ? []
        : Array.isArray(values)
          ? values
          : [values]
    for (const { index, name } of placeholders) {
      if (isByName && name) args[index] = values[name]
    }
    return args
  }

  async #send(request: Request): ReturnType<typeof sendCancellably> {
    const { connection } = this
    const { sql = '', args = [] } = request
    if (this.stream.destroyed && !connection.lost)
      throw DRIVER_ERRORS.mysql({ kind: 'connectionClosed' }, { statement: undefined, sql, args })
    try {
      return await sendCancellably(connection, this.threadId, request)
    } catch (error) {
      if (connection.lost) this.stream.destroyed = true
      throw error
    }
  }

  #lose(error: unknown): void {
    this.stream.destroyed = true
    if (this.listenerCount('error') > 0) this.emit('error', error)
  }
}

refuseMethods(MysqlConnection.prototype, 'mysql2', ['changeUser', 'reset', 'createBinlogStream', 'pipe'])

function assertBindable(options: QueryOptions): QueryOptions {
  if (Object.values(options.values ?? []).includes(undefined))
    throw new TypeError('Bind parameters must not contain undefined. To pass SQL NULL specify JS null')
  return options
}
