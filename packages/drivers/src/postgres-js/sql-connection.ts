import {
  CancelledError,
  Connection,
  failureOf,
  failWith,
  type Request,
  type Statement,
  type Target,
} from '@ts-sqlmock/core'
import type { Profile } from '../profile.ts'
import type { RealLease } from '../real-database.ts'
import { newBackendId } from '../stand-in-support.ts'
import { deliver } from './deliver.ts'
import { CANCELLED, connectionError } from './error.ts'
import type { Job, Taker } from './job.ts'
import type { Setup } from './types.ts'

/** What the code has a connection for. A `'shared query'` is on a pool that has others. */
export type Use = 'query' | 'shared query' | 'transaction' | 'reserve'

const CANCELLATION = { kind: 'other', ...CANCELLED, fields: { routine: 'ProcessInterrupts' } } as const

/** What one connection of postgres.js does with the queries that reach it. */
export class SqlConnection implements Taker {
  readonly connection: Connection
  readonly id: number = newBackendId()
  readonly real: RealLease<unknown> | undefined
  use: Use = 'query'
  isClosed = false
  /** Tells its holder that it has been cut off. */
  onClose: (() => void) | undefined = undefined
  readonly #setup: Setup
  readonly #profile: Profile
  readonly #jobs = new Set<Job>()
  /** The one that the server has come to. */
  #current: Job | undefined = undefined
  #onIdle: (() => void) | undefined = undefined

  constructor(target: Target, setup: Setup, profile: Profile, real: RealLease<unknown> | undefined) {
    this.connection = new Connection(target, {
      ...profile,
      front: 'driver',
      modesMayFollowBegin: true,
      bind: (request, statement) => this.#bind(request, statement),
      real: real?.run,
    })
    this.real = real
    this.#setup = setup
    this.#profile = profile
  }

  take(job: Job): void {
    if (this.isClosed) {
      job.reject(connectionError(this.#setup, 'CONNECTION_CLOSED'))
      return
    }
    this.#jobs.add(job)
    job.query.state = { pid: this.id, secret: 0 }
    job.onCancel = () => this.#current === job && this.connection.cancel()
    job.onLeave = () => {
      this.#jobs.delete(job)
      if (this.#jobs.size === 0) this.#becomeIdle()
    }
    void this.#run(job)
  }

  /** Calls back once no query is under way, at once if none is. */
  whenIdle(callback: () => void): void {
    this.#onIdle = callback
    if (this.#jobs.size === 0) this.#becomeIdle()
  }

  /** A query has failed before it was sent. Version 4 then spoils the transaction on purpose. */
  noteUnsent(): void {
    if (this.#setup.major === 4 && this.connection.inTransaction) this.connection.abortTransaction()
  }

  /** Cuts it off: the queries under way fail with this code, and the server rolls back. */
  close(code: string): void {
    if (this.isClosed) return
    this.isClosed = true
    this.connection.cancel()
    this.connection.discard()
    for (const job of [...this.#jobs]) job.reject(connectionError(this.#setup, code))
    this.onClose?.()
    this.#setup.options.onclose?.(this.id)
  }

  async #run(job: Job): Promise<void> {
    const { debug } = this.#setup.options
    try {
      if (typeof debug === 'function') debug(this.id, job.sql, job.args, job.shownTypes)
      const request = requestOf(job)
      request.isOneOff = this.use === 'shared query'
      // Only within a transaction does version 4 give a cursor a portal of its own.
      request.occupies = request.stream === true && !(this.#setup.major === 4 && this.use === 'transaction')
      await deliver(this.#setup, job, await this.connection.send(request))
    } catch (error) {
      const call = { statement: undefined, sql: job.sql, args: job.args }
      const { lost } = this.connection
      job.reject(error instanceof CancelledError ? this.#profile.toError(CANCELLATION, call) : error)
      if (lost) this.close('CONNECTION_CLOSED')
    }
  }

  #bind(request: Request, statement: Statement): Request {
    const job = request.native as Job
    this.#current = job
    if (job.isCancelled || job.isSettled) throw failWith(CANCELLATION)
    try {
      return this.#profile.bind?.(request, statement) ?? request
    } catch (error) {
      if (!failureOf(error)) this.noteUnsent()
      throw error
    }
  }

  #becomeIdle(): void {
    const callback = this.#onIdle
    this.#onIdle = undefined
    callback?.()
  }
}

export function requestOf(job: Job): Request {
  const { isRaw, cursorFn, forEachFn } = job.query
  const stream = Boolean(cursorFn ?? forEachFn)
  return { sql: job.sql, args: job.args, columns: isRaw ? 'position' : 'name', stream, native: job }
}
