import { type Mock, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, interceptCopies } from '../interception/intercept-copies.ts'
import { loadedModules } from '../interception/loaded-modules.ts'
import { moduleOf, type Patches } from '../interception/patches.ts'
import { isRealConnectionWanted, withRealConnection } from '../interception/real-connection.ts'
import { SQLITE_COPIES, type SqliteCopy } from '../interception/sqlite-copies.ts'
import { Database as StandIn } from './sqlite-database.ts'

/** Where the native constructor takes it. The stand-in tells it of each statement. */
const VERBOSE = 6

type DatabaseClass = new (filename: string) => { close(): void }

/**
 * Sends every database opened from now on to the mock registered for its path, or to the one given. No file is opened,
 * by any copy of better-sqlite3.
 * @example using interception = intercept(Database)
 */
export function intercept(Database: object, mock?: Mock): Interception {
  const given = moduleOf<{ SqliteError: unknown }>(Database)
  if (typeof given !== 'function' || !('SqliteError' in given))
    throw new SqlMockError(
      "intercept() takes the class of better-sqlite3: import Database from 'better-sqlite3'.",
    )
  return interceptCopies(
    { ...SQLITE_COPIES, patch },
    { subject: given, copy: addonOf(given as DatabaseClass) },
    mock,
  )
}

// The application may hold the class already, so what gives way is the native one that it builds on.
function patch(addon: SqliteCopy, patches: Patches): void {
  const Native = addon.Database
  patches.wrap(addon, 'Database', (proceed, _, args) => {
    if (isRealConnectionWanted()) return proceed()
    const [filename, name, , readonly, , , verbose] = args
    const real = (): object => Reflect.construct(Native, args.with(VERBOSE, null))
    const target = patches.targetFor('sqlite', () => filename || ':memory:')
    return new StandIn(target, { name, readonly, verbose, real, isIntercepted: true })
  })
}

function addonOf(Database: DatabaseClass): SqliteCopy {
  const probe = withRealConnection(() => new Database(':memory:'))
  probe.close()
  const natives = Object.getOwnPropertySymbols(probe).map((key) => Reflect.get(probe, key))
  const addon = loadedModules(SQLITE_COPIES.files)
    .flatMap(SQLITE_COPIES.copiesIn)
    .find((candidate) => natives.some((native) => native instanceof candidate.Database))
  if (addon) return addon
  throw new SqlMockError(
    'intercept() cannot find better_sqlite3.node. Give the application mockDatabase(mock) instead.',
  )
}
