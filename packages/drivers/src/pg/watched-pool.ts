import { AsyncResource } from 'node:async_hooks'
import {
  type Borrower,
  Connection,
  PoolWatch,
  type Request,
  SqlMockError,
  type Target,
} from '@ts-sqlmock/core'
import { settle } from '../stand-in-support.ts'
import type { PgSession } from './pg-session.ts'
import type { ConnectCallback, Methods, PendingItem, PgClient, PgQuery, RealPool } from './pg-types.ts'
import { pgProfile } from './profile.ts'

/** How to reach what a pool is made of. */
export interface PoolParts {
  /** pg-pool's own methods. */
  methods: Methods<RealPool>
  sessionOf(client: PgClient): PgSession | undefined
  onEnd?(): unknown
}

interface Waiter {
  borrower: Borrower
  /** The caller's context, which tells whose mock a new client is for. */
  scope: AsyncResource
  stopWatching?: () => void
}

const HOOKS = ['_pulseQueue', '_release', '_remove'] as const

/**
 * Stands around a real pg-pool whose clients talk to a mock. The pool does all the pooling. This tells the mock who
 * holds what, fails a wait that would hang, and keeps the clients of one test from the next.
 */
export class WatchedPool {
  readonly #pool: RealPool
  readonly #target: Target
  readonly #parts: PoolParts
  readonly #watch: PoolWatch
  readonly #waiters = new WeakMap<PendingItem, Waiter>()
  readonly #lastBorrowers = new WeakMap<PgSession, Borrower>()
  /** The ends of the clients that `end()` has removed. */
  readonly #endings: Promise<void>[] = []
  /** What `query()` is asking a client for. */
  #wantedFor: (() => Request | undefined) | undefined = undefined

