import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'

export function mssqlProfile(options?: DriverOptions): Profile {
  return { name: 'tedious', options, toError: DRIVER_ERRORS.mssql }
}
