import { createRequire } from 'node:module'
import { type Mock, optionalModule, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, moduleOf, Patches } from '../interception/patches.ts'
import { SqliteDatabase } from './sqlite-database.ts'

type DatabaseClass = new (filename: string) => { close(): void }

interface Addon {
  Database: new (...args: never[]) => object
}

const ADDON_FILE = 'better_sqlite3.node'

/**
 * Sends every database opened from now on to the mock registered for its path, or to the one given. No file is opened.
 * @example using interception = intercept(Database)
 */
export function intercept(Database: object, mock?: Mock): Interception {
  const given = moduleOf<{ SqliteError: unknown }>(Database)
  if (typeof given !== 'function' || !('SqliteError' in given))
    throw new SqlMockError(
      "intercept() takes the class of better-sqlite3: import Database from 'better-sqlite3'.",
    )
  const patches = new Patches(given, mock, 'sqlite')
  const interception = patches.toInterception()
  try {
    // The application may hold the class already, so what gives way is the native one that it builds on.
    function NativeDatabase(
      filename: string,
      _given: string,
      _anonymous: boolean,
      readonly: boolean,
    ): SqliteDatabase {
      return new SqliteDatabase(
        patches.targetFor('sqlite', () => filename || ':memory:'),
        filename,
        readonly,
      )
    }
    patches.replace(addonOf(given as DatabaseClass), { Database: NativeDatabase })
  } catch (error) {
    interception.restore()
    throw error
  }
  return interception
}

function addonOf(Database: DatabaseClass): Addon {
  const probe = new Database(':memory:')
  probe.close()
  const natives = Object.getOwnPropertySymbols(probe).map((key) => Reflect.get(probe, key))
  const { cache } = createRequire(import.meta.url)
  const loaded = Object.keys(cache).filter((path) => path.endsWith('.node'))
  const candidates: (Addon | undefined)[] = [
    ...loaded.map((path) => cache[path]?.exports),
    optionalModule(`better-sqlite3/build/Release/${ADDON_FILE}`),
  ]
  const addon = candidates.find(
    (candidate) =>
      typeof candidate?.Database === 'function' &&
      natives.some((native) => native instanceof candidate.Database),
  )
  if (addon) return addon
  throw new SqlMockError(
    `intercept() cannot find ${ADDON_FILE}. Give the application mockDatabase(mock) instead.`,
  )
}
