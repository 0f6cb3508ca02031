import { type Answer, type Dialect, resultSetOfObjects, SUCCESS } from '@ts-sqlmock/core'
import { callers } from './interception/refusal.ts'
import { DATABASE } from './mysql/error.ts'
import { typeRows } from './pg/fields.ts'

/** What else is known of the call and its connection. */
export interface Circumstances {
  args?: readonly unknown[] | undefined
  /** The database that the connection is for. */
  database?: string | undefined
}

interface Asked extends Circumstances {
  /** What the row's pattern has captured. */
  captured: string | undefined
  isNewConnection: boolean
}

/** A text, its answer, and what must hold besides if an application could well send the same text. */
type Row = readonly [RegExp, (asked: Asked) => Answer, ((asked: Asked) => boolean)?]

const rows = (found: readonly object[]): Answer => ({
  resultSets: [resultSetOfObjects(found)],
  rowsAffected: found.length,
})
const row = (only: object) => (): Answer => rows([only])
const noRows = (): Answer => rows([])
const done = (): Answer => SUCCESS

const isNew = ({ isNewConnection }: Asked): boolean => isNewConnection
const isOwnDatabase = (asked: Asked): boolean => isNew(asked) && asked.captured === asked.database
const withArgs =
  (...wanted: string[]) =>
  ({ args = [] }: Asked): boolean =>
    args.length === wanted.length && wanted.every((value, index) => args[index] === value)
const sentBy = (library: string, method: RegExp) => (): boolean =>
  callers().some((site) => method.test(site.getFunctionName() ?? '') && site.getFileName()?.includes(library))

/** What Knex and Sequelize set on a new connection. */
const SETTINGS: Row = [
  /^(?=.{0,499}$)(?:(?:set search_path to|SET (?:client_min_messages TO|standard_conforming_strings=|TIME ZONE|time_zone =))[^;]*(?:; ?|$))+$/s,
  done,
  isNew,
]
const SEQUELIZE_PING: Row = [/^SELECT 1\+1 AS result$/, row({ result: 2 })]

const START_UP: Record<Dialect, readonly Row[]> = {
  postgres: [
    SETTINGS,
    SEQUELIZE_PING,
    // Knex, TypeORM and Sequelize
    [/^select version\(\);?$/i, row({ version: 'PostgreSQL 15.0 on ts-sqlmock' })],
    [/^SHOW server_version;?$/i, row({ server_version: '15.0' })],
    [
      /^SELECT \* FROM current_database\(\)$/,
      ({ database = DATABASE }) => rows([{ current_database: database }]),
    ],
    [/^SELECT \* FROM current_schema\(\)$/, row({ current_schema: 'public' })],
    [/^WITH ranges AS \(\s*SELECT pg_range\.rngtypid/, noRows],
    [/^CREATE EXTENSION IF NOT EXISTS "[\w-]+"$/, done, sentBy('typeorm', /^enable(?:Custom)?Extensions$/)],
    [/^SELECT name FROM pg_available_extensions$/, noRows, sentBy('typeorm', /^getAvailableExtensions$/)],
    // MikroORM
    [/^select 1 from pg_database where datname = '([^']*)'$/, row({ '?column?': 1 }), isOwnDatabase],
    // slonik
    [
      /^\s+SELECT\s+oid,\s+typarray,\s+typname\s+FROM pg_type\s+WHERE typname = ANY\(\$1::text\[\]\)\s+$/,
      ({ args }) => rows(typeRows([args?.[0] ?? []].flat().map(String))),
      isNew,
    ],
    [/^DISCARD ALL$/, done, sentBy('slonik', /^resetConnection$/)],
    // Prisma 8
    [/^SELECT set_config\(\$1, \$2, false\)$/, row({ set_config: 'ISO, MDY' }), withArgs('DateStyle', 'ISO')],
    [
      /^SELECT "tables"\."table_schema" AS "table_schema" FROM /,
      noRows,
      withArgs('prisma_contract', 'marker'),
    ],
    [/^SELECT "marker"\."core_hash" [^;]* FROM "prisma_contract"\."marker" WHERE /, noRows],
  ],
  mysql: [
    SETTINGS,
    SEQUELIZE_PING,
    [/^select version\(\)(?: as `?version`?)?;?$/i, row({ version: '8.0.0', 'version()': '8.0.0' })],
    [/^SELECT DATABASE\(\) AS `db_name`$/, ({ database = DATABASE }) => rows([{ db_name: database }])],
    [
      /^select 1 from information_schema\.schemata where schema_name = '([^']*)'$/,
      row({ 1: 1 }),
      isOwnDatabase,
    ],
  ],
  sqlite: [
    [/^PRAGMA (?:foreign_keys = ON$|key = ")/, done, sentBy('typeorm', /^createDatabaseConnection$/)],
    [
      /^PRAGMA journal_mode = WAL$/,
      row({ journal_mode: 'wal' }),
      sentBy('typeorm', /^createDatabaseConnection$/),
    ],
  ],
  mssql: [],
}

/**
 * The answer to a statement of a library's start-up, which needs no expectation. A connection is new until it has had
 * any other statement. Ask before any `await`: some statements are told by the function that sends them.
 */
export function handshakeAnswer(
  dialect: Dialect,
  sql: string,
  isNewConnection: boolean,
  circumstances?: Circumstances,
): Answer | undefined {
  for (const [pattern, answer, holds] of START_UP[dialect]) {
    const match = pattern.exec(sql)
    const asked = match && { ...circumstances, captured: match[1], isNewConnection }
    if (asked && (holds?.(asked) ?? true)) return answer(asked)
  }
  return undefined
}
