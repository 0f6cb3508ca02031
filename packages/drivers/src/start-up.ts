import { type Answer, resultSetOfObjects, SUCCESS } from '@ts-sqlmock/core'
import { DATABASE } from './mysql/error.ts'

type Handshakes = readonly (readonly [RegExp, Answer])[]

const answer = (...rows: object[]): Answer => ({
  resultSets: [resultSetOfObjects(rows)],
  rowsAffected: rows.length,
})

/** What Knex, TypeORM and Sequelize ask about the server, on any connection. */
const QUESTIONS: Record<'postgres' | 'mysql', Handshakes> = {
  postgres: [
    [/^select version\(\);?$/i, answer({ version: 'PostgreSQL 15.0 on ts-sqlmock' })],
    [/^SHOW server_version;?$/i, answer({ server_version: '15.0' })],
    [/^SELECT \* FROM current_database\(\)$/, answer({ current_database: DATABASE })],
    [/^SELECT \* FROM current_schema\(\)$/, answer({ current_schema: 'public' })],
    [/^WITH ranges AS \(\s*SELECT pg_range\.rngtypid/, answer()],
    [/^SELECT 1\+1 AS result$/, answer({ result: 2 })],
  ],
  mysql: [
    [/^select version\(\)(?: as `?version`?)?;?$/i, answer({ version: '8.0.0', 'version()': '8.0.0' })],
    [/^SELECT DATABASE\(\) AS `db_name`$/, answer({ db_name: DATABASE })],
    [/^SELECT 1\+1 AS result$/, answer({ result: 2 })],
  ],
}

/** What they set on a new connection. Later on, the same text is the application's own. */
const SETTINGS =
  /^(?:(?:set search_path to|SET (?:client_min_messages TO|standard_conforming_strings=|TIME ZONE|time_zone =))[^;]*;? ?)+$/

/** The answer to a statement of an ORM's handshake, which needs no expectation. */
export function handshakeAnswer(
  dialect: 'postgres' | 'mysql',
  sql: string,
  isNewConnection: boolean,
): Answer | undefined {
  if (isNewConnection && sql.length < 500 && SETTINGS.test(sql)) return SUCCESS
  return QUESTIONS[dialect].find(([pattern]) => pattern.test(sql))?.[1]
}
