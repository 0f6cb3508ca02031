import { type Answer, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { RealDatabase, type RealLease } from '../real-database.ts'
import type { MysqlConfig, QueryOptions } from './commands.ts'
import { answerOfMysql, type MysqlResult } from './result.ts'

/** A call in mysql2's own form. */
export interface NativeCall {
  method: 'query' | 'execute'
  options: QueryOptions
  isByName: boolean
  /** The text that the connection's `queryFormat` has made. */
  formatted: string | undefined
}

type Done<T extends unknown[] = []> = (error: unknown, ...result: T) => void

interface RealConnection {
  threadId: number
  stream: { ref?(): void; unref?(): void }
  query(options: QueryOptions, done: Done<MysqlResult>): void
  execute(options: QueryOptions, done: Done<MysqlResult>): void
  connect(done: Done): void
  on(event: 'error', listener: () => void): void
  release(): void
  destroy(): void
  end(done: Done): void
}

interface RealPool {
  getConnection(done: Done<[RealConnection]>): void
  end(done: Done): void
}

export type RealMysql = RealDatabase<unknown, RealConnection>

const KILL = /^KILL QUERY (?:\?|(\d+));?$/i
/** By the thread id that the application knows, the real connections with a call under way. */
const running = new Map<number, RealLease<RealConnection>>()

/** The real connection behind one of the mock's. */
export class RealLine {
  readonly #lease: RealLease<RealConnection>
  readonly #isShared: boolean

  /** `isShared` says that it comes from a pool, which others wait for. */
  constructor(database: RealMysql, isShared: boolean) {
    this.#lease = database.lease()
    this.#isShared = isShared
  }

  async run(request: Request, threadId: number): Promise<Answer> {
    const lease = this.#lease
    // Its transaction has gone with it.
    if (!request.native && !lease.current) return SUCCESS
    running.set(threadId, lease)
    try {
      return await lease.run(request)
    } finally {
      running.delete(threadId)
    }
  }

  /** The mock's connection is idle in its pool. */
  rest(): void {
    if (this.#isShared) this.close(false)
  }

  close(inTransaction: boolean): void {
    const lease = this.#lease
    if (inTransaction && lease.current) lease.run({ kind: 'rollback' }).catch(() => {})
    lease.release().catch(() => {})
  }
}

/** The thread that a `KILL QUERY` is for. */
export function killedThread({ sql = '', args }: Request): number | undefined {
  const kill = KILL.exec(sql)
  return kill ? Number(kill[1] ?? args?.[0]) : undefined
}

export function isRunningForReal(threadId: number): boolean {
  return running.has(threadId)
}

/** The pool that a stand-in's `real` returns. */
export function realPool(open: () => unknown): RealMysql {
  return new RealDatabase<unknown, RealConnection>({
    async open() {
      const given = Object(await open())
      const pool = given.pool ?? given
      if (typeof pool.getConnection === 'function') return pool
      throw new SqlMockError('real must return a pool of mysql2: real: () => mysql.createPool(…).')
    },
    acquire: async (pool) =>
      (await calledBack<[RealConnection]>((done) => (pool as RealPool).getConnection(done)))[0],
    run,
    release: (connection) => connection.release(),
    close: (pool) => calledBack((done) => (pool as RealPool).end(done)),
  })
}

/** Connections of the application's own driver, with its own settings. They keep no process alive while idle. */
export function ownConnections(Connection: object, config: MysqlConfig): RealMysql {
  return new RealDatabase<unknown, RealConnection>({
    open: () => config,
    async acquire() {
      const copy = Object.create(Object.getPrototypeOf(config), Object.getOwnPropertyDescriptors(config))
      const connection: RealConnection = Reflect.construct(Connection as () => void, [{ config: copy }])
      // The next call finds out.
      connection.on('error', () => {})
      await calledBack((done) => connection.connect(done))
      return connection
    },
    run(connection, request) {
      connection.stream.ref?.()
      return run(connection, request).finally(() => connection.stream.unref?.())
    },
    release: (connection) => connection.end(() => {}),
    close() {},
  })
}

async function run(connection: RealConnection, request: Request): Promise<Answer> {
  const victim = running.get(killedThread(request) ?? 0)?.current
  const { method = 'query', options = { sql: 'ROLLBACK' } } = victim
    ? { options: { sql: `KILL QUERY ${victim.threadId}` } }
    : ((request.native ?? {}) as Partial<NativeCall>)
  return answerOfMysql(await calledBack<MysqlResult>((done) => connection[method]({ ...options }, done)))
}

function calledBack<T extends unknown[] = []>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start((error, ...result) => (error ? reject(error) : resolve(result))),
  )
}
