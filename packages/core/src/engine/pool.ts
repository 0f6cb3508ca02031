import type { Target } from '../dsn/target.ts'
import type { Connection } from './connection.ts'

/**
 * Hands out as many connections as are asked for, so that a call on the wrong one fails and never hangs.
 * It has no timers. `T` is the adapter's own wrapper of a connection.
 */
export class Pool<T extends { readonly connection: Connection }> {
  readonly #target: Target
  readonly #create: () => T
  readonly #idle: T[] = []

  constructor(target: Target, create: () => T) {
    this.#target = target
    this.#create = create
  }

  /** An idle connection, the last released first, or else a new one that has connected. */
  acquire(): T | Promise<T> {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      if (idle.connection.isCurrent && !idle.connection.lost) return idle
    }
    const fresh = this.#create()
    // With no mock registered yet, the first real call is the one to say so.
    if (!this.#target.find()) return fresh
    const connected = fresh.connection.send({ kind: 'connect' })
    return connected instanceof Promise ? connected.then(() => fresh) : fresh
  }

  get idleCount(): number {
    return this.#idle.length
  }

  release(item: T): void {
    this.#idle.push(item)
  }

  /** A pool closes as one call, however many connections it had. */
  async close(closeOne?: (item: T) => void): Promise<void> {
    for (const item of this.#idle.splice(0)) closeOne?.(item)
    await this.#create().connection.send({ kind: 'close' })
  }
}
