import { DISPOSE } from '@ts-sqlmock/core'
import { hide, type MysqlConfig, readArguments } from '../commands.ts'
import type { OverseenPool } from '../pool-shape.ts'
import { Query } from '../query.ts'
import type { Owner, PoolConnection } from './connection.ts'
import { Formatting } from './formatting.ts'
import { PromisePool } from './promises.ts'

export interface PoolConfig {
  connectionConfig: MysqlConfig
  /** 0 for none, and so for the queue. */
  connectionLimit: number
  queueLimit: number
  waitForConnections: boolean
  resetOnRelease?: boolean
}

type Lent = (error: unknown, connection?: PoolConnection) => void
type Ended = (error?: unknown) => void

/** A stand-in for a mysql2 pool. Its lists have mysql2's names, since applications read their lengths. */
export class Pool extends Formatting implements Owner, Omit<OverseenPool, '_connectionQueue'> {
  readonly config: PoolConfig
  readonly _allConnections: PoolConnection[] = []
  readonly _freeConnections: PoolConnection[] = []
  readonly _connectionQueue: Lent[] = []
  _closed = false
  readonly #create: (owner: Owner) => PoolConnection
  #ending: Promise<unknown> = Promise.resolve()

  constructor(config: PoolConfig, create: (owner: Owner) => PoolConnection) {
    super(config.connectionConfig)
    this.config = config
    this.#create = create
  }

  getConnection(done: Lent): void {
    const { connectionLimit, queueLimit, waitForConnections } = this.config
    const refuse = (message: string, code: string): void =>
      soon(() => done(Object.assign(new Error(message), { code })))
    const idle = this._closed ? undefined : this._freeConnections.pop()
    if (idle) {
      this.emit('acquire', idle)
      handOver(idle, done)
    } else if (this._closed) soon(() => done(closed()))
    else if (connectionLimit === 0 || this._allConnections.length < connectionLimit) this.#grow(done)
    else if (!waitForConnections) refuse('No connections available.', 'POOL_CONNLIMIT')
    else if (queueLimit > 0 && this._connectionQueue.length >= queueLimit)
      refuse('Queue limit reached.', 'POOL_ENQUEUELIMIT')
    else {
      this.emit('enqueue')
      this._connectionQueue.push(done)
    }
  }

  releaseConnection(connection: PoolConnection): void {
    if (connection._pool && this.config.resetOnRelease) connection.reset(() => this.#passOn(connection))
    else this.#passOn(connection)
  }

  query(...args: unknown[]): Query {
    return this.#runOnce(new Query('query', ...readArguments(args)))
  }

  execute(...args: unknown[]): Query {
    return this.#runOnce(new Query('execute', ...readArguments(args)))
  }

  /** It does not wait for connections to be given back: each closes after the commands that it has so far. */
  end(done?: Ended): void {
    if (!this._closed) {
      this._closed = true
      for (const waiter of this._connectionQueue.splice(0)) soon(() => waiter(closed()))
      const ends = this._allConnections.map(
        (connection) => new Promise((resolve) => connection._realEnd(resolve)),
      )
      this.#ending = Promise.all(ends).then((errors) => errors.find(Boolean))
    }
    this.#ending.then(done)
  }

  promise(): PromisePool {
    return new PromisePool(this)
  }

  _removeConnection(connection: PoolConnection): void {
    for (const list of [this._allConnections, this._freeConnections])
      if (list.includes(connection)) list.splice(list.indexOf(connection), 1)
    this.releaseConnection(connection)
  }

  #grow(done: Lent): void {
    const connection = this.#create(this)
    this._allConnections.push(connection)
    connection.connect((error) => {
      if (this._closed || error) return done(this._closed ? closed() : error)
      this.emit('connection', connection)
      this.emit('acquire', connection)
      done(null, connection)
    })
  }

  #passOn(connection: PoolConnection): void {
    const waiter = this._connectionQueue.shift()
    if (waiter && connection._pool) handOver(connection, waiter)
    else if (waiter) soon(() => this.getConnection(waiter))
    else if (connection._pool) {
      this._freeConnections.push(connection)
      this.emit('release', connection)
    }
  }

  #runOnce(query: Query): Query {
    const fail = (error: unknown): unknown =>
      query.onResult ? query.onResult(error) : query.emit('error', error)
    this.getConnection((error, connection) => {
      if (!connection) return fail(error)
      try {
        connection[query.kind](query).once('end', () => connection.release())
      } catch (refusal) {
        connection.release()
        fail(refusal)
      }
    })
    return query
  }
}

hide(Pool.prototype, DISPOSE, function (this: Pool) {
  this.end()
})

function handOver(connection: PoolConnection, done: Lent): void {
  soon(() => {
    connection._released = false
    done(null, connection)
  })
}

function soon(step: () => void): void {
  Promise.resolve().then(step)
}

function closed(): Error {
  return new Error('Pool is closed.')
}
