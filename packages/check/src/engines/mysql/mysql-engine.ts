import { isPlainObject, readStatement, SqlMockError, type Statement } from '@ts-sqlmock/core'
import type { Note } from '../../notes/note.ts'
import { OPAQUE } from '../../notes/noted-value.ts'
import { type Engine, type Table, UNDECIDED, unknownIn, type Verdict } from '../engine.ts'
import { requirePeer } from '../peer.ts'
import { type Catalogue, readCatalogue, TYPE_NAMES, typeOfField } from './catalogue.ts'
import { type Connection, type Library, select } from './connection.ts'

const SYNTAX = /^You have an error in your SQL syntax.* (near .*)/s
/** The errors that say that a statement is wrong, whatever the data and the user's rights. */
const FAULTS = new Set([
  1051, 1052, 1054, 1055, 1056, 1060, 1064, 1066, 1093, 1109, 1110, 1111, 1136, 1140, 1146, 1221, 1222, 1241,
  1247, 1248, 1305, 1318, 1582, 1583, 1584, 1630, 3065,
])
const UNKNOWN = [
  ['column', /^Unknown column '(.+?)' in/],
  ['table', /^Table '(.+)' doesn't exist/],
  ['other', /^FUNCTION (\S+) does not exist/],
] as const
const UNKNOWN_VALUE = { toSqlString: () => '?' }

export async function connectToMysql(url: string): Promise<Engine> {
  const mysql = requirePeer<Library>('mysql2/promise', 'Checking MySQL').exports
  const connection = await mysql.createConnection({ uri: withoutSettings(url), multipleStatements: false })
  // A lost connection fails the next statement.
  connection.on('error', () => {})
  try {
    const [current] = await select<{ name: string | null }>(connection, 'SELECT DATABASE() AS name')
    if (!current?.name) throw new SqlMockError('Its URL names no database.')
    await connection.query('SET SESSION lock_wait_timeout = 10')
    // Even listing a view's columns can call its functions.
    await connection.query('SET SESSION TRANSACTION READ ONLY')
    return new MysqlEngine(mysql, connection, await readCatalogue(connection))
  } catch (error) {
    connection.destroy()
    throw error
  }
}

// Those for the application's values would change what the check's own queries give.
function withoutSettings(url: string): string {
  const parsed = new URL(url)
  for (const name of [...parsed.searchParams.keys()])
    if (!/^(?:ssl|socketPath|user|password)$/.test(name)) parsed.searchParams.delete(name)
  return parsed.href
}

/** It prepares a test's statement, and never executes it. */
class MysqlEngine implements Engine {
  readonly dialect = 'mysql'
  readonly tables: Table[]
  readonly #mysql: Library
  readonly #connection: Connection
  readonly #catalogue: Catalogue
  readonly #verdicts = new Map<string, Verdict>()
  #mode = ''

  constructor(mysql: Library, connection: Connection, catalogue: Catalogue) {
    this.#mysql = mysql
    this.#connection = connection
    this.#catalogue = catalogue
    this.tables = catalogue.tables
  }

  /** `query` writes the arguments into the text, and `execute` binds them. A statement is sound if either works. */
  async examine(statement: Statement, { args }: Note): Promise<Verdict> {
    const { placeholders } = statement
    let bound = statement.sql
    for (const { token } of placeholders.toReversed())
      if (token.text[0] === ':') bound = `${bound.slice(0, token.start)}?${bound.slice(token.end)}`
    const values = placeholders.map(({ index }) => (args[index] === OPAQUE ? UNKNOWN_VALUE : args[index]))
    const formatted = (): string => this.#mysql.format(bound, values)
    const expands = values.some(
      (value) => value !== UNKNOWN_VALUE && (isPlainObject(value) || Array.isArray(value)),
    )
    const first = await this.#prepare(expands ? formatted() : bound, statement)
    if (!first.problem || placeholders.length === 0) return first
    const second = await this.#prepare(expands ? bound : formatted(), statement)
    if (!second.problem) return second
    if (!first.problem.message.startsWith('syntax')) return first
    return values.includes(UNKNOWN_VALUE)
      ? UNDECIDED
      : second.problem.message.startsWith('syntax')
        ? first
        : second
  }

  knowsType(name: string): boolean {
    return TYPE_NAMES.includes(name)
  }

  close(): Promise<void> {
    return this.#connection.end()
  }

  async #prepare(sql: string, original: Statement): Promise<Verdict> {
    const verdict =
      this.#verdicts.get(sql) ??
      (await this.#ask(sql === original.sql ? original : readStatement(sql, 'mysql')))
    this.#verdicts.set(sql, verdict)
    return verdict
  }

  async #ask(statement: Statement): Promise<Verdict> {
    const { sql } = statement
    await this.#guard(sql)
    try {
      const { columns } = (await this.#connection.prepare(sql)).statement
      this.#connection.unprepare(sql)
      // An expression with a bound value has neither its name nor its type until it runs.
      const hasArguments = statement.placeholders.length > 0
      const fields = columns.map((field) => ({
        name: field.name,
        type:
          hasArguments && !field.orgName && this.#selectsArgument(statement)
            ? undefined
            : typeOfField(field, this.#catalogue),
      }))
      return { accepted: statement, fields: fields.length > 0 ? fields : undefined }
    } catch (error) {
      const {
        errno = 0,
        message,
        sqlState,
        fatal,
      } = error as Error & { errno?: number; sqlState?: string; fatal?: boolean }
      if (fatal || !sqlState) throw error
      const database = /^Table '([^.]+)\./.exec(message)?.[1]?.toLowerCase()
      if (!FAULTS.has(errno) || (database && !this.#catalogue.databases.includes(database))) return UNDECIDED
      return {
        problem: {
          message: message.replace(SYNTAX, 'syntax error $1'),
          unknown: unknownIn(message, UNKNOWN),
        },
      }
    }
  }

  #selectsArgument({ tokens }: Statement): boolean {
    let isInList = false
    return tokens.some(({ word, type }) => {
      if (word === 'select' || word === 'from') isInList = word === 'select'
      return isInList && type === 'placeholder'
    })
  }

  /**
   * MariaDB calls a deterministic function while it prepares, even one that writes, so a statement that may reach
   * one gets a session that cannot. It is not so for all, since such a session refuses to prepare any write.
   */
  async #guard(sql: string): Promise<void> {
    const text = sql.toLowerCase().replaceAll('``', '`')
    const words = new Set(text.split(/[^\w$]+/).flatMap((word) => [word, word.replace(/^\d+/, '')]))
    const reachesCode = this.#catalogue.withCode.some((name) =>
      /^[\w$]+$/.test(name) ? words.has(name) : text.includes(name),
    )
    const mode = reachesCode ? 'READ ONLY' : 'READ WRITE'
    if (mode !== this.#mode) await this.#connection.query(`SET SESSION TRANSACTION ${mode}`)
    this.#mode = mode
  }
}
