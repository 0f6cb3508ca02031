import type { Driver } from '@ts-sqlmock/core'

export type DriverOptions = Readonly<Record<string, unknown>>

/** All that is true of one driver whichever front holds its connection. A front spreads it into its `Driver`. */
export type Profile = Pick<Driver, 'name' | 'options' | 'bind' | 'encode' | 'toError' | 'sessionSettings'>
