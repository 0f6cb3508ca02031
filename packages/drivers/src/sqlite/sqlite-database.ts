import {
  Connection,
  type Dsn,
  isThenable,
  type Mock,
  type Prepared,
  type Reply,
  type Request,
  readStatement,
  type Target,
  targetOf,
} from '@ts-sqlmock/core'
import type { Database } from 'better-sqlite3'
import { DRIVER_ERRORS } from '../driver-error.ts'
import { refuseMethods } from '../stand-in-support.ts'
import { assertOneStatement } from './bind.ts'
import { assertRunnable } from './error.ts'
import { SqliteStatement } from './sqlite-statement.ts'

type Work = (...args: unknown[]) => unknown

const BEGINS = {
  default: 'BEGIN',
  deferred: 'BEGIN DEFERRED',
  immediate: 'BEGIN IMMEDIATE',
  exclusive: 'BEGIN EXCLUSIVE',
}

/** A stand-in for a better-sqlite3 database, and for the native object within an intercepted one. */
export class SqliteDatabase {
  readonly name: string
  readonly memory: boolean
  readonly readonly: boolean
  readonly #iterating = new Set<object>()
  readonly #target: Target
  readonly #connection: Connection
  #prepared: Prepared[] = []
  #safeIntegers = false
  open = true

  constructor(target: Target, name: string, readonly = false) {
    this.readonly = readonly
    this.name = name
    this.memory = name === '' || name === ':memory:'
    this.#target = target
    this.#connection = new Connection(target, {
      name: 'better-sqlite3',
      front: 'driver',
      toError: DRIVER_ERRORS.sqlite,
      synchronous: true,
    })
    if (target.find()) this.#send({ kind: 'connect' })
  }

  get inTransaction(): boolean {
    return this.#connection.inTransaction
  }

  prepare(sql: string, database: object = this, isPragma = false, isExplain = false): SqliteStatement {
    if (typeof sql !== 'string') throw new TypeError('Expected first argument to be a string')
    this.#assertOpen()
    const statement = readStatement(sql, 'sqlite')
    assertOneStatement(statement)
    // A module may prepare its statements at import, before any mock is there.
    const isSeen = !statement.control && this.#target.find() !== undefined
    const prepared = isSeen ? this.#send({ kind: 'prepare', sql }).prepared : undefined
    if (prepared) this.#prepared.push(prepared)
    const send = (request: Request): Reply => this.#send(request)
    return new SqliteStatement(statement, {
      database,
      prepared,
      isPragma,
      isExplain,
      iterating: this.#iterating,
      safeIntegers: this.#safeIntegers,
      send,
    })
  }

  exec(sql: string): this {
    if (typeof sql !== 'string') throw new TypeError('Expected first argument to be a string')
    this.#send({ sql })
    return this
  }

  pragma(source: string, options?: { simple?: boolean }): unknown {
    const statement = this.prepare(`PRAGMA ${source}`, this, true)
    return options?.simple ? statement.pluck().get() : statement.all()
  }

  /** From better-sqlite3 13. */
  explain(source: string): unknown[] {
    if (typeof source !== 'string') throw new TypeError('Expected first argument to be a string')
    return this.prepare(`EXPLAIN ${source}`, this, false, true).all()
  }

  transaction(work: Work): Work {
    if (typeof work !== 'function') throw new TypeError('Expected first argument to be a function')
    const run = (begin: string, call: () => unknown): unknown => this.#inTransaction(begin, call)
    const entries = Object.entries(BEGINS).map(([mode, begin]): [string, Work] => [
      mode,
      function (this: unknown, ...args) {
        return run(begin, () => work.apply(this, args))
      },
    ])
    const modes = Object.fromEntries(entries)
    for (const [, variant] of entries) Object.assign(variant, modes, { database: this })
    return modes.default as Work
  }

  /** SQLite has no way to close one statement: they all end with their database. */
  close(): this {
    if (!this.open) return this
    try {
      if (this.#connection.isCurrent) for (const prepared of this.#prepared.splice(0)) prepared.close()
      this.#send({ kind: 'close' })
    } finally {
      this.open = false
    }
    return this
  }

  defaultSafeIntegers(on = true): this {
    this.#safeIntegers = on
    return this
  }

  // These only change how SQLite would run a statement, and none is run.

  unsafeMode(): this {
    return this
  }

  function(): this {
    return this
  }

  aggregate(): this {
    return this
  }

  #inTransaction(begin: string, call: () => unknown): unknown {
    const isNested = this.inTransaction
    this.exec(isNested ? 'SAVEPOINT nested' : begin)
    try {
      const result = call()
      if (isThenable(result)) throw new TypeError('Transaction function cannot return a promise')
      this.exec(isNested ? 'RELEASE nested' : 'COMMIT')
      return result
    } catch (cause) {
      if (this.inTransaction) this.#send({ sql: isNested ? 'ROLLBACK TO nested' : 'ROLLBACK', cause })
      if (this.inTransaction) this.exec('RELEASE nested')
      throw cause
    }
  }

  #assertOpen(): void {
    if (!this.open) throw new TypeError('The database connection is not open')
  }

  #send(request: Request): Reply {
    this.#assertOpen()
    if (!this.#connection.isCurrent) {
      this.#prepared = []
      this.#iterating.clear()
    }
    if (!request.kind)
      assertRunnable(readStatement(request.sql ?? '', 'sqlite'), this, this.#iterating.size > 0)
    return this.#connection.send(request) as Reply
  }
}

refuseMethods(SqliteDatabase.prototype, 'better-sqlite3', ['backup', 'serialize', 'table', 'loadExtension'])

/**
 * A stand-in for a better-sqlite3 `Database` that talks to a mock, or to whichever is registered for a DSN.
 * @example const db = drizzle(mockDatabase(mock))
 */
export function mockDatabase(mockOrDsn: Mock | Dsn): Database {
  return new SqliteDatabase(targetOf(mockOrDsn, 'sqlite'), ':memory:') as unknown as Database
}
