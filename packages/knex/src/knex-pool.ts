import { EventEmitter } from 'node:events'
import { Pool, type Target } from '@ts-sqlmock/core'
import type { KnexConnection } from './knex-connection.ts'

/** Stands where Knex keeps its tarn pool, whose timers would keep the process alive. */
export class KnexPool extends EventEmitter {
  readonly #pool: Pool<KnexConnection>
  readonly #closeReal: () => Promise<void> | undefined
  #used = 0

  constructor(target: Target, create: () => KnexConnection, closeReal: () => Promise<void> | undefined) {
    super()
    this.#pool = new Pool(target, create)
    this.#closeReal = closeReal
  }

  acquire(): { promise: KnexConnection | Promise<KnexConnection> } {
    const connection = this.#pool.acquire()
    return {
      promise:
        connection instanceof Promise ? connection.then((ready) => this.#use(ready)) : this.#use(connection),
    }
  }

  release(connection: KnexConnection): boolean {
    if (!connection.inUse) return false
    connection.inUse = false
    this.#used--
    connection.lease?.release().catch(() => {})
    if (connection.isReusable) this.#pool.release(connection)
    else this.#pool.remove(connection)
    return true
  }

  async destroy(): Promise<void> {
    try {
      await this.#pool.close()
    } finally {
      await this.#closeReal()
    }
  }

  numUsed(): number {
    return this.#used
  }

  numFree(): number {
    return this.#pool.idleCount
  }

  numPendingAcquires(): number {
    return 0
  }

  numPendingCreates(): number {
    return 0
  }

  #use(connection: KnexConnection): KnexConnection {
    connection.inUse = true
    this.#used++
    return connection
  }
}
