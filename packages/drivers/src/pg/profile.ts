import type { Request, SentCall, Statement } from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'
import { assertParameters, assertParses, assertText } from './parameters.ts'
import type { PgQuery } from './pg-types.ts'
import { sessionSettingsOf } from './session-settings.ts'
import { encodeValue, encodingsOf } from './values.ts'

/** pg's `client.query(sql, values)`. `options` is its connection config. */
export function pgProfile(options?: DriverOptions): Profile {
  const sessionSettings = options && sessionSettingsOf(options)
  return { name: 'pg', options, bind, encode, toError: DRIVER_ERRORS.postgres, sessionSettings }
}

// In the order of the real thing: pg encodes before it hears from the server, which parses before it binds.
function bind(request: Request, statement: Statement): Request {
  const { args = [], kind, prepared, stream } = request
  const encodings = encodingsOf(args, request.encodings)
  const { name, queryMode }: PgQuery = Object(request.native)
  const isPrepared =
    args.length > 0 || kind === 'prepare' || !!prepared || !!stream || queryMode === 'extended'
  assertParses(statement, isPrepared)
  if (kind === 'prepare') return request
  assertParameters(statement, args.length, isPrepared, prepared && name)
  assertText(args, encodings)
  return encodings === request.encodings ? request : { ...request, encodings }
}

function encode({ sql, args }: SentCall): { sql: string; values: unknown[] } {
  return { sql, values: args.map((value) => encodeValue(value)) }
}
