import { asBytes, type Reply, type Statement } from '@ts-sqlmock/core'
import { failWhenRead } from '../failing-result.ts'

/** What better-sqlite3's `run()` gives. */
export interface SqliteRunResult {
  changes: number
  lastInsertRowid: number | bigint
}

export function sqliteRunResult(reply: Reply): SqliteRunResult {
  const result = { changes: reply.rowsAffected, lastInsertRowid: reply.insertId ?? 0 }
  return failWhenRead(result, reply, 'changes', 'lastInsertRowid')
}

/** Throws what better-sqlite3 throws for a text that it cannot prepare as one statement. */
export function assertOneStatement(statement: Statement): void {
  if (statement.count === 0) throw new RangeError('The supplied SQL string contains no statements')
  // A trigger's body has semicolons of its own.
  const isTrigger =
    statement.type.verb === 'create' && statement.tokens.slice(1, 3).some(({ word }) => word === 'trigger')
  if (statement.count > 1 && !isTrigger)
    throw new RangeError('The supplied SQL string contains more than one statement')
}

/** Throws what better-sqlite3 throws for a value that it cannot bind, such as a boolean or a Date. */
export function assertBindable(values: readonly unknown[]): void {
  for (const value of values) {
    const type = typeof value
    if (type === 'number' || type === 'string' || type === 'bigint' || value === null || value === undefined)
      continue
    if (!asBytes(value))
      throw new TypeError('SQLite3 can only bind numbers, strings, bigints, buffers, and null')
  }
}
