import {
  type Answer,
  type Dialect,
  isObject,
  type Reply,
  type Request,
  resultSetOfObjects,
  rowArrays,
  rowObjects,
} from '@ts-sqlmock/core'
import {
  answerOfMysql,
  answerOfPg,
  asSqliteNumber,
  type DriverOptions,
  failWhenRead,
  type MysqlResult,
  mysqlProfile,
  mysqlResult,
  type PgResult,
  type Profile,
  pgProfile,
  pgResult,
  type StandInName,
  sqliteProfile,
  sqliteRunResult,
  usualProfile,
} from '@ts-sqlmock/drivers'
import type { KnexQuery, StreamOptions } from './knex-types.ts'
import { mariadbError, mysqlJsError, nodeSqliteError, oracleError } from './other-errors.ts'

/** How a driver feeds the stream that Knex gives its caller. */
export interface Streaming {
  /** How many rows it has asked the server for, once it has passed `written` on. */
  readAhead(written: number, options: StreamOptions | undefined): number
  /** Knex gives the connection back when the driver has passed the last row on, and not when that has been read. */
  releasesEarly?: boolean
}

/** How one of Knex's clients talks to its driver. */
export interface Flavor {
  dialect: Dialect
  /** `options` is the config's `connection`. */
  profile(options: DriverOptions | undefined): Profile
  /** What the application gets if it uses a connection by hand. */
  standIn?: StandInName
  /** What Knex learns from the server, unless a `version` is configured. */
  version?: string
  /** Left out, the driver has read all rows before Knex's stream gets the first. */
  streaming?: Streaming
  /** It borrows its dialect, whose names for result columns are not its own. */
  namesColumnsItself?: boolean
  /** The arguments of a query, where they are not its bindings. */
  argsOf?(query: KnexQuery): readonly unknown[]
  /** Leaves on the query what the driver would, for Knex's own `processResponse` to read. */
  respond(query: KnexQuery, reply: Reply, inTransaction: boolean): void
  /** The reverse, for a query that the real client has run. */
  answerOf?(query: KnexQuery): Answer
}

const UNTIL_BUFFER_IS_FULL: Streaming = {
  readAhead: (written, options) => written + (options?.highWaterMark ?? 16),
}

const pg: Flavor = {
  dialect: 'postgres',
  profile: pgProfile,
  standIn: 'pg',
  version: '15.0',
  streaming: {
    // pg-query-stream asks for another batch whenever it holds less than one.
    readAhead(written, options) {
      const batch = options?.batchSize || options?.highWaterMark || 100
      return Math.ceil(written / batch + 1) * batch
    },
    releasesEarly: true,
  },
  respond(query, reply) {
    query.response = pgResult(reply, readsArrays(query))
  },
  answerOf: ({ response, sql }) => answerOfPg(response as PgResult, sql),
}

const mysql2: Flavor = {
  dialect: 'mysql',
  profile: mysqlProfile,
  standIn: 'mysql2',
  version: '8.0.0',
  streaming: UNTIL_BUFFER_IS_FULL,
  respond(query, reply, inTransaction) {
    query.response = mysqlResult(reply, readsArrays(query), inTransaction)
  },
  answerOf: ({ response }) => answerOfMysql(response as MysqlResult),
}

const mariadb: Flavor = {
  dialect: 'mysql',
  profile: (options) => ({ name: 'mariadb', options, toError: mariadbError }),
  standIn: 'mysql2',
  streaming: UNTIL_BUFFER_IS_FULL,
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
  profile: (options) => sqliteProfile(options?.options as DriverOptions | undefined, asSqliteNumber),
  standIn: 'better-sqlite3',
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
  profile: (options) => ({ name: 'sqlite3', options, toError: nodeSqliteError }),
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
  profile: (options) => usualProfile('mssql', options),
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
  profile: (options) => ({ name: 'oracledb', options, toError: oracleError }),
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
  cockroachdb: pgRelative('cockroachdb'),
  redshift: pgRelative('redshift'),
  mysql2,
  mysql: {
    ...mysql2,
    profile: (options) => ({ ...mysqlProfile(options), name: 'mysql', toError: mysqlJsError }),
  },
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

function pgRelative(name: string): Flavor {
  return { ...pg, profile: (options) => ({ ...pgProfile(options), name }) }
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
