import { EventEmitter } from 'node:events'
import { Connection, type Reply, type Request, type Target } from '@ts-sqlmock/core'
import { type Profile, type RealLease, standInOn, timeoutOf } from '@ts-sqlmock/drivers'
import { columnsOf, type Flavor } from './flavors.ts'
import type { AfterCreate, KnexQuery } from './knex-types.ts'
import type { RealKnexConnection } from './real-knex.ts'

type Callback = (error?: unknown) => void

/** What applications use of a connection of pg, mysql2 or better-sqlite3. */
const DRIVER_MEMBERS =
  `query end escapeIdentifier escapeLiteral setTypeParser getTypeParser getTransactionStatus
  processID connectionParameters user host port database execute prepare unprepare commit rollback ping promise
  escape escapeId format config threadId destroy exec pragma transaction function aggregate table loadExtension
  defaultSafeIntegers unsafeMode close open name memory readonly`.split(/\s+/)

let lastId = 0

/** What Knex takes for a driver's connection. */
export class KnexConnection extends EventEmitter {
  static {
    for (const name of DRIVER_MEMBERS) {
      Object.defineProperty(KnexConnection.prototype, name, {
        get(this: KnexConnection): unknown {
          const standIn = this.#standIn()
          const member: unknown = standIn && Reflect.get(standIn, name)
          return typeof member === 'function' ? member.bind(standIn) : member
        },
        set(this: KnexConnection, value: unknown): void {
          Object.defineProperty(this, name, { value, writable: true, configurable: true })
        },
      })
    }
  }

  readonly __knexUid: string = `__knexUid${++lastId}`
  readonly connection: Connection
  readonly lease: RealLease<RealKnexConnection> | undefined
  readonly #flavor: Flavor
  #madeStandIn: object | undefined = undefined
  #disposed: unknown = undefined
  /** What Knex knows about the next call and leaves out of its text. */
  next: Request | undefined = undefined
  /** Whether anyone has had it yet. */
  isNew = true
  isReusable = true

  constructor(
    target: Target,
    flavor: Flavor,
    profile: Profile,
    lease: RealLease<RealKnexConnection> | undefined,
  ) {
    super()
    this.connection = new Connection(target, {
      front: 'knex',
      real: lease?.run,
      skipsServerRules: profile.name === 'oracledb',
      ...profile,
    })
    this.lease = lease
    this.#flavor = flavor
  }

  get __knex__disposed(): unknown {
    return this.#disposed
  }

  // Knex sets this when a `timeout()` gives up without cancelling.
  set __knex__disposed(reason: unknown) {
    this.#disposed = reason
    this.isReusable = false
    this.connection.hurry()
    const real = this.lease?.current
    if (real) real.raw.__knex__disposed = reason
  }

  /** Runs a pool's `afterCreate`. A real database has that of its own config. */
  startUp(afterCreate: AfterCreate): Promise<void> | undefined {
    if (!this.#flavor.standIn || this.lease) return undefined
    this.connection.isStartingUp = true
    return new Promise<void>((resolve, reject) => {
      afterCreate(this, (error) => (error ? reject(error) : resolve()))
    }).finally(() => {
      this.connection.isStartingUp = false
    })
  }

  sendQuery(query: KnexQuery, stream: boolean): Reply | Promise<Reply> {
    const flavor = this.#flavor
    return this.#send({
      sql: query.sql,
      args: flavor.argsOf?.(query) ?? query.bindings ?? [],
      columns: columnsOf(query, flavor),
      stream,
      occupies: stream && flavor.streaming !== undefined,
      timeout: timeoutOf(flavor.dialect, this.connection.driver.options, query.options),
      native: query,
    })
  }

  async sendControl(kind: NonNullable<Request['kind']>, savepoint?: string): Promise<void> {
    await this.#send({ kind, savepoint })
  }

  #send(request: Request): Reply | Promise<Reply> {
    const { next } = this
    this.next = undefined
    return this.connection.send(next ? { ...next, ...request } : request)
  }

  #standIn(): object | undefined {
    const name = this.#flavor.standIn
    this.#madeStandIn ??= name && standInOn(this.connection, name)
    return this.#madeStandIn
  }

  // On SQL Server, Knex controls transactions through tedious's methods.

  get inTransaction(): boolean {
    return this.connection.inTransaction || this.connection.lost
  }

  get state(): { name: string } | string {
    return this.#flavor.dialect === 'mysql' ? 'authenticated' : { name: 'LoggedIn' }
  }

  beginTransaction(done: Callback): void {
    const mysql = this.#standIn() as Pick<KnexConnection, 'beginTransaction'> | undefined
    if (mysql) mysql.beginTransaction(done)
    else this.sendControl('begin').then(done, done)
  }

  commitTransaction(done: Callback): void {
    this.sendControl('commit').then(done, done)
  }

  saveTransaction(done: Callback, name: string): void {
    this.sendControl('savepoint', name).then(done, done)
  }

  rollbackTransaction(done: Callback, name?: string): void {
    this.sendControl(name === undefined ? 'rollback' : 'rollbackTo', name).then(done, done)
  }

  // On Oracle it does so through oracledb's, and commits once more whenever a transaction has ended.

  get oracleServerVersionString(): string {
    return '19.0.0.0.0'
  }

  async commitAsync(): Promise<void> {
    if (this.connection.inTransaction) await this.sendControl('commit')
  }

  rollbackAsync(): Promise<void> {
    return this.sendControl('rollback')
  }
}
