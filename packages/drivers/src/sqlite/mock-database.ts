import {
  assertKnownKeys,
  assertType,
  type Dsn,
  type Mock,
  optionalModule,
  targetOfAdapter,
} from '@ts-sqlmock/core'
import type { Options, Database as RealDatabase } from 'better-sqlite3'
import { Database } from './sqlite-database.ts'

/**
 * A stand-in for a better-sqlite3 `Database` that talks to a mock, or to whichever is registered for a DSN. It takes
 * the driver's own options. `real` returns the database that the application would have used, and is called only when
 * one is needed.
 * @example const db = drizzle(mockDatabase(mock))
 */
export function mockDatabase(
  mockOrDsn: Mock | Dsn,
  options: Options & { real?: () => RealDatabase } = {},
): RealDatabase {
  assertKnownKeys('mockDatabase()', options, [
    'readonly',
    'fileMustExist',
    'timeout',
    'verbose',
    'nativeBinding',
    'real',
  ])
  const { readonly, verbose, real } = options
  assertType('readonly', readonly, 'boolean')
  assertType('verbose', verbose ?? undefined, 'function')
  const target = targetOfAdapter('mockDatabase()', mockOrDsn, { dialect: 'sqlite', real })
  // So that it is an instance of the application's class.
  const installed = optionalModule<{ prototype?: object }>('better-sqlite3', 'lib/database.js')?.prototype
  if (installed) Object.setPrototypeOf(Database.prototype, installed)
  return new Database(target, { name: ':memory:', readonly, verbose, real }) as unknown as RealDatabase
}
