import type { Reply } from '@ts-sqlmock/core'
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
