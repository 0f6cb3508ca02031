import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'

export function pgProfile(options?: DriverOptions): Profile {
  return { name: 'pg', options, toError: DRIVER_ERRORS.postgres }
}
