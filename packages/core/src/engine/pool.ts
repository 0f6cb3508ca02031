import type { Request, Timeout } from '../server/request.ts'
import { andThen, orElse, type Soon } from '../soon.ts'
import type { Connection } from './connection.ts'
import { type Borrower, PoolWatch } from './pool-watch.ts'
import type { Target } from './target.ts'

/** How the pool that this one stands in for behaves. */
export interface PoolOptions<T = unknown> {
  /** Default: no limit. */
  max?: number | undefined
  /** When it gives up waiting for a connection. */
  timeout?: Timeout | undefined
  /** Whether closing it waits for the connections that are out. */
  waitsOnClose?: boolean | undefined
  /** The real database answers at once, so an answer that the test holds keeps nobody waiting. */
  isEmbedded?: boolean | undefined
  /** Readies a connection that has just connected, before anyone gets it. */
  onConnect?: ((item: T) => Soon<void>) | undefined
}

interface Waiter {
  enter(): void
  giveUp(error: unknown): void
}

/** A pool for a front that brings none. It has no timer unless a caller waits. `T` wraps a connection. */
export class Pool<T extends { readonly connection: Connection }> {
  readonly #target: Target
  readonly #create: () => T
  readonly #options: PoolOptions<T>
  readonly #max: number
  readonly #watch: PoolWatch
  readonly #idle: T[] = []
  /** Those who wait for a connection, first come first. */
  readonly #line: Waiter[] = []
  /** Places that are promised, while their connections are being made or handed over. */
  #promised = 0
  #onDrained: (() => void) | undefined = undefined

  constructor(target: Target, create: () => T, options: PoolOptions<T> = {}) {
    this.#target = target
    this.#create = create
    this.#options = options
    this.#max = options.max ?? Number.POSITIVE_INFINITY
    this.#watch = new PoolWatch(target, () => this.#max)
  }

  get idleCount(): number {
    return this.#idle.length
  }

  get usedCount(): number {
    return this.#watch.count
  }

  get idle(): readonly T[] {
    return this.#idle
  }

  /** How many are out, but for those that tests which are over never gave back. */
  get heldCount(): number {
    return this.#watch.holders.length
  }

  /** Whether one that is out has a transaction open. */
  get isInTransaction(): boolean {
    return this.#watch.holders.some(({ transaction }) => transaction)
  }

  get waitingCount(): number {
    return this.#line.length
  }

  /** Whether a caller would have to wait. */
  get isFull(): boolean {
    return this.#line.length > 0 || !this.#hasRoom()
  }

  /** For a front that acquires later than the code asks. `byHand` is as in `PoolWatch.borrower`. */
  borrower(byHand = false): Borrower {
    return this.#watch.borrower(byHand)
  }

  /**
   * An idle connection, the last released first, or else a new one that has connected. `peek` gives the statement
   * that it is wanted for, and is asked only if the caller has to wait. `asker` is a borrower, or its `byHand`.
   */
  acquire(peek?: () => Request | undefined, asker: Borrower | boolean = false): Soon<T> {
    const borrower = typeof asker === 'boolean' ? this.borrower(asker) : asker
    if (!this.isFull) return this.acquireAtOnce(borrower)
    const request = peek?.()
    if (request) this.refuseEarly(request)
    return this.#waitInLine(borrower).then(() => this.#lend(borrower))
  }

  /** For a caller that the real pool never keeps waiting. */
  acquireAtOnce(borrower: Borrower = this.borrower()): Soon<T> {
    this.#promised++
    return this.#lend(borrower)
  }

  /** As `PoolWatch.refuseEarly`. */
  refuseEarly(request: Request): void {
    this.#watch.refuseEarly(request)
  }

  /** Fails all who wait for a connection. */
  turnAway(error: () => unknown): void {
    for (const waiter of [...this.#line]) waiter.giveUp(error())
  }

  /** False if it was not out. */
  release(item: T): boolean {
    return this.#takeBack(item, true)
  }

  /** Takes it back for good. */
  remove(item: T): boolean {
    return this.#takeBack(item, false)
  }

  /** A pool closes as one call, however many connections it had. */
  async close(closeOne?: (item: T) => void): Promise<void> {
    if (this.#options.waitsOnClose && !this.#isDrained()) await this.#drain()
    const idle = this.#idle.splice(0)
    for (const item of idle) closeOne?.(item)
    await (idle[0] ?? this.#create()).connection.send({ kind: 'close' })
  }

  #hasRoom(): boolean {
    if (this.#watch.count + this.#promised < this.#max) return true
    const { isEmbedded } = this.#options
    const answerer = isEmbedded ? this.#target.find()?.run.answerer : undefined
    // A replay keeps calls in their recorded order itself, which it cannot do if an early one has the only connection.
    if (answerer && !answerer.isLive) return true
    const busy = this.#watch.holders.filter(
      (holder) => !(isEmbedded && holder.holdsAnswer && !holder.transaction),
    )
    return busy.length + this.#promised < this.#max
  }

  #lend(borrower: Borrower): Soon<T> {
    const connected = orElse(
      () => this.#takeIdle() ?? this.#connect(),
      (error) => {
        this.#promised--
        this.#serve()
        throw error
      },
    )
    return andThen(connected, (item) => {
      this.#promised--
      this.#watch.lend(item.connection, borrower)
      return item
    })
  }

  #takeIdle(): T | undefined {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      if (idle.connection.isCurrent && !idle.connection.lost) return idle
    }
    return undefined
  }

  #connect(): Soon<T> {
    const fresh = this.#create()
    if (this.#options.isEmbedded) fresh.connection.onHold = () => this.#serve()
    // With no mock registered yet, the first real call is the one to say so.
    if (!this.#target.find()) return fresh
    const connected = fresh.connection.send({ kind: 'connect' })
    return andThen(connected, () => andThen(this.#options.onConnect?.(fresh), () => fresh))
  }

  #takeBack(item: T, isReusable: boolean): boolean {
    if (!this.#watch.takeBack(item.connection)) return false
    if (isReusable && this.#idle.length < this.#max) this.#idle.push(item)
    this.#serve()
    return true
  }

  #serve(): void {
    while (this.#line.length > 0 && this.#hasRoom()) {
      this.#promised++
      this.#line.shift()?.enter()
    }
    if (this.#onDrained && this.#isDrained()) this.#onDrained()
  }

  #waitInLine(borrower: Borrower): Promise<void> {
    const { timeout } = this.#options
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        stopWatching()
        clearTimeout(timer)
      }
      const enter = (): void => {
        leave()
        resolve()
      }
      const giveUp = (error: unknown): void => {
        leave()
        this.#line.splice(this.#line.indexOf(waiter), 1)
        reject(error)
      }
      const waiter = { enter, giveUp }
      // A holder's test may have ended since, which frees its place.
      const stopWatching = this.#watch.wait('a connection', borrower, giveUp, () => this.#serve())
      const timer = timeout && setTimeout(() => giveUp(timeout.error()), timeout.ms)
      this.#line.push(waiter)
    })
  }

  #isDrained(): boolean {
    return this.#promised === 0 && (this.#watch.count === 0 || this.#watch.holders.length === 0)
  }

  #drain(): Promise<void> {
    return new Promise<void>((resolve, reject) => {
      const stopWatching = this.#watch.wait('the end', this.#watch.borrower(true), reject, () =>
        this.#serve(),
      )
      this.#onDrained = () => {
        stopWatching()
        resolve()
      }
    }).finally(() => {
      this.#onDrained = undefined
    })
  }
}
