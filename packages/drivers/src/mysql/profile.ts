import { failWith, type Request, type Statement, splitStatements, type Token } from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import type { DriverOptions, Profile } from '../profile.ts'
import { bindPrepared } from './bind-prepared.ts'
import { bindText } from './bind-text.ts'
import { syntaxError } from './error.ts'
import { formatSql } from './format.ts'
import { slotsOf } from './slots.ts'

/**
 * How values reach the server: written into the text by mysql2's `query()`, or bound to a prepared statement by its
 * `execute()` or by that of the `mariadb` package, which Prisma's adapter uses.
 */
export type MysqlBinding = 'query' | 'execute' | 'mariadb'

/** With no `options` the driver's settings are unknown, and a text may hold several statements. */
export function mysqlProfile(options?: DriverOptions, binding: MysqlBinding = 'query'): Profile {
  const takesSeveral = binding === 'query' && (!options || allowsSeveral(options))
  const formatsItself = binding === 'query' && typeof options?.queryFormat === 'function'
  return {
    name: binding === 'mariadb' ? 'mariadb' : 'mysql2',
    options,
    bind(request, statement) {
      if (formatsItself) return request
      assertReadable(request, statement, takesSeveral)
      if (binding === 'query' && request.kind !== 'prepare') return bindText(request, statement, options)
      return bindPrepared(request, statement, binding === 'mariadb' ? 'mariadb' : 'mysql2')
    },
    encode({ statement, sql, args }) {
      const { slots = [] } = statement ? slotsOf(statement) : {}
      const isNamed = slots.some(({ name }) => name)
      const values = isNamed ? slots.map(({ index }) => args[index]) : args
      const text = isNamed
        ? slots.reduceRight(
            (rest, { token }) => `${rest.slice(0, token.start)}?${rest.slice(token.end)}`,
            sql,
          )
        : sql
      const written = binding === 'query' ? formatSql(text, values, options) : text
      return { sql: written, values: written === text ? values : [] }
    },
    toError: (failure, call) => {
      const error = DRIVER_ERRORS.mysql(failure, call) as object
      return binding !== 'query' && 'sql' in error ? Object.assign(error, { sql: call.sql }) : error
    },
  }
}

function allowsSeveral({ multipleStatements, flags, uri }: DriverOptions): boolean {
  return (
    Boolean(multipleStatements) ||
    /(?:^|,)MULTI_STATEMENTS/i.test(String(flags)) ||
    /[?&]multipleStatements=true/.test(String(uri))
  )
}

function assertReadable(request: Request, statement: Statement, takesSeveral: boolean): void {
  const { sql } = statement
  if (statement.count === 0 && sql.trim() === '' && !request.kind)
    throw failWith({ kind: 'other', code: 'ER_EMPTY_QUERY', message: 'Query was empty' })
  const { firstNamed } = slotsOf(statement)
  // Only the stand-in gives each `:name` its argument, and its `native` says so.
  const unnamed = firstNamed && !Reflect.get(Object(request.native), 'isByName') ? firstNamed : undefined
  const unread = statement.isScript && !takesSeveral ? secondStatementOf(statement) : unnamed
  if (unread) throw syntaxError(sql.slice(0, unread.start), sql.slice(unread.start))
}

function secondStatementOf({ tokens }: Statement): Token | undefined {
  return splitStatements(tokens)[1]?.[0]
}
