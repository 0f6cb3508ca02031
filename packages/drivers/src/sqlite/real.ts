import { type Answer, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { withRealConnection } from '../interception/real-connection.ts'
import { unreachable } from '../real-database.ts'
import type { SqliteRunResult } from './result.ts'

/** A call in better-sqlite3's own form. */
export type NativeCall =
  { method: 'exec' } | { method: 'run' | 'get' | 'all'; values: readonly unknown[]; safeIntegers: boolean }

interface RealStatement {
  reader: boolean
  safeIntegers(on: boolean): this
  raw(on: boolean): this
  columns(): { name: string }[]
  run(...values: unknown[]): SqliteRunResult
  get(...values: unknown[]): unknown[] | undefined
  all(...values: unknown[]): unknown[][]
}

/** What better-sqlite3's `Database` and the native object within it have in common. */
interface Real {
  open: boolean
  inTransaction: boolean
  prepare(sql: string, owner: object, isPragma: boolean, isExplain: boolean): RealStatement
  exec(sql: string): unknown
  close(): unknown
}

/** Its integers are as the real statement gave them. */
const AS_READ = { sqlite: true }

/** A real database that is opened only when a call needs it. It answers at once, as better-sqlite3 does. */
export class RealSqlite {
  readonly #open: () => unknown
  readonly #setUp: ((real: object) => void)[] = []
  #real: Real | undefined = undefined

  constructor(open: () => unknown) {
    this.#open = open
  }

  /** Repeats a call such as `function()` there, now or once it is open. */
  setUp(method: string, args: readonly unknown[]): void {
    const apply = (real: object): void => Reflect.apply(Reflect.get(real, method), real, args)
    if (this.#real) apply(this.#real)
    else this.#setUp.push(apply)
  }

  run({ sql = '', native }: Request): Answer {
    const call = native as NativeCall | undefined
    if (!call) {
      if (this.#real?.open && this.#real.inTransaction) this.#real.exec('ROLLBACK')
      return SUCCESS
    }
    const real = this.#real ?? this.#connect()
    if (call.method === 'exec') {
      real.exec(sql)
      return SUCCESS
    }
    const statement = real.prepare(sql, real, false, false).safeIntegers(call.safeIntegers)
    if (call.method === 'run' || !statement.reader) {
      const { changes, lastInsertRowid } = statement.run(...call.values)
      return { resultSets: [], rowsAffected: changes, insertId: lastInsertRowid }
    }
    const columns = statement
      .raw(true)
      .columns()
      .map(({ name }) => ({ name }))
    const rows =
      call.method === 'all'
        ? statement.all(...call.values)
        : [statement.get(...call.values)].filter((row) => row !== undefined)
    return { resultSets: [{ columns, rows }], rowsAffected: rows.length, details: AS_READ }
  }

  close(): void {
    this.#real?.close()
  }

  #connect(): Real {
    let real: Real
    try {
      real = withRealConnection(this.#open) as Real
    } catch (error) {
      throw unreachable(error)
    }
    if (typeof real?.prepare !== 'function')
      throw new SqlMockError('real must return a database of better-sqlite3: real: () => new Database(…).')
    this.#real = real
    for (const apply of this.#setUp.splice(0)) apply(real)
    return real
  }
}
