import { AsyncResource } from 'node:async_hooks'
import { type Borrower, Connection, PoolWatch, realTimers, type Target } from '@ts-sqlmock/core'
import { readArguments } from './commands.ts'
import { type Link, linkOf } from './link.ts'
import { itemsOf, type Lent, type OverseenPool, type PooledHost } from './pool-shape.ts'
import { driverFor } from './session.ts'
import { Visits } from './visits.ts'

/** The pool's own method. */
type Proceed = (...args: unknown[]) => unknown

/** One call for a connection. */
interface Claim {
  readonly borrower: Borrower
  /** The arguments of the `query()` or `execute()` that it is for. */
  readonly oneOff: readonly unknown[] | undefined
  readonly context: AsyncResource
  readonly done: Lent
  /** Its place in the pool's queue. */
  entry?: Lent | undefined
  stopWatching?: (() => void) | undefined
  isSettled: boolean
}

export const OVERSEEN_METHODS = ['getConnection', 'releaseConnection', 'query', 'execute', 'end'] as const

/** Stands around a pool's methods. It keeps tests apart, notes who holds what, and fails a wait that would never end. */
export class PoolOverseer {
  readonly #pool: OverseenPool
  readonly #target: Target
  readonly #watch: PoolWatch
  readonly #claims = new Map<Lent, Claim>()
  readonly #visits = new Visits()
  #oneOff: readonly unknown[] | undefined = undefined

  constructor(pool: OverseenPool, target: Target) {
    this.#pool = pool
    this.#target = target
    this.#watch = new PoolWatch(target, () => pool.config.connectionLimit || Number.POSITIVE_INFINITY)
  }

  query(args: unknown[], proceed: Proceed): unknown {
    this.#oneOff = args
    try {
      return proceed(...args)
    } finally {
      this.#oneOff = undefined
    }
  }

  execute(args: unknown[], proceed: Proceed): unknown {
    return this.query(args, proceed)
  }

