import {
  andThen,
  orElse,
  Pool,
  type Request,
  type Soon,
  type SqlMockError,
  type Target,
} from '@ts-sqlmock/core'
import { unsupported } from '../stand-in-support.ts'
import { cancelled, connectionError, ownError } from './error.ts'
import type { Job, Taker } from './job.ts'
import { postgresJsProfile } from './profile.ts'
import type { RealSql } from './real-sql.ts'
import { requestOf, SqlConnection, type Use } from './sql-connection.ts'
import type { Setup } from './types.ts'

/** The connections of one `sql`. Where postgres.js would line a query up on a busy one, it waits for a free one. */
export class SqlPool implements Taker {
  readonly #target: Target
  readonly #setup: Setup
  readonly #real: RealSql | undefined
  readonly #max: number
  readonly #pool: Pool<SqlConnection>
  readonly #out = new Set<SqlConnection>()
  #state: 'open' | 'ending' | 'destroyed' = 'open'
  #ended: Promise<void> | undefined = undefined
  #onReturn: (() => void) | undefined = undefined

  constructor(target: Target, setup: Setup, real: RealSql | undefined) {
    const profile = postgresJsProfile(setup)
    const seconds = setup.options.queue_timeout
    const error = (): Error =>
      ownError('QUEUE_TIMEOUT', `Waited more than ${seconds} seconds for a connection`)
    this.#target = target
    this.#setup = setup
    this.#real = real
    this.#max = Number(setup.options.max)
    this.#pool = new Pool(target, () => new SqlConnection(target, setup, profile, real?.lease()), {
      max: this.#max,
      timeout: seconds ? { ms: seconds * 1000, error } : undefined,
      waitsOnClose: true,
    })
  }

  get stats(): Record<string, number> {
    const { idleCount: idle, usedCount, waitingCount: waiting } = this.#pool
    const leased = [...this.#out].filter(({ use }) => use === 'transaction' || use === 'reserve').length
    return { connections: idle + usedCount, opening: 0, idle, leased, waiting }
  }

  take(job: Job): void {
    job.onCancel = () => job.reject(cancelled())
    const run = (connection: SqlConnection): void => {
      if (!job.isSettled) connection.take(job)
      this.release(connection)
    }
    const use = this.#max > 1 ? 'shared query' : 'query'
    orElse(
      () =>
        andThen(
          this.acquire(use, () => requestOf(job)),
          run,
        ),
      (error) => job.reject(error),
    )
  }

  acquire(use: Use, peek?: () => Request): Soon<SqlConnection> {
    if (this.#state !== 'open') throw connectionError(this.#setup, 'CONNECTION_ENDED')
    return andThen(this.#pool.acquire(peek, peek === undefined), (connection) => {
      if (this.#state === 'destroyed') {
        this.#pool.remove(connection)
        throw connectionError(this.#setup, 'CONNECTION_DESTROYED')
      }
      this.#out.add(connection)
      return Object.assign(connection, { use })
    })
  }

  /** Takes a connection back once its queries have ended. */
  release(held: SqlConnection): void {
    held.whenIdle(() => {
      if (!this.#out.delete(held)) return
      const { connection, use } = held
      held.onClose = undefined
      // Version 4 lends no one a connection that its holder left in a transaction.
      const isSpoilt = this.#setup.major === 4 && use !== 'query' && connection.inTransaction
      if (isSpoilt) held.close('CONNECTION_DESTROYED')
      if (!connection.inTransaction) held.real?.release().catch(() => {})
      if (held.isClosed || connection.lost) this.#pool.remove(held)
      else this.#pool.release(held)
      this.#onReturn?.()
    })
  }

  /** The error for what only a real database can do. Verification remembers it, in case the code catches it. */
  unsupported(what: string): SqlMockError {
    const error = unsupported('postgres.js', what)
    return this.#target.find()?.run.remember(error) ?? error
  }

  async end(timeout: number | null): Promise<void> {
    // As long as postgres.js takes to shut its door, so that the same queries get in.
    await null
    if (this.#setup.major === 4) await null
    if (this.#state === 'open') this.#state = 'ending'
    this.#ended ??= timeout === null ? this.close() : this.#endWithin(timeout * 1000)
    return this.#ended
  }

  /** Closes the connections, and leaves the pool free to open others. */
  async close(): Promise<void> {
    try {
      await this.#pool.close(({ id }) => this.#setup.options.onclose?.(id))
    } finally {
      await this.#real?.close()
    }
  }

  async #endWithin(ms: number): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ms)
      this.#onReturn = () => {
        if (this.#pool.usedCount > 0 || this.#pool.waitingCount > 0) return
        clearTimeout(timer)
        resolve()
      }
      this.#onReturn()
    })
    this.#state = 'destroyed'
    for (const connection of [...this.#out]) {
      connection.close('CONNECTION_DESTROYED')
      this.release(connection)
    }
    await this.close()
  }
}
