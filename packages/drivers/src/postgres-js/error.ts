import { copyValue, type DatabaseFailure, type SentCall } from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import type { Setup } from './types.ts'

/** What postgres.js calls the fields that pg has other names for. */
const FIELD_NAMES = new Map([
  ['internalPosition', 'internal_position'],
  ['internalQuery', 'internal_query'],
  ['schema', 'schema_name'],
  ['table', 'table_name'],
  ['column', 'column_name'],
  ['constraint', 'constraint_name'],
])

/** A failure as postgres.js reports it. The server's words are the same as under pg. */
export function postgresJsError(setup: Setup, failure: DatabaseFailure, call: SentCall): unknown {
  const { PostgresError } = setup.postgres
  if (failure.kind === 'connectionLost' || failure.kind === 'connectionClosed')
    return connectionError(setup, 'CONNECTION_CLOSED')
  if (failure.kind === 'recorded' && failure.error.class === 'PostgresError')
    return new PostgresError({ ...copyValue(failure.error.fields), message: failure.error.message })
  const error = DRIVER_ERRORS.postgres(failure, call) as Error & { severity?: string; code?: string }
  if (failure.kind === 'recorded' || failure.kind === 'connectionRefused') return error
  const fields = Object.entries(error)
    .filter(([name, value]) => value !== undefined && name !== 'length' && name !== 'name')
    .map(([name, value]) => [FIELD_NAMES.get(name) ?? name, value])
  const { severity, code, message } = error
  return new PostgresError({
    severity_local: severity,
    severity,
    code,
    message,
    ...Object.fromEntries(fields),
  })
}

/** An error that postgres.js gives by itself. */
export function ownError(code: string, message: string): Error {
  return Object.assign(new Error(`${code}: ${message}`), { code })
}

export function connectionError({ major, options }: Setup, code: string): Error {
  const { path } = options
  const [host, port] = major === 3 ? [options.host, options.port] : [options.host[0], options.port[0]]
  const place = path ? { address: path } : { address: host, port }
  return Object.assign(new Error(`write ${code} ${path || `${host}:${port}`}`), { code, errno: code }, place)
}

export const CANCELLED = { code: '57014', message: 'canceling statement due to user request' }

/** For a query that is cancelled before the server has it. */
export function cancelled(): Error {
  return ownError(CANCELLED.code, CANCELLED.message)
}
