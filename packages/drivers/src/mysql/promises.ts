import { refuseMethods } from '../stand-in-support.ts'
import { Formatting } from './formatting.ts'
import type { MysqlConfig, MysqlConnection, PreparedStatement } from './mysql-connection.ts'
import type { MysqlPool } from './mysql-pool.ts'

/** All that the callback is given after its error. */
function results<T extends unknown[] = unknown[]>(
  start: (callback: (error: unknown, ...rest: unknown[]) => void) => unknown,
): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, ...rest) => (error ? reject(error) : resolve(rest as T)))
  })
}

/** What a pool's and a connection's `.promise()` have in common. */
class PromiseQueryable<Core extends MysqlConnection | MysqlPool> extends Formatting {
  protected readonly core: Core

  constructor(core: Core, events: readonly string[]) {
    super()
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
    return results((done) => this.core.query(sql, values, done))
  }

  execute(sql: unknown, values?: unknown): Promise<unknown[]> {
    assertNoCallback(values)
    return results((done) => this.core.execute(sql, values, done))
  }

  async end(): Promise<void> {
    await results((done) => this.core.end(done))
  }
}

export class PromiseConnection extends PromiseQueryable<MysqlConnection> {
  constructor(connection: MysqlConnection) {
    super(connection, ['error', 'connect', 'end'])
  }

  get connection(): MysqlConnection {
    return this.core
  }

  get config(): MysqlConfig {
    return this.core.config
  }

  get threadId(): number {
    return this.core.threadId
  }

  async connect(): Promise<void> {
    await results((done) => this.core.connect(done))
  }

  beginTransaction(): Promise<unknown[]> {
    return results((done) => this.core.beginTransaction(done))
  }

  commit(): Promise<unknown[]> {
    return results((done) => this.core.commit(done))
  }

  rollback(): Promise<unknown[]> {
    return results((done) => this.core.rollback(done))
  }

  ping(): Promise<boolean> {
    return results((done) => this.core.ping(done)).then(() => true)
  }

  async prepare(sql: string): Promise<object> {
    const [statement] = await results<[PreparedStatement]>((done) => this.core.prepare(sql, done))
    return {
      statement,
      execute: (values?: unknown) => results((done) => statement.execute(values, done)),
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

refuseMethods(PromiseConnection.prototype, 'mysql2', ['changeUser', 'reset'])

export class PromisePool extends PromiseQueryable<MysqlPool> {
  constructor(pool: MysqlPool) {
    super(pool, ['acquire', 'connection', 'release'])
  }

  get pool(): MysqlPool {
    return this.core
  }

  async getConnection(): Promise<PromiseConnection> {
    const [connection] = await results<[MysqlConnection]>((done) => this.core.getConnection(done))
    return new PromiseConnection(connection)
  }

  releaseConnection(connection: PromiseConnection): void {
    connection.release()
  }
}

function assertNoCallback(values: unknown): void {
  if (typeof values === 'function')
    throw new Error('Callback function is not available with promise clients.')
}
