import type { EventEmitter } from 'node:events'
import {
  Connection,
  nextTurn,
  type Prepared,
  type Reply,
  type Request,
  SqlMockError,
  type Target,
} from '@ts-sqlmock/core'
import { cancelBackend, newBackendId, sendCancellably, settle } from '../stand-in-support.ts'
import { handshakeAnswer } from '../start-up.ts'
import { pgProfile } from './profile.ts'
import { type PgResult, pgResult } from './result.ts'
import { type PgQuery, type Submittable, submit } from './submittables.ts'

const CANCEL = /^SELECT pg_cancel_backend\((?:\$1|(\d+))\);?$/i

/** What a pg client does, for a stand-in's client or an intercepted one. */
export class PgSession {
  readonly connection: Connection
  readonly processID: number = newBackendId()
  readonly #client: EventEmitter
  readonly #named = new Map<string, { text: string; prepared: Prepared | undefined }>()
  #state: 'new' | 'open' | 'ended'
  #isUnused = true

  constructor(target: Target, client: EventEmitter, state: 'new' | 'open') {
    this.connection = new Connection(target, {
      ...pgProfile(),
      front: 'driver',
      modesMayFollowBegin: true,
    })
    this.#client = client
    this.#state = state
  }

  get isOpen(): boolean {
    return this.#state === 'open'
  }

  async connect(): Promise<void> {
    if (this.#state !== 'new')
      throw new Error('Client has already been connected. You cannot reuse a client.')
    this.#state = 'open'
    try {
      await this.connection.send({ kind: 'connect' })
    } catch (error) {
      this.#state = 'ended'
      throw error
    }
    this.#client.emit('connect')
  }

  query(config: unknown, values: unknown, callback: unknown): unknown {
    if (config === null || config === undefined)
      throw new TypeError('Client was passed a null or undefined query')
    const done = [values, callback].find((item) => typeof item === 'function')
    if (typeof Object(config).submit === 'function')
      return submit(config as Submittable, done, (query, more) => this.#send(query, more))
    const query: PgQuery = typeof config === 'string' ? { text: config } : readConfig(config as PgQuery)
    if (values && typeof values !== 'function') query.values = values
    const result = this.#send(query, {}).then((reply): PgResult | PgResult[] =>
      pgResult(reply, query.rowMode === 'array'),
    )
    return settle(result, done ?? query.callback, null)
  }

  async end(): Promise<void> {
    if (!this.isOpen) return
    this.#state = 'ended'
    try {
      this.connection.hurry()
      this.closeStatements()
      await this.connection.send({ kind: 'close' })
    } finally {
      this.#client.emit('end')
    }
  }

  /** Ends it unseen by the mock. */
  drop(): void {
    this.#state = 'ended'
    this.#client.emit('end')
  }

  /** PostgreSQL frees a connection's named statements when it ends. */
  closeStatements(): void {
    const named = [...this.#named.values()]
    this.#named.clear()
    for (const { prepared } of named) prepared?.close()
  }

  async #send(query: PgQuery, more: Request): Promise<Reply> {
    if (this.#state === 'new') await nextTurn()
    if (this.#state === 'new')
      throw new SqlMockError(
        'query() was called on a pg client that never called connect(), where it would hang.',
      )
    if (this.#state === 'ended') throw new Error('Client was closed and is not queryable')
    const { connection } = this
    if (!connection.isCurrent) this.#named.clear()
    const { sql, args } = this.#read(query)
    const cancel = CANCEL.exec(sql)
    const fallback =
      cancel && cancelBackend(cancel[1] ?? args[0])
        ? { resultSets: [{ columns: [{ name: 'pg_cancel_backend' }], rows: [[true]] }], rowsAffected: 1 }
        : handshakeAnswer('postgres', sql, this.#isUnused)
    this.#isUnused &&= fallback !== undefined
    const wasLost = connection.lost
    try {
      const { name } = query
      if (name && !this.#named.has(name)) {
        const reply = connection.send({ kind: 'prepare', sql })
        this.#named.set(name, {
          text: sql,
          prepared: (reply instanceof Promise ? await reply : reply).prepared,
        })
      }
      const prepared = name ? this.#named.get(name)?.prepared : undefined
      const columns = query.rowMode === 'array' ? 'position' : 'name'
      return await sendCancellably(connection, this.processID, {
        sql,
        args,
        columns,
        prepared,
        fallback,
        ...more,
      })
    } catch (error) {
      if (connection.lost && !wasLost) this.#announceLoss(error)
      throw error
    }
  }

  #read({ text, name, values }: PgQuery): { sql: string; args: unknown[] } {
    const known = name ? this.#named.get(name)?.text : undefined
    const sql = text ?? known
    if (typeof sql !== 'string')
      throw new Error('A query must have either text or a name. Supplying neither is unsupported.')
    if (known !== undefined && known !== sql)
      throw new Error(`Prepared statements must be unique - '${name}' was used for a different statement`)
    if (values && !Array.isArray(values)) throw new Error('Query values must be an array')
    return { sql, args: (values || []) as unknown[] }
  }

  // With no listener the real client would end the process, which would hide the test's own result.
  #announceLoss(error: unknown): void {
    if (this.#client.listenerCount('error') > 0) this.#client.emit('error', error)
    this.#client.emit('end')
  }
}

// Not a spread: a tagged template's object has its text behind a getter.
function readConfig({ text, values, name, rowMode, callback }: PgQuery): PgQuery {
  return { text, values, name, rowMode, callback }
}
