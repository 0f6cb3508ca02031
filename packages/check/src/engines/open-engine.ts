import { statSync } from 'node:fs'
import {
  type Dialect,
  dialectOfDsn,
  type Mock,
  messageOf,
  readDsn,
  SqlMockError,
  withoutCredentials,
} from '@ts-sqlmock/core'
import type { SchemaFile } from '../schema/schema-files.ts'
import type { Engine } from './engine.ts'
import { runMigrations } from './migrate.ts'
import { connectToMysql } from './mysql/mysql-engine.ts'
import { startPglite } from './postgres/pglite.ts'
import { connectToPostgres } from './postgres/server.ts'
import { openDatabase } from './sqlite/database.ts'
import { startSqlite } from './sqlite/in-memory.ts'
import { SqliteEngine } from './sqlite/sqlite-engine.ts'

export function dialectOfDatabase(database: string): Dialect {
  const dialect = dialectOfDsn(database) ?? (/:\/\/|@|\bpassword\s*=/i.test(database) ? undefined : 'sqlite')
  if (dialect && dialect !== 'mssql') return dialect
  throw new SqlMockError('The database must be a postgres:// or mysql:// URL, or the path of a SQLite file.')
}

export async function connectToDatabase(database: string): Promise<Engine> {
  const dialect = dialectOfDatabase(database)
  const { key, label } = readDsn(database, dialect)
  try {
    if (dialect !== 'sqlite')
      return await (dialect === 'mysql' ? connectToMysql : connectToPostgres)(database)
    if (!statSync(key, { throwIfNoEntry: false })?.isFile()) throw new Error('there is no such file')
    return new SqliteEngine(openDatabase(key))
  } catch (error) {
    // With no cause, since a driver's error may hold the whole URL.
    const reason = messageOf(error) || String(Reflect.get(Object(error), 'code'))
    throw new SqlMockError(`The database ${label} cannot be used. ${withoutCredentials(reason)}`)
  }
}

export async function buildDatabase(
  dialect: Dialect,
  files: readonly SchemaFile[],
  migrate: ((mock: Mock) => unknown) | undefined,
): Promise<Engine> {
  if (dialect === 'mysql')
    throw new SqlMockError('MySQL has no embedded engine. Give --database the URL of a migrated database.')
  const builder = dialect === 'sqlite' ? startSqlite() : await startPglite(files)
  try {
    for (const file of files) await builder.load(file)
    if (migrate) await runMigrations(builder, dialect, migrate)
    return await builder.finish()
  } catch (error) {
    await builder.close()
    throw error
  }
}
