import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'

export function mysqlProfile(options?: DriverOptions): Profile {
  return { name: 'mysql2', options, toError: DRIVER_ERRORS.mysql }
}