  getConnection([done]: unknown[], proceed: Proceed): void {
    // The pool asks again for one that waits, when a connection has left it.
    const earlier = this.#claims.get(done as Lent)
    if (earlier) earlier.context.runInAsyncScope(() => this.#ask(done as Lent, earlier, proceed))
    else if (!settled.has(done as Lent)) this.#claim(done as Lent, proceed)
  }

  releaseConnection([host]: unknown[], proceed: Proceed): void {
    const own: PooledHost = Reflect.get(Object(host), 'connection') ?? host
    this.#takeBack(own)
    proceed(own)
  }

  /** A pool closes as one call, however many connections it had. */
  end([done]: unknown[], proceed: Proceed): void {
    const pool = this.#pool
    if (pool._closed) {
      proceed(done)
      return
    }
    this.#dropLeftovers()
    const links = itemsOf(pool._allConnections).map(linkOf)
    // It waits for the calls under way, but not for ever: the test may never let an answer go.
    const stallMs = this.#target.find()?.run.settings.stallMs ?? 0
    const timer = realTimers.setTimeout(() => links.map((link) => link?.connection.hurry()), stallMs)
    const close = async (error: unknown): Promise<void> => {
      realTimers.clearTimeout(timer)
      if (error) throw error
      await new Connection(this.#target, driverFor(pool.config.connectionConfig)).send({ kind: 'close' })
    }
    const tell = typeof done === 'function' ? done : () => {}
    proceed(
      AsyncResource.bind((error: unknown) =>
        close(error).then(
          () => tell(undefined),
          (failure) => tell(failure),
        ),
      ),
    )
  }

  /** The interception is over. Those who wait asked a mock, and must not get a real connection. */
  dismiss(): void {
    for (const [lent, claim] of this.#claims) this.#giveUp(lent, claim, new Error('Pool is closed.'))
  }

  #claim(done: Lent, proceed: Proceed): void {
    const oneOff = this.#oneOff
    this.#oneOff = undefined
    const context = new AsyncResource('ts-sqlmock')
    const claim: Claim = { borrower: this.#watch.borrower(!oneOff), oneOff, context, done, isSettled: false }
    const lent: Lent = (error, host) =>
      context.runInAsyncScope(() => this.#arrive(lent, claim, proceed, error, host))
    this.#claims.set(lent, claim)
    this.#ask(lent, claim, proceed)
  }

  #ask(lent: Lent, claim: Claim, proceed: Proceed): void {
    const { _connectionQueue: queue, _freeConnections: free } = this.#pool
    for (const host of itemsOf(free))
      if (!linkOf(host) || this.#visits.isStale(host, claim.borrower.run)) retire(host)
    if (free.length === 0) this.#dropLeftovers()
    const waiting = queue.length
    proceed(lent)
    if (queue.length <= waiting) return
    claim.entry = itemsOf(queue).at(-1)
    const giveUp = (error: unknown): void => this.#giveUp(lent, claim, error)
    claim.stopWatching ??= this.#watch.wait('a connection', claim.borrower, giveUp, () =>
      this.#dropLeftovers(),
    )
    try {
      const [holder] = claim.oneOff ? itemsOf(this.#pool._allConnections) : []
      const request =
        holder && linkOf(holder)?.session.requestFor('query', readArguments(claim.oneOff ?? [])[0])
      if (request) this.#watch.refuseEarly(request)
    } catch (error) {
      giveUp(error)
    }
  }

  #arrive(lent: Lent, claim: Claim, proceed: Proceed, error: unknown, host: PooledHost | undefined): void {
    const link = host && linkOf(host)
    if (claim.isSettled) host?.release()
    else if (host && !link) {
      // It was opened before the interception, to a real server.
      retire(host)
      this.#ask(lent, claim, proceed)
    } else {
      this.#settle(lent, claim)
      if (!host || !link) claim.done(error)
      else if (this.#visits.note(host, claim.borrower.run)) this.#connectAgain(host, link, claim)
      else this.#lend(host, link, claim)
    }
  }

  /** It comes from a test that runs alongside, and this one is to see a connect of its own. */
  #connectAgain(host: PooledHost, link: Link, claim: Claim): void {
    link.session.send({ kind: 'connect' }).then(
      () => {
        link.isOneOff = false
        this.#pool.emit('connection', host)
        this.#lend(host, link, claim)
      },
      (refusal) => {
        retire(host)
        claim.done(refusal)
      },
    )
  }

  #lend(host: PooledHost, link: Link, { borrower, oneOff, done }: Claim): void {
    // A pool that has ended hears of no release.
    link.onRelease = () => this.#pool._closed && this.#takeBack(host)
    link.isOneOff = oneOff !== undefined && this.#pool.config.connectionLimit !== 1
    link.inTurn(() => this.#watch.lend(link.connection, borrower))
    done(null, host)
  }

  // In turn, since the code may give it back with its commit still queued.
  #takeBack(host: PooledHost): void {
    const link = linkOf(host)
    link?.inTurn(() => this.#watch.takeBack(link.connection) && link.rest())
  }

  #settle(lent: Lent, claim: Claim): void {
    claim.isSettled = true
    claim.stopWatching?.()
    this.#claims.delete(lent)
    settled.add(lent)
  }

  #giveUp(lent: Lent, claim: Claim, error: unknown): void {
    const queue = this.#pool._connectionQueue
    const index = itemsOf(queue).indexOf(claim.entry ?? lent)
    if (index >= 0) queue.splice(index, 1)
    this.#settle(lent, claim)
    claim.context.runInAsyncScope(() => Promise.resolve().then(() => claim.done(error)))
  }

  /** What a test that is over never gave back leaves the pool, and stays usable. */
  #dropLeftovers(): void {
    const leftovers = this.#watch.count > 0 ? this.#watch.leftovers : []
    if (leftovers.length === 0) return
    for (const host of itemsOf(this.#pool._allConnections)) {
      const connection = linkOf(host)?.connection
      if (!connection || !leftovers.includes(connection)) continue
      this.#watch.takeBack(connection)
      host._removeFromPool()
    }
  }
}

const settled = new WeakSet<Lent>()

function retire(host: PooledHost): void {
  linkOf(host)?.shut()
  host.destroy()
}