  constructor(pool: RealPool, target: Target, parts: PoolParts) {
    this.#pool = pool
    this.#target = target
    this.#parts = parts
    this.#watch = new PoolWatch(
      target,
      () => pool.options.max,
      () => pool._clients.flatMap((client) => parts.sessionOf(client)?.connection ?? []),
    )
    const { _pulseQueue, _release, _remove } = pool
    const hooks: Pick<RealPool, (typeof HOOKS)[number]> = {
      _pulseQueue: () => this.#serveNext(() => _pulseQueue.call(pool)),
      _release: (client, idleListener, error) => {
        this.#takeBack(client, error)
        _release.call(pool, client, idleListener, error)
        pool._idle.at(-1)?.timeoutId?.unref?.()
      },
      _remove: (client, callback) => {
        const ending = parts.sessionOf(client)?.drop()
        ending?.catch(() => {})
        if (ending && pool.ending) this.#endings.push(ending)
        _remove.call(pool, client, callback)
      },
    }
    for (const name of HOOKS)
      Object.defineProperty(pool, name, { value: hooks[name], writable: true, configurable: true })
  }

  connect(callback?: unknown): unknown {
    if (typeof callback === 'function') return this.#connect(callback as ConnectCallback)
    return new Promise((resolve, reject) =>
      this.#connect((error, client) => (error ? reject(error) : resolve(client))),
    )
  }

  query(config?: unknown, values?: unknown, callback?: unknown): unknown {
    this.#wantedFor = () => requestOf(config, values)
    try {
      return this.#parts.methods.query.call(this.#pool, config, values, callback)
    } finally {
      this.#wantedFor = undefined
    }
  }

  end(callback?: unknown): unknown {
    return settle(this.#end(), callback)
  }

  /** Gives the pool back as it would be with no mock. No call that was meant for one may go on to a database. */
  leave(): void {
    const pool = this.#pool
    this.#refuseWaiters(
      () => new SqlMockError('The interception was restored while this call waited for a client.'),
    )
    for (const client of pool._clients) if (this.#parts.sessionOf(client)) pool._remove(client)
    for (const name of HOOKS) Reflect.deleteProperty(pool, name)
    if (pool.ending) pool._pulseQueue()
  }

  /** Removes the idle clients that do not serve the caller. */
  removeIdle(serves: (session: PgSession | undefined) => unknown): void {
    for (const { client } of [...this.#pool._idle])
      if (!serves(this.#parts.sessionOf(client))) this.#pool._remove(client)
  }

  #connect(callback: ConnectCallback): void {
    const pool = this.#pool
    const wantedFor = this.#wantedFor
    this.#wantedFor = undefined
    const waiter: Waiter = { borrower: this.#watch.borrower(!wantedFor), scope: new AsyncResource('pg-pool') }
    const waiting = pool._pendingQueue.length
    this.#makeRoom()
    this.#parts.methods.connect.call(pool, (error: unknown, client?: PgClient, done?: () => void) => {
      waiter.stopWatching?.()
      const session = client && this.#parts.sessionOf(client)
      if (!session) return callback(error, client, done)
      this.#lastBorrowers.set(session, waiter.borrower)
      session.queue.afterQueued(() => this.#watch.lend(session.connection, waiter.borrower))
      session.isLentOnce = wantedFor !== undefined && pool.options.max > 1
      try {
        callback(error, client, done)
      } finally {
        session.isLentOnce = false
      }
    })
    const item = pool._pendingQueue[waiting]
    if (!item) return
    this.#waiters.set(item, waiter)
    // The pool would go on in `process.nextTick`, which fake timers may hold for ever.
    void Promise.resolve().then(() => {
      if (!pool.ending) pool._pulseQueue()
      if (pool._pendingQueue.includes(item)) this.#watchWait(item, waiter, wantedFor?.())
    })
  }

  #serveNext(pulse: () => void): void {
    const [first] = this.#pool._pendingQueue
    const waiter = first && this.#waiters.get(first)
    if (!waiter || this.#pool.ending) pulse()
    else
      waiter.scope.runInAsyncScope(() => {
        this.#makeRoom()
        this.#serveOwnClient(pulse)
      })
  }

  /** The idle clients of other tests that are running stay theirs, unless the pool has no room for another. */
  #serveOwnClient(pulse: () => void): void {
    const pool = this.#pool
    const idle = pool._idle
    const own = idle.findLastIndex(({ client }) => this.#parts.sessionOf(client)?.connection.isCurrent)
    if (own >= 0) idle.push(...idle.splice(own, 1))
    if (own >= 0 || !idle[0]) pulse()
    else {
      const item = pool._pendingQueue.shift() as PendingItem
      if (pool._clients.length >= pool.options.max) pool._remove(idle[0].client)
      pool.newClient(item)
    }
  }

  /** Each test connects for itself. A client that an earlier one has kept stays usable, but outside the pool. */
  #makeRoom(): void {
    this.removeIdle((session) => session && !this.#lastBorrowers.get(session)?.run?.isOver)
    for (const leftover of this.#watch.leftovers) {
      this.#watch.takeBack(leftover)
      this.#pool._clients = this.#pool._clients.filter(
        (client) => this.#parts.sessionOf(client)?.connection !== leftover,
      )
    }
  }

  #takeBack(client: PgClient, destroys: unknown): void {
    const session = this.#parts.sessionOf(client)
    if (!session) return
    if (!this.#pool._clients.includes(client)) client._ending = true
    session.queue.afterQueued(() => {
      this.#watch.takeBack(session.connection)
      session.rest()
    })
    if (!destroys) return
    session.drop().catch(() => {})
    session.connection.discard()
  }

  #watchWait(item: PendingItem, waiter: Waiter, request?: Request): void {
    const pool = this.#pool
    const stalled = (error: unknown): void => this.#refuse(item, error)
    try {
      if (request) this.#watch.refuseEarly(request)
      waiter.stopWatching = this.#watch.wait('a connection', waiter.borrower, stalled, () =>
        pool._pulseQueue(),
      )
    } catch (error) {
      this.#refuse(item, error)
    }
  }

  #refuse(item: PendingItem, error: unknown): void {
    const queue = this.#pool._pendingQueue
    if (!queue.includes(item)) return
    queue.splice(queue.indexOf(item), 1)
    this.#waiters.get(item)?.scope.runInAsyncScope(item.callback, undefined, error, undefined, () => {})
  }

  #refuseWaiters(errorFor: (borrower: Borrower) => unknown): void {
    for (const item of [...this.#pool._pendingQueue]) {
      const waiter = this.#waiters.get(item)
      if (waiter) this.#refuse(item, errorFor(waiter.borrower))
    }
  }

  async #end(): Promise<void> {
    const pool = this.#pool
    let stopWatching: (() => void) | undefined
    await new Promise<void>((resolve, reject) => {
      const isFirst = !pool.ending
      this.#parts.methods.end.call(pool, (error: unknown) => (error ? reject(error) : resolve()))
      if (!isFirst) return
      if (!pool.options.connectionTimeoutMillis)
        this.#refuseWaiters(({ run }) => run?.remember(neverServed()) ?? neverServed())
      const goOn = (): void => {
        this.#makeRoom()
        pool._pulseQueue()
      }
      goOn()
      if (pool._clients.length > 0)
        stopWatching = this.#watch.wait('the end', this.#watch.borrower(true), reject, goOn)
    }).finally(() => stopWatching?.())
    await Promise.all(this.#endings.splice(0)).finally(this.#parts.onEnd)
    // A pool closes as one call, however many clients it had.
    await new Connection(this.#target, { ...pgProfile(), front: 'driver' }).send({ kind: 'close' })
  }
}

function requestOf(config: unknown, values: unknown): Request | undefined {
  const query: PgQuery = typeof config === 'string' ? { text: config } : Object(config)
  const args = [values, query.values].find(Array.isArray)
  return typeof query.text === 'string' ? { sql: query.text, args: args ?? [] } : undefined
}

function neverServed(): SqlMockError {
  return new SqlMockError(
    'The pool was ended while this call waited for a client. pg would neither send it nor answer it, so a write is lost. ' +
      'Await every query before end().',
  )
}
