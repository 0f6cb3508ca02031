import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'

export function sqliteProfile(options?: DriverOptions): Profile {
  return { name: 'better-sqlite3', options, toError: DRIVER_ERRORS.sqlite }
}
