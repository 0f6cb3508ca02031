import { isDate, type Request, type Statement } from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'
import { assertOneStatement, assertPreparable, bindArguments } from './bind.ts'

/**
 * `convert` is what a front does to each value before better-sqlite3 sees it, as Knex makes numbers of booleans and
 * dates. Expectations still see the value that the code gave.
 */
export function sqliteProfile(options?: DriverOptions, convert?: (value: unknown) => unknown): Profile {
  return {
    name: 'better-sqlite3',
    options,
    bind(request: Request, statement: Statement): Request {
      assertOneStatement(statement)
      assertPreparable(statement)
      if (request.kind === 'prepare') return request
      const { args = [] } = request
      bindArguments(statement, [convert ? args.map(convert) : args])
      return withNullForUndefined(request)
    },
    encode: ({ sql, args }) => ({
      sql,
      values: args.map((value) => (convert ? convert(value) : value) ?? null),
    }),
    toError: DRIVER_ERRORS.sqlite,
    sessionSettings: options?.readonly ? { readOnly: true } : undefined,
  }
}

/** A `convert` that makes numbers of booleans and dates. */
export function asSqliteNumber(value: unknown): unknown {
  return typeof value === 'boolean' || isDate(value) ? Number(value) : value
}

/** `undefined` is bound as NULL, so an expectation may have either. */
export function withNullForUndefined(request: Request): Request {
  const { sql = '', args } = request
  return args?.includes(undefined)
    ? { ...request, alias: { sql, args: args.map((value) => value ?? null) } }
    : request
}
