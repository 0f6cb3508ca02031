import type { Request, Timeout } from '../server/request.ts'
import { andThen, orElse, type Soon } from '../soon.ts'
import type { Connection } from './connection.ts'
import { type Borrower, PoolWatch } from './pool-watch.ts'
import type { Target } from './target.ts'

/** How the pool that this one stands in for behaves. */
export interface PoolOptions {
  /** Default: no limit. */
  max?: number | undefined
  /** When it gives up waiting for a connection. */
  timeout?: Timeout | undefined
  /** Whether closing it waits for the connections that are out. */
  waitsOnClose?: boolean | undefined
  /** The real database answers at once, so an answer that the test holds keeps nobody waiting. */
  isEmbedded?: boolean | undefined
}

/** A pool for a front that brings none. It has no timer unless a caller waits. `T` wraps a connection. */
export class Pool<T extends { readonly connection: Connection }> {
  readonly #target: Target
  readonly #create: () => T
  readonly #options: PoolOptions
  readonly #max: number
  readonly #watch: PoolWatch
  readonly #idle: T[] = []
  /** Those who wait for a connection, first come first. */
  readonly #line: (() => void)[] = []
  /** Places that are promised, while their connections are being made or handed over. */
  #promised = 0
  #onDrained: (() => void) | undefined = undefined

  constructor(target: Target, create: () => T, options: PoolOptions = {}) {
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

  get waitingCount(): number {
    return this.#line.length
  }

  /**
   * An idle connection, the last released first, or else a new one that has connected. `peek` gives the statement
   * that it is wanted for, and is asked only if the caller has to wait. `byHand` is as in `PoolWatch.borrower`.
   */
  acquire(peek?: () => Request | undefined, byHand = false): Soon<T> {
    const borrower = this.#watch.borrower(byHand)
    if (this.#line.length === 0 && this.#hasRoom()) {
      this.#promised++
      return this.#lend(borrower)
    }
    const request = peek?.()
    if (request) this.#watch.refuseEarly(request)
    return this.#waitInLine(borrower).then(() => this.#lend(borrower))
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
    for (const item of this.#idle.splice(0)) closeOne?.(item)
    await this.#create().connection.send({ kind: 'close' })
  }

  #hasRoom(): boolean {
    if (this.#watch.count + this.#promised < this.#max) return true
    const { isEmbedded } = this.#options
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
    return this.#target.find() ? andThen(fresh.connection.send({ kind: 'connect' }), () => fresh) : fresh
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
      this.#line.shift()?.()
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
        this.#line.splice(this.#line.indexOf(enter), 1)
        reject(error)
      }
      // A holder's test may have ended since, which frees its place.
      const stopWatching = this.#watch.wait('a connection', borrower, giveUp, () => this.#serve())
      const timer = timeout && setTimeout(() => giveUp(timeout.error()), timeout.ms)
      this.#line.push(enter)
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
