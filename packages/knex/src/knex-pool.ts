import { EventEmitter } from 'node:events'
import { andThen, type Borrower, orElse, Pool, type Request, type Soon, type Target } from '@ts-sqlmock/core'
import knex from 'knex'
import type { KnexConnection } from './knex-connection.ts'
import type { KnexClient, KnexConfig, KnexQuery, KnexRunner } from './knex-types.ts'

/** Where a pool's connections come from. */
export interface Supply {
  create(): KnexConnection
  /** Does what Knex does to a connection that has just connected. */
  ready(connection: KnexConnection): Soon<void>
  close(): Promise<void> | undefined
}

const USUAL_ACQUIRE_TIMEOUT = 60_000

/** Stands where Knex keeps its tarn pool, whose timers would keep the process alive. */
export class KnexPool extends EventEmitter {
  readonly min: number
  readonly max: number
  readonly acquireTimeoutMillis: number
  readonly used: { resource: KnexConnection }[] = []
  destroyed = false
  /** Who is about to acquire. If neither is set, the application asks by hand. */
  nextRunner: KnexRunner | undefined = undefined
  nextBorrower: Borrower | undefined = undefined
  readonly #client: KnexClient<KnexConnection>
  readonly #pool: Pool<KnexConnection>
  readonly #supply: Supply
  #lastEventId = 0

  constructor(target: Target, client: KnexClient<KnexConnection>, config: KnexConfig, supply: Supply) {
    super()
    const defaults = client.poolDefaults()
    const timeouts = [config.acquireConnectionTimeout, config.pool?.acquireTimeoutMillis]
    const ms = Math.min(...timeouts.map((timeout) => timeout || Number.POSITIVE_INFINITY))
    this.min = config.pool?.min ?? defaults.min
    this.max = config.pool?.max ?? defaults.max
    this.acquireTimeoutMillis = Number.isFinite(ms) ? ms : USUAL_ACQUIRE_TIMEOUT
    this.#client = client
    this.#supply = supply
    this.#pool = new Pool(target, supply.create, {
      max: this.max,
      timeout: { ms: this.acquireTimeoutMillis, error: poolIsFull },
      waitsOnClose: true,
      isEmbedded: target.dialect === 'sqlite',
      onConnect: (connection) =>
        andThen(
          supply.ready(connection),
          () => void this.emit('createSuccess', ++this.#lastEventId, connection),
        ),
    })
  }

  borrower(): Borrower {
    return this.#pool.borrower()
  }

  acquire(): { promise: Soon<KnexConnection> } {
    const runner = this.nextRunner?.connection ? undefined : this.nextRunner
    const asker = this.nextBorrower ?? !runner
    const peek = (): Request | undefined =>
      typeof asker === 'object' ? { kind: 'begin' } : runner && this.#statementOf(runner)
    const eventId = ++this.#lastEventId
    this.nextRunner = undefined
    this.nextBorrower = undefined
    this.emit('acquireRequest', eventId)
    const lend = (connection: KnexConnection): KnexConnection => {
      this.used.push({ resource: connection })
      this.emit('acquireSuccess', eventId, connection)
      return connection
    }
    const take = (): Soon<KnexConnection> => {
      if (this.destroyed) throw aborted()
      return andThen(this.#pool.acquire(peek, asker), lend)
    }
    return {
      promise: orElse(take, (error) => {
        this.emit('acquireFail', eventId, error)
        return Promise.reject(error)
      }),
    }
  }

  /** A real connection takes time to make, so its first caller does not get it if `destroy()` was called meanwhile. */
  handOver(connection: KnexConnection): KnexConnection {
    const isTooLate = this.destroyed && connection.isNew
    connection.isNew = false
    if (!isTooLate) return connection
    this.release(connection)
    throw aborted()
  }

  release(connection: KnexConnection): boolean {
    this.emit('release', connection)
    const index = this.used.findIndex(({ resource }) => resource === connection)
    if (index < 0) return false
    this.used.splice(index, 1)
    connection.lease?.release().catch(() => {})
    return connection.isReusable ? this.#pool.release(connection) : this.#pool.remove(connection)
  }

  async destroy(): Promise<void> {
    const eventId = ++this.#lastEventId
    this.emit('poolDestroyRequest', eventId)
    this.destroyed = true
    this.#pool.turnAway(aborted)
    try {
      await this.#pool.close((connection) => this.emit('destroySuccess', ++this.#lastEventId, connection))
    } finally {
      await this.#supply.close()
    }
    this.emit('poolDestroySuccess', eventId)
  }

  get free(): { resource: KnexConnection }[] {
    return this.#pool.idle.map((resource) => ({ resource }))
  }

  get pendingAcquires(): object[] {
    return Array.from({ length: this.numPendingAcquires() }, () => ({}))
  }

  get pendingCreates(): object[] {
    return []
  }

  numUsed(): number {
    return this.#pool.heldCount
  }

  numFree(): number {
    return this.#pool.idleCount
  }

  numPendingAcquires(): number {
    return this.#pool.waitingCount
  }

  numPendingCreates(): number {
    return 0
  }

  numPendingValidations(): number {
    return 0
  }

  isEmpty(): boolean {
    return this.numUsed() + this.numFree() + this.numPendingAcquires() === 0
  }

  // Knex compiles only once it has the connection. A schema builder is left alone, since its callbacks would run twice.
  #statementOf({ builder }: KnexRunner): Request | undefined {
    if (!this.#pool.isInTransaction || '_sequence' in builder) return undefined
    try {
      const { sql, bindings = [] } = builder.toSQL() as KnexQuery
      return { sql: this.#client.positionBindings(sql), args: bindings }
    } catch {
      return undefined
    }
  }
}

function aborted(): Error {
  return new Error('aborted')
}

function poolIsFull(): Error {
  const KnexTimeoutError: new (message: string) => Error = Reflect.get(knex, 'KnexTimeoutError')
  return new KnexTimeoutError(
    'Knex: Timeout acquiring a connection. The pool is probably full. Are you missing a .transacting(trx) call?',
  )
}
