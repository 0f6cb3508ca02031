import { Connection, type Dialect, Pool, type PoolOptions, type Request, type Target } from '@ts-sqlmock/core'
import { lostCall, type RealLease, usualProfile } from '@ts-sqlmock/drivers'
import type { RealKysely } from './real-kysely.ts'

/** A connection, and the real one behind it. */
export interface Pooled {
  readonly connection: Connection
  readonly lease: RealLease<unknown> | undefined
}

/** A server's pool is the application's own, whose size the mock does not see. */
const POOLS: Record<Dialect, PoolOptions> = {
  postgres: { waitsOnClose: true },
  mysql: {},
  sqlite: { max: 1, isEmbedded: true },
  mssql: { waitsOnClose: true },
}

/** The connections of one Kysely instance. */
export class KyselyPool extends Pool<Pooled> {
  readonly #target: Target
  #isClosed = false

  constructor(target: Target, real: RealKysely | undefined) {
    const create = (): Pooled => {
      const lease = real?.lease()
      const driver = { front: 'kysely' as const, real: lease?.run, ...usualProfile(target.dialect) }
      return { connection: new Connection(target, driver), lease }
    }
    super(target, create, POOLS[target.dialect])
    this.#target = target
  }

  get dialect(): Dialect {
    return this.#target.dialect
  }

  override close(): Promise<void> {
    this.#isClosed = true
    return super.close()
  }

  /** Throws for a call that `destroy()` has overtaken. A pool that waits lets those finish who had begun. */
  assertOpen({ connection }: Pooled, { sql = '', args = [] }: Request, hasBegun: boolean): void {
    if (!this.#isClosed) return
    if (!POOLS[this.dialect].waitsOnClose)
      throw connection.driver.toError({ kind: 'connectionClosed' }, { statement: undefined, sql, args })
    if (!hasBegun && this.dialect === 'postgres') throw lostCall(this.#target, sql, 'destroy()')
  }
}
