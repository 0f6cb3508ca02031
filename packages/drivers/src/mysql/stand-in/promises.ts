import { isObject } from '@ts-sqlmock/core'
import { refuseMethods } from '../../stand-in-support.ts'
import { hide, type MysqlConfig, type PreparedStatement } from '../commands.ts'
import { Formatting } from './formatting.ts'

const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')

type Done = (error: unknown, ...rest: unknown[]) => void

interface Queryable extends Formatting {
  query(...args: unknown[]): unknown
  execute(...args: unknown[]): unknown
  end(done: Done): unknown
}

interface CoreConnection
  extends Queryable,
    Record<
      'connect' | 'beginTransaction' | 'commit' | 'rollback' | 'ping' | 'reset',
      (done: Done) => unknown
    >,
    Record<'destroy' | 'pause' | 'resume', () => void> {
  config: MysqlConfig
  threadId: number | null
  prepare(sql: string, done: Done): unknown
  unprepare(sql: string): unknown
  release?(): void
}

interface CorePool extends Queryable {
  getConnection(done: Done): void
}

/** All that the callback is given after its error. */
function results<T extends unknown[] = unknown[]>(start: (done: Done) => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, ...rest) => (error ? reject(error) : resolve(rest as T)))
  })
}

function rowsAndFields(start: (done: Done) => unknown): Promise<unknown[]> {
  return results(start).then(([rows, fields]) => [rows, fields])
}

/** What a pool's and a connection's `.promise()` have in common. */
class PromiseQueryable<Core extends Queryable> extends Formatting {
  protected readonly core: Core

  constructor(core: Core, events: readonly string[]) {
    super(core)
    this.core = core
    const forwarded = new Set<string>()
    // Only on demand, since a pooled connection gets a new wrapper each time that it is lent.
    this.on('newListener', (event: string) => {
      if (!events.includes(event) || forwarded.has(event)) return
      forwarded.add(event)
      core.on(event, (...args) => this.emit(event, ...args))
    })
  }

  query(sql: unknown, values?: unknown): Promise<unknown[]> {
    assertNoCallback(values)
    return rowsAndFields((done) => this.core.query(sql, values, done))
  }

  execute(sql: unknown, values?: unknown): Promise<unknown[]> {
    assertNoCallback(values)
    return rowsAndFields((done) => this.core.execute(sql, values, done))
  }

  async end(): Promise<void> {
    await results((done) => this.core.end(done))
  }
}

export class PromiseConnection extends PromiseQueryable<CoreConnection> {
  constructor(connection: CoreConnection) {
    super(connection, ['error', 'connect', 'end'])
  }

  get connection(): CoreConnection {
    return this.core
  }

  get config(): MysqlConfig {
    return this.core.config
  }

  get threadId(): number | null {
    return this.core.threadId
  }

  // One that is closed already has nothing to say.
  override end(): Promise<void> {
    return super.end().catch((error) => {
      if (!(isObject(error) && error.fatal)) throw error
    })
  }

  async reset(): Promise<void> {
    await results((done) => this.core.reset(done))
  }

  pause(): void {
    this.core.pause()
  }

  resume(): void {
    this.core.resume()
  }

  async connect(): Promise<void> {
    await results((done) => this.core.connect(done))
  }

  beginTransaction(): Promise<unknown[]> {
    return rowsAndFields((done) => this.core.beginTransaction(done))
  }

  commit(): Promise<unknown[]> {
    return rowsAndFields((done) => this.core.commit(done))
  }

  rollback(): Promise<unknown[]> {
    return rowsAndFields((done) => this.core.rollback(done))
  }

  ping(): Promise<boolean> {
    return results((done) => this.core.ping(done)).then(() => true)
  }

  async prepare(sql: string): Promise<object> {
    const [statement] = await results<[PreparedStatement]>((done) => this.core.prepare(sql, done))
    return {
      statement,
      execute: (values?: unknown) => rowsAndFields((done) => statement.execute(values, done)),
      close: async () => statement.close(),
    }
  }

  unprepare(sql: string): void {
    this.core.unprepare(sql)
  }

  release(): void {
    this.core.release?.()
  }

  destroy(): void {
    this.core.destroy()
  }
}

hide(PromiseConnection.prototype, ASYNC_DISPOSE, PromiseConnection.prototype.release)
refuseMethods(PromiseConnection.prototype, 'mysql2', ['changeUser'])

export class PromisePool extends PromiseQueryable<CorePool> {
  constructor(pool: CorePool) {
    super(pool, ['acquire', 'connection', 'enqueue', 'release'])
  }

  get pool(): CorePool {
    return this.core
  }

  async getConnection(): Promise<PromiseConnection> {
    const [connection] = await results<[CoreConnection]>((done) => this.core.getConnection(done))
    return new PromiseConnection(connection)
  }

  releaseConnection(connection: PromiseConnection): void {
    connection.release()
  }
}

hide(PromisePool.prototype, ASYNC_DISPOSE, PromisePool.prototype.end)

function assertNoCallback(values: unknown): void {
  if (typeof values === 'function')
    throw new Error('Callback function is not available with promise clients.')
}
