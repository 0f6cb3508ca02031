import type { ColumnType, Table } from '../engine.ts'
import type { Database } from './database.ts'

interface Entry {
  type: string
  name: string
  tbl_name: string
  sql: string | null
}

interface ColumnRow {
  name: string
  type: string
  notnull: number
  dflt_value: string | null
  pk: number
}

/** The family of a declared type, by SQLite's rules of affinity. */
export function typeOfDeclaration(declared: string | null): ColumnType | undefined {
  if (!declared) return undefined
  const key = declared.toLowerCase().replace(/\s*\(.*/s, '')
  const family = /int/.test(key)
    ? 'integer'
    : /char|clob|text/.test(key)
      ? 'text'
      : /blob|^any$/.test(key)
        ? 'other'
        : 'float'
  return { name: key, key, family }
}

export function readTables(database: Database): Table[] {
  const entries = database.prepare('SELECT * FROM sqlite_master').all() as unknown as Entry[]
  const triggers = entries.filter(
    ({ type, sql }) => type === 'trigger' && !/\bafter\s+(?:insert|update|delete)\b/i.test(sql ?? ''),
  )
  return entries
    .filter(({ type }) => type === 'table' || type === 'view')
    .map(({ name, sql }) => {
      const rows = columnRows(database, name)
      const keys = rows.filter(({ pk }) => pk > 0)
      const rowId =
        keys.length === 1 && !/\bwithout\s+rowid\b/i.test(sql ?? '')
          ? keys.find(({ type }) => /^integer$/i.test(type))
          : undefined
      // A conflict clause, or a trigger that ignores the row, may let a null pass.
      const isLenient =
        /\bnull\s+on\s+conflict\s+(?:ignore|replace)/i.test(sql ?? '') ||
        triggers.some(
          (trigger) =>
            trigger.tbl_name.toLowerCase() === name.toLowerCase() && /\bignore\b/i.test(trigger.sql ?? ''),
        )
      const columns = rows.map((row) => {
        const refusesNull = row.notnull === 1 && row !== rowId && !isLenient
        return { name: row.name, refusesNull, isRequired: refusesNull && row.dflt_value === null }
      })
      return { schema: 'main', name, isVisible: true, triggers: [], columns }
    })
}

// It fails for a broken view, or a virtual table whose module is not here.
function columnRows(database: Database, table: string): ColumnRow[] {
  try {
    return database.prepare('SELECT * FROM pragma_table_info(?)').all(table) as unknown as ColumnRow[]
  } catch {
    return []
  }
}
