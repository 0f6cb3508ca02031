import {
  type Answer,
  type Dialect,
  type Driver,
  isDate,
  isObject,
  type Reply,
  type Request,
  readStatement,
  resultSetOfObjects,
  rowArrays,
  rowObjects,
} from '@ts-sqlmock/core'
import {
  answerOfMysql,
  answerOfPg,
  assertBindable,
  assertOneStatement,
  DRIVER_ERRORS,
  failWhenRead,
  type MysqlResult,
  mysqlResult,
  type PgResult,
  pgResult,
  sqliteRunResult,
} from '@ts-sqlmock/drivers'
import type { KnexQuery } from './knex-types.ts'
import { mariadbError, mysqlJsError, nodeSqliteError, oracleError } from './other-errors.ts'

/** How one of Knex's clients talks to its driver. */
export interface Flavor {
  dialect: Dialect
  toError: Driver['toError']
  /** It borrows its dialect, whose names for result columns are not its own. */
  namesColumnsItself?: boolean
  /** The arguments of a query. It throws where the driver would refuse them. */
  argsOf?(query: KnexQuery): readonly unknown[]
  /** Leaves on the query what the driver would, for Knex's own `processResponse` to read. */
  respond(query: KnexQuery, reply: Reply, inTransaction: boolean): void
  /** The reverse, for a query that the real client has run. */
  answerOf?(query: KnexQuery): Answer
}

const pg: Flavor = {
  dialect: 'postgres',
  toError: DRIVER_ERRORS.postgres,
  respond(query, reply) {
    query.response = pgResult(reply, readsArrays(query))
  },
  answerOf: ({ response, sql }) => answerOfPg(response as PgResult, sql),
}

const mysql2: Flavor = {
  dialect: 'mysql',
  toError: DRIVER_ERRORS.mysql,
  respond(query, reply, inTransaction) {
    query.response = mysqlResult(reply, readsArrays(query), inTransaction)
  },
  answerOf: ({ response }) => answerOfMysql(response as MysqlResult),
}

const mariadb: Flavor = {
  dialect: 'mysql',
  toError: mariadbError,
  respond(query, reply, inTransaction) {
    const result = {
      affectedRows: reply.rowsAffected,
      insertId: BigInt(reply.insertId ?? 0),
      warningStatus: 0,
    }
    query.response =
      reply.resultSets.length > 0
        ? mysqlResult(reply, readsArrays(query), inTransaction)
        : [failWhenRead(result, reply, 'affectedRows', 'insertId'), undefined]
  },
}

const betterSqlite3: Flavor = {
  dialect: 'sqlite',
  toError: DRIVER_ERRORS.sqlite,
  argsOf({ sql, bindings = [] }) {
    assertOneStatement(readStatement(sql, 'sqlite'))
    // Knex itself turns these two into numbers.
    assertBindable(bindings.filter((value) => typeof value !== 'boolean' && !isDate(value)))
    return bindings
  },
  respond(query, reply) {
    if (reply.resultSets.length > 0) query.response = rowObjects(reply.resultSets[0], 'sqlite')
    else {
      query.response = sqliteRunResult(reply)
      query.context = sqliteContext(reply)
    }
  },
  answerOf: answerOfSqlite,
}

const sqlite3: Flavor = {
  dialect: 'sqlite',
  toError: nodeSqliteError,
  respond(query, reply) {
    const writes =
      ['counter', 'del'].includes(query.method ?? '') ||
      (['insert', 'update'].includes(query.method ?? '') && !query.returning)
    query.response = writes ? undefined : rowObjects(reply.resultSets[0], 'sqlite')
    query.context = sqliteContext(reply)
  },
  answerOf: answerOfSqlite,
}

const mssql: Flavor = {
  dialect: 'mssql',
  toError: DRIVER_ERRORS.mssql,
  respond(query, reply) {
    const cell = (colName: string | undefined, value: unknown): { metadata: object; value: unknown } => ({
      metadata: { colName },
      value,
    })
    query.response =
      query.returning === '@@rowcount'
        ? [[failWhenRead(cell('', reply.rowsAffected), reply, 'value')]]
        : reply.resultSets.flatMap((set) =>
            rowArrays(set, 'mssql').map((row) =>
              row.map((value, index) => cell(set.columns[index]?.name, value)),
            ),
          )
  },
}

const oracledb: Flavor = {
  dialect: 'postgres',
  toError: oracleError,
  namesColumnsItself: true,
  // Knex binds a slot for each returned column, which is no argument of the code's.
  argsOf: ({ bindings = [] }) =>
    bindings
      .filter((value) => !isObject(value) || value.constructor?.name !== 'ReturningHelper')
      .map((value) => (isObject(value) && value.constructor?.name === 'BlobHelper' ? value.value : value)),
  respond(query, reply) {
    query.response = rowObjects(reply.resultSets[0], 'mssql')
    query.rowsAffected = reply.rowsAffected
    if (reply.resultError) throw reply.resultError
  },
}

/** The names that Knex's own `client` setting takes. */
export type KnexClientName =
  | 'pg'
  | 'postgres'
  | 'postgresql'
  | 'cockroachdb'
  | 'redshift'
  | 'mysql2'
  | 'mysql'
  | 'mariadb'
  | 'better-sqlite3'
  | 'sqlite3'
  | 'mssql'
  | 'oracledb'

export const FLAVORS: Readonly<Record<KnexClientName, Flavor>> = {
  pg,
  postgres: pg,
  postgresql: pg,
  cockroachdb: pg,
  redshift: pg,
  mysql2,
  mysql: { ...mysql2, toError: mysqlJsError },
  mariadb,
  'better-sqlite3': betterSqlite3,
  sqlite3,
  mssql,
  oracledb,
}

export const USUAL_CLIENTS: Readonly<Record<Dialect, KnexClientName>> = {
  postgres: 'pg',
  mysql: 'mysql2',
  sqlite: 'better-sqlite3',
  mssql: 'mssql',
}

export function readsArrays({ options }: KnexQuery): boolean {
  return options?.rowMode === 'array' || options?.rowsAsArray === true
}

export function columnsOf(query: KnexQuery, flavor: Flavor): Request['columns'] {
  return query.options?.nestTables || flavor.namesColumnsItself
    ? 'as given'
    : readsArrays(query)
      ? 'position'
      : 'name'
}

function sqliteContext(reply: Reply): NonNullable<KnexQuery['context']> {
  return failWhenRead(
    { lastID: reply.insertId ?? 0, changes: reply.rowsAffected },
    reply,
    'lastID',
    'changes',
  )
}

function answerOfSqlite({ response, context }: KnexQuery): Answer {
  if (Array.isArray(response))
    return { resultSets: [resultSetOfObjects(response)], rowsAffected: response.length }
  return {
    resultSets: [],
    rowsAffected: Number(context?.changes ?? 0),
    insertId: context?.lastID as number | bigint,
  }
}
