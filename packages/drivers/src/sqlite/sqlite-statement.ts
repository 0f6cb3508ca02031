import {
  type Prepared,
  type Reply,
  type Request,
  rowArrays,
  rowObjects,
  type Statement as SqlStatement,
  setOwn,
  targetTable,
  words,
} from '@ts-sqlmock/core'
import { refuseMethods } from '../stand-in-support.ts'
import { bindArguments } from './bind.ts'
import { withTimesForDrizzle } from './drizzle-times.ts'
import type { NativeCall } from './real.ts'
import { type SqliteRunResult, sqliteRunResult } from './result.ts'

export interface StatementContext {
  database: object
  prepared: Prepared | undefined
  safeIntegers: boolean
  /** It was made by `pragma()`, which may ask any statement for rows. */
  isPragma: boolean
  /** It was made by `explain()`, which leaves its placeholders without values. */
  isExplain: boolean
  /** The statements of its database that are being iterated. */
  iterating: Set<object>
  send(request: Request): Reply
}

/** The pragmas that answer an assignment with their new value. */
const ECHOING = words(
  `analysis_limit busy_timeout hard_heap_limit journal_mode journal_size_limit locking_mode max_page_count mmap_size
   secure_delete soft_heap_limit threads wal_autocheckpoint`,
)
const RETURNS_NO_DATA = 'This statement does not return data. Use run() instead'

/** A stand-in for a better-sqlite3 statement. */
export class Statement {
  readonly database: object
  readonly source: string
  readonly reader: boolean
  readonly readonly: boolean
  readonly #statement: SqlStatement
  readonly #context: StatementContext
  #mode: 'objects' | 'pluck' | 'raw' = 'objects'
  #safeIntegers: boolean
  #bound: unknown[] | undefined
  #boundValues: unknown[] = []
  #lastReply: Reply | undefined = undefined

  constructor(statement: SqlStatement, context: StatementContext) {
    const { returnsRows, writes } = statement.type
    const assigns =
      statement.tokens.some(({ word }) => word === '=') && !ECHOING.has(statement.tokens[1]?.key ?? '')
    this.database = context.database
    this.source = statement.sql
    this.reader = returnsRows === 'yes' || (returnsRows === 'maybe' && !statement.control && !assigns)
    this.readonly = !writes
    this.#statement = statement
    this.#context = context
    this.#safeIntegers = context.safeIntegers
    this.#bound = context.isExplain ? [] : undefined
  }

  get busy(): boolean {
    return this.#context.iterating.has(this)
  }

  run(...values: unknown[]): SqliteRunResult {
    const reply = this.#send('run', values)
    return sqliteRunResult({ ...reply, insertId: this.#asInteger(reply.insertId ?? 0) as number | bigint })
  }

  get(...values: unknown[]): unknown {
    this.#assertReader(RETURNS_NO_DATA)
    return this.#rowsOf(this.#send('get', values))[0]
  }

  all(...values: unknown[]): unknown[] {
    this.#assertReader(RETURNS_NO_DATA)
    return this.#rowsOf(this.#send('all', values))
  }

  iterate(...values: unknown[]): IterableIterator<unknown> {
    this.#assertReader(RETURNS_NO_DATA)
    const reply = this.#send('all', values, true)
    const rows = this.#rowsOf(reply).values()
    const finish = (how: 'end' | 'close'): IteratorResult<unknown> => {
      this.#context.iterating.delete(this)
      reply.stream?.[how]()
      return { value: undefined, done: true }
    }
    this.#context.iterating.add(this)
    const iterator: IterableIterator<unknown> = {
      next: () => {
        const next = this.busy ? rows.next() : undefined
        return next && !next.done ? next : finish('end')
      },
      return: () => finish('close'),
      [Symbol.iterator]: () => iterator,
    }
    return iterator
  }

  pluck(on = true): this {
    return this.#setMode('pluck', on)
  }

  raw(on = true): this {
    return this.#setMode('raw', on)
  }

  safeIntegers(on = true): this {
    this.#safeIntegers = on
    return this
  }

  bind(...values: unknown[]): this {
    if (this.#bound) throw new TypeError('The bind() method can only be invoked once per statement object')
    this.#bound = bindArguments(this.#statement, values)
    this.#boundValues = values
    return this
  }

  /** Before the statement has run, only its SQL can tell. */
  columns(): object[] {
    this.#assertReader('The columns() method is only for statements that return data')
    const { outputColumns = [], sql } = this.#statement
    const table = targetTable(this.#statement)?.text ?? null
    const columns =
      this.#lastReply?.resultSets[0]?.columns ??
      outputColumns.map(({ name, tokens }) => ({
        name: name ?? sql.slice(tokens[0]?.start, tokens.at(-1)?.end),
        type: undefined,
      }))
    return columns.map(({ name, type }) => ({
      name,
      column: name,
      table,
      database: table && 'main',
      type: type ?? null,
    }))
  }

  #setMode(mode: 'pluck' | 'raw', on: boolean): this {
    this.#assertReader(`The ${mode}() method is only for statements that return data`)
    this.#mode = on ? mode : this.#mode === mode ? 'objects' : this.#mode
    return this
  }

  #assertReader(message: string): void {
    if (!this.reader && !this.#context.isPragma) throw new TypeError(message)
  }

  #send(method: 'run' | 'get' | 'all', values: unknown[], stream = false): Reply {
    if (this.busy) throw new TypeError('This statement is busy executing a query')
    if (this.#bound && values.length > 0) throw new TypeError('This statement already has bound parameters')
    const args = this.#bound ?? bindArguments(this.#statement, values)
    const native: NativeCall = {
      method,
      values: this.#bound ? this.#boundValues : values,
      safeIntegers: this.#safeIntegers,
    }
    this.#lastReply = this.#context.send({
      sql: this.source,
      args,
      encodings: args.map(() => 'sqlite'),
      columns: this.#mode === 'objects' ? 'name' : 'position',
      prepared: this.#context.prepared,
      stream,
      native,
    })
    return this.#lastReply
  }

  #rowsOf({ resultSets: [set], details }: Reply): unknown[] {
    const read = (value: unknown): unknown => (details?.sqlite ? value : this.#asInteger(value))
    if (this.#mode !== 'objects') {
      const rows = rowArrays(set, 'sqlite').map((row) => row.map(read))
      return this.#mode === 'raw' ? withTimesForDrizzle(rows) : rows.map(([first]) => first)
    }
    const rows = rowObjects(set, 'sqlite')
    for (const row of rows) for (const [name, value] of Object.entries(row)) setOwn(row, name, read(value))
    return rows
  }

  #asInteger(value: unknown): unknown {
    if (this.#safeIntegers) return Number.isSafeInteger(value) ? BigInt(value as number) : value
    return typeof value === 'bigint' ? Number(value) : value
  }
}

refuseMethods(Statement.prototype, 'better-sqlite3', ['expand'])
