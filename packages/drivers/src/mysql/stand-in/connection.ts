import { EventEmitter } from 'node:events'
import { DISPOSE, type Target } from '@ts-sqlmock/core'
import { refuseMethods } from '../../stand-in-support.ts'
import {
  type Command,
  type CommandKind,
  hide,
  type MysqlConfig,
  type PreparedStatement,
  type QueryOptions,
  readArguments,
} from '../commands.ts'
import { Link } from '../link.ts'
import type { PooledHost } from '../pool-shape.ts'
import { statementKey } from '../prepare.ts'
import { Query } from '../query.ts'
import type { SessionOptions } from '../session.ts'
import type { IdleSocket } from '../socket.ts'
import { type Naming, pairValues } from '../values.ts'
import { Formatting } from './formatting.ts'
import { PromiseConnection } from './promises.ts'

type Callback = Command['onResult']

export interface Owner {
  _closed: boolean
  releaseConnection(connection: PoolConnection): void
  _removeConnection(connection: PoolConnection): void
}

/** A stand-in for a connection of a mysql2 pool. */
export class PoolConnection extends Formatting implements PooledHost {
  readonly config: MysqlConfig
  readonly stream: IdleSocket
  readonly _statements: Map<string, PreparedStatement> = new Map()
  threadId: number | null = null
  authorized = false
  _pool: Owner | null
  _released = false
  _closing = false
  _fatalError: unknown = null
  declare addCommand: (command: Command) => unknown
  readonly #naming: Naming

  constructor(pool: Owner, target: Target, config: MysqlConfig, options: SessionOptions) {
    super(config)
    this.config = config
    this._pool = pool
    this.#naming = options.naming ?? config.namedPlaceholders === true
    const link = new Link(this, target, options)
    this.stream = link.socket.on('end', () => this.emit('end'))
    this.once('end', this._removeFromPool).once('error', this._removeFromPool)
    const handshake = this.#add('connect').on('end', () => {
      this.threadId = link.session.threadId
      this.emit('connect', Reflect.get(handshake, 'handshake'))
    })
  }

  get state(): string {
    if (this._fatalError) return 'error'
    return this.stream.destroyed ? 'disconnected' : this.authorized ? 'authenticated' : 'protocol_handshake'
  }

  connect(callback?: Callback): void {
    const done = (error: unknown): void => {
      this.off('connect', succeed).off('error', done)
      callback?.(error, this)
    }
    const succeed = (): void => done(null)
    if (this.authorized || this._fatalError) done(this._fatalError)
    else this.on('connect', succeed).on('error', done)
  }

  query(...args: unknown[]): Query {
    const query = args[0] instanceof Query ? args[0] : new Query('query', ...readArguments(args))
    const { sql, values = [] } = query._queryOptions
    if (this.config.queryFormat) query.sql = this.format(sql, values)
    this.addCommand(query)
    return query
  }

  execute(...args: unknown[]): Query {
    const query = args[0] instanceof Query ? args[0] : new Query('execute', ...readArguments(args))
    const options = query._queryOptions
    assertBindable(options, options.namedPlaceholders ?? this.#naming)
    const prepared: Callback = (error, statement) => {
      if (!error) return void Object.assign(query, { statement })
      if (query.onResult) query.onResult(error)
      else query.emit('error', error)
      query.emit('end')
    }
    this.#add('prepare', prepared, { options })
    this.addCommand(query)
    return query
  }

  prepare(sql: string | QueryOptions, callback?: Callback): Command {
    return this.#add('prepare', callback, { options: readArguments([sql])[0], useCache: false })
  }

  unprepare(sql: string | QueryOptions): void {
    const key = statementKey(readArguments([sql])[0])
    const statement = this._statements.get(key)
    this._statements.delete(key)
    statement?.close()
  }

  beginTransaction(callback?: unknown): Query {
    return this.query('START TRANSACTION', callback)
  }

  commit(callback?: unknown): Query {
    return this.query('COMMIT', callback)
  }

  rollback(callback?: unknown): Query {
    return this.query('ROLLBACK', callback)
  }

  ping(callback?: Callback): Command {
    return this.#add('ping', callback)
  }

  reset(callback?: Callback): Command {
    return this.#add('reset', callback)
  }

  release(): void {
    if (this._released || !this._pool || this._pool._closed) return
    this._released = true
    this._pool.releaseConnection(this)
  }

  end(callback?: Callback): void {
    if (this.config.gracefulEnd) {
      this._removeFromPool()
      this._realEnd(callback)
    } else {
      this.release()
      callback?.()
    }
  }

  destroy(): void {
    this._removeFromPool()
    this.close()
  }

  close(): void {
    this._closing = true
    this.stream.end()
  }

  pause(): void {
    this.stream.pause()
  }

  resume(): void {
    this.stream.resume()
  }

  promise(): PromiseConnection {
    return new PromiseConnection(this)
  }

  _realEnd(callback: Callback): void {
    this.#add('quit', callback)
  }

  _removeFromPool(): void {
    const pool = this._pool
    if (!pool || pool._closed) return
    this._pool = null
    pool._removeConnection(this)
  }

  #add(kind: CommandKind, onResult?: Callback, more?: Partial<Command>): Command {
    const command = Object.assign(new EventEmitter(), { kind, onResult }, more)
    this.addCommand(command)
    return command
  }
}

hide(PoolConnection.prototype, DISPOSE, PoolConnection.prototype.release)
refuseMethods(PoolConnection.prototype, 'mysql2', ['changeUser', 'createBinlogStream', 'pipe'])

function assertBindable(options: QueryOptions, naming: Naming): void {
  const { args } = pairValues(options, naming)
  if (options.values && !Array.isArray(options.values) && args[0] === options.values)
    throw new TypeError('Bind parameters must be array if namedPlaceholders parameter is not enabled')
  if (args.includes(undefined))
    throw new TypeError('Bind parameters must not contain undefined. To pass SQL NULL specify JS null')
  if (args.some((value) => typeof value === 'function'))
    throw new TypeError(
      'Bind parameters must not contain function(s). To pass the body of a function as a string call .toString() first',
    )
}
