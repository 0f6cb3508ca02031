import { copyValue, type Dialect, type Driver, type RecordedError, setOwn } from '@ts-sqlmock/core'
import { errorOfClass } from './error-classes.ts'
import { mssqlError } from './mssql/error.ts'
import { mysqlError } from './mysql/error.ts'
import { pgError } from './pg/error.ts'
import { sqliteError } from './sqlite/error.ts'

/** For each dialect, turns a failure into the error that its usual driver throws. */
export const DRIVER_ERRORS: Readonly<Record<Dialect, Driver['toError']>> = {
  postgres: (failure, call) =>
    failure.kind === 'recorded' ? reviveError(failure.error) : pgError(failure, call),
  mysql: (failure, call) =>
    failure.kind === 'recorded' ? reviveError(failure.error) : mysqlError(failure, call),
  sqlite: (failure, call) =>
    failure.kind === 'recorded' ? reviveError(failure.error) : sqliteError(failure, call),
  mssql: (failure, call) =>
    failure.kind === 'recorded' ? reviveError(failure.error) : mssqlError(failure, call),
}

function reviveError(recorded: RecordedError): Error {
  const error = errorOfClass(recorded.class, recorded.message)
  if (error.name !== recorded.name) {
    Object.defineProperty(error, 'name', { value: recorded.name, writable: true, configurable: true })
  }
  for (const [key, value] of Object.entries(recorded.fields)) {
    setOwn(error as unknown as Record<string, unknown>, key, copyValue(value))
  }
  return error
}
