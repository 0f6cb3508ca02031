import { findPeer, requirePeer } from '../peer.ts'

/** What better-sqlite3 and node:sqlite have in common. */
export interface Database {
  prepare(sql: string): Prepared
  exec(sql: string): unknown
  close(): unknown
}

export interface Prepared {
  /** Only better-sqlite3 tells whether it gives rows, and its `columns` throws if not. */
  reader?: boolean
  columns?(): { name: string; type: string | null }[]
  all(...args: unknown[]): Record<string, unknown>[]
  run(...args: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint }
}

type Opener = new (path: string, options: object) => Database

/** A file is opened for reading only. */
export function openDatabase(path?: string): Database {
  const isFile = path !== undefined
  const builtIn = (): Opener | undefined =>
    (process.getBuiltinModule('node:sqlite') as { DatabaseSync: Opener } | undefined)?.DatabaseSync
  const BuiltIn = findPeer('better-sqlite3') ? undefined : builtIn()
  if (BuiltIn) return new BuiltIn(path ?? ':memory:', { readOnly: isFile })
  const BetterSqlite3 = requirePeer<Opener>(
    'better-sqlite3',
    'Checking SQLite on a Node with no node:sqlite',
  ).exports
  return new BetterSqlite3(path ?? ':memory:', { readonly: isFile })
}

export function columnsOf(prepared: Prepared): { name: string; type: string | null }[] | undefined {
  return prepared.reader === false ? [] : prepared.columns?.()
}
