import type { Dialect } from '@ts-sqlmock/core'
import { mssqlProfile } from './mssql/profile.ts'
import { mysqlProfile } from './mysql/profile.ts'
import { pgProfile } from './pg/profile.ts'
import type { DriverOptions, Profile } from './profile.ts'
import { sqliteProfile } from './sqlite/profile.ts'

const PROFILES: Record<Dialect, (options?: DriverOptions) => Profile> = {
  postgres: pgProfile,
  mysql: mysqlProfile,
  sqlite: sqliteProfile,
  mssql: mssqlProfile,
}

/** The profile of the dialect's usual driver. */
export function usualProfile(dialect: Dialect, options?: DriverOptions): Profile {
  return PROFILES[dialect](options)
}
