import {
  Connection,
  isThenable,
  type Prepared,
  type Reply,
  type Request,
  readStatement,
  type Target,
} from '@ts-sqlmock/core'
import { refuseMethods } from '../stand-in-support.ts'
import { handshakeAnswer } from '../start-up.ts'
import { assertNoWrite, assertOneStatement, assertPreparable } from './bind.ts'
import { expandedSql } from './expanded-sql.ts'
import { sqliteProfile, withNullForUndefined } from './profile.ts'
import { type NativeCall, RealSqlite } from './real.ts'
import { Statement } from './sqlite-statement.ts'

export interface DatabaseOptions {
  name: string
  readonly?: boolean | undefined
  verbose?: ((sql: string) => void) | null | undefined
  real?: (() => unknown) | undefined
  /** `real` is the application's own database, which the test has not handed over. */
  isIntercepted?: boolean
}

const EXEC: NativeCall = { method: 'exec' }

type Work = (...args: unknown[]) => unknown

const BEGINS = {
  default: 'BEGIN',
  deferred: 'BEGIN DEFERRED',
  immediate: 'BEGIN IMMEDIATE',
  exclusive: 'BEGIN EXCLUSIVE',
}

/** A stand-in for a better-sqlite3 database, and for the native object within an intercepted one. */
export class Database {
  readonly name: string
  readonly memory: boolean
  readonly readonly: boolean
  readonly #iterating = new Set<object>()
  readonly #target: Target
  readonly #connection: Connection
  /** The names that the application has given to SQLite, and `*` for an extension's. */
  readonly #functions: string[] = []
  #prepared: Prepared[] = []
  #safeIntegers = false
  readonly #real: RealSqlite | undefined
  readonly #verbose: DatabaseOptions['verbose']
  #isUnsafe = false
  open = true

  constructor(target: Target, { name, readonly = false, verbose, real, isIntercepted }: DatabaseOptions) {
    this.readonly = readonly
    this.name = name
    this.memory = name.trim() === '' || name.trim() === ':memory:'
    this.#target = target
    this.#verbose = verbose
    const database = real && new RealSqlite(real)
    this.#real = database
    this.#connection = new Connection(target, {
      ...sqliteProfile({ readonly, functions: this.#functions }),
      // A statement has bound its own arguments, and `exec()` takes none.
      bind(request, statement) {
        if (request.kind === 'prepare') assertPreparable(statement)
        else if (readonly) assertNoWrite(statement)
        return withNullForUndefined(request)
      },
      front: 'driver',
      synchronous: true,
      real: database && ((request) => database.run(request)),
      realOnlyWhenAsked: isIntercepted,
    })
    if (target.find()) this.#send({ kind: 'connect' })
  }

  get inTransaction(): boolean {
    return this.#connection.inTransaction
  }

  prepare(sql: string, database: object = this, isPragma = false, isExplain = false): Statement {
    if (typeof sql !== 'string') throw new TypeError('Expected first argument to be a string')
    this.#assertOpen()
    if (isPragma) this.#assertIdle()
    const statement = readStatement(sql, 'sqlite')
    assertOneStatement(statement)
    // A module may prepare its statements at import, before any mock is there.
    const isSeen = !statement.control && this.#target.find() !== undefined
    const prepared = isSeen ? this.#send({ kind: 'prepare', sql }).prepared : undefined
    if (prepared) this.#prepared.push(prepared)
    const send = (request: Request): Reply => this.#send(request)
    return new Statement(statement, {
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
    this.#send({ sql, native: EXEC })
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
    this.#assertIdle(false)
    try {
      if (this.#connection.isCurrent) for (const prepared of this.#prepared.splice(0)) prepared.close()
      this.#send({ kind: 'close' })
    } finally {
      this.open = false
      this.#real?.close()
    }
    return this
  }

  defaultSafeIntegers(on = true): this {
    this.#safeIntegers = on
    return this.#setUp('defaultSafeIntegers', [on])
  }

  unsafeMode(on = true): this {
    this.#isUnsafe = on
    return this.#setUp('unsafeMode', [on])
  }

  function(...args: unknown[]): this {
    return this.#setUp('function', args)
  }

  aggregate(...args: unknown[]): this {
    return this.#setUp('aggregate', args)
  }

  table(...args: unknown[]): this {
    return this.#setUp('table', args)
  }

  loadExtension(...args: unknown[]): this {
    return this.#setUp('loadExtension', args)
  }

  /** These only change how SQLite would run a statement, so only a real database hears of them. */
  #setUp(method: string, args: unknown[]): this {
    this.#real?.setUp(method, args)
    // The native methods, which stand in under an interception, do not take the name first.
    this.#functions.push(
      ...(method === 'loadExtension' ? ['*'] : args.filter((arg) => typeof arg === 'string')),
    )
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
      if (this.inTransaction)
        this.#send({ sql: isNested ? 'ROLLBACK TO nested' : 'ROLLBACK', cause, native: EXEC })
      if (this.inTransaction) this.exec('RELEASE nested')
      throw cause
    }
  }

  #assertOpen(): void {
    if (!this.open) throw new TypeError('The database connection is not open')
  }

  #assertIdle(mayBeUnsafe = true): void {
    if (this.#iterating.size > 0 && this.#connection.isCurrent && !(mayBeUnsafe && this.#isUnsafe))
      throw new TypeError('This database connection is busy executing a query')
  }

  #send(request: Request): Reply {
    this.#assertOpen()
    if (!this.#connection.isCurrent) {
      this.#prepared = []
      this.#iterating.clear()
    }
    const { sql = '', args = [], native } = request
    if (!native) return this.#connection.send(request) as Reply
    const { method } = native as NativeCall
    if (method === 'run' || method === 'exec') this.#assertIdle()
    for (const { statement } of this.#verbose ? readStatement(sql, 'sqlite').parts : [])
      this.#verbose?.(expandedSql(statement, args))
    const fallback = handshakeAnswer('sqlite', sql, false)
    return this.#connection.send(fallback ? { ...request, fallback } : request) as Reply
  }
}

refuseMethods(Database.prototype, 'better-sqlite3', ['backup', 'serialize'])
