import { type Answer, isDate, messageOf, resultSetOfObjects, type Statement } from '@ts-sqlmock/core'
import { failedToLoad, statementsOf } from '../../schema/schema-statements.ts'
import type { Builder } from '../builder.ts'
import { columnsOf, type Database, openDatabase } from './database.ts'
import { SqliteEngine } from './sqlite-engine.ts'

/** `.schema` also prints the tables that SQLite makes for itself. */
const ITS_OWN = /^object name reserved for internal use/
/** These would reach files. */
const OUTWARD = /^(?:attach|vacuum)\b/i

export function startSqlite(): Builder {
  const database = openDatabase()
  return {
    load(file) {
      for (const statement of statementsOf(file, 'sqlite')) {
        try {
          if (!OUTWARD.test(statement.sql)) database.exec(statement.sql)
        } catch (error) {
          if (!ITS_OWN.test(messageOf(error))) throw failedToLoad('SQLite', statement, error)
        }
      }
    },
    execute: (statement, args) => execute(database, statement, args),
    finish: () => new SqliteEngine(database),
    close: () => void database.close(),
  }
}

function execute(database: Database, { sql, type }: Statement, args: readonly unknown[]): Answer {
  const prepared = database.prepare(sql)
  const values = args.map((value) => (typeof value === 'boolean' || isDate(value) ? Number(value) : value))
  const columns = columnsOf(prepared)
  if (columns ? columns.length > 0 : type.returnsRows !== 'no') {
    const rows = prepared.all(...values)
    return { resultSets: [resultSetOfObjects(rows)], rowsAffected: rows.length }
  }
  const { changes, lastInsertRowid } = prepared.run(...values)
  return { resultSets: [], rowsAffected: Number(changes), insertId: lastInsertRowid }
}
