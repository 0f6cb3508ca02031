import type { Dialect, Timeout } from '@ts-sqlmock/core'
import type { DriverOptions } from './profile.ts'

/** When the dialect's usual driver gives up on a statement, by its connection's options and the statement's own. */
export function timeoutOf(
  dialect: Dialect,
  options?: DriverOptions,
  own?: DriverOptions,
): Timeout | undefined {
  if (dialect === 'postgres') {
    const ms = Number(own?.query_timeout || options?.query_timeout)
    return ms > 0 ? { ms, error: () => new Error('Query read timeout') } : undefined
  }
  const ms = dialect === 'mysql' ? Number(own?.timeout) : 0
  const code = 'PROTOCOL_SEQUENCE_TIMEOUT'
  const fields = { errorno: code, code, syscall: 'query' }
  return ms > 0
    ? { ms, error: () => Object.assign(new Error('Query inactivity timeout'), fields) }
    : undefined
}
