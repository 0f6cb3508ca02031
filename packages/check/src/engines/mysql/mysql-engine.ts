import { isPlainObject, readStatement, SqlMockError, type Statement } from '@ts-sqlmock/core'
import type { Note } from '../../notes/note.ts'
import { kindOf, OPAQUE } from '../../notes/noted-value.ts'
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
    return new MysqlEngine(connection, await readCatalogue(connection))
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
  readonly #connection: Connection
  readonly #catalogue: Catalogue
  readonly #verdicts = new Map<string, Verdict>()
  #mode = ''

  constructor(connection: Connection, catalogue: Catalogue) {
    this.#connection = connection
    this.#catalogue = catalogue
    this.tables = catalogue.tables
  }

  async examine(statement: Statement, { args, sentSql, driver, options }: Note): Promise<Verdict> {
    const { sql, placeholders } = statement
    const isPlain = placeholders.every(({ token }) => token.text === '?') && !args.some(expands)
    // Prisma, which converts, binds each value as one. Nothing tells what others make of a list, an object or a name.
    const isKnown = driver === 'mysql2' || driver === 'mariadb' || options?.converts
    if (!isPlain && sentSql === undefined && !isKnown) return UNDECIDED
    // Values of the same kinds, written into a sound statement, leave it as it was.
    const isShared = isPlain && !selectsArgument(statement)
    const shape = isShared
      ? `${sql}\0${args.map((value) => (value === null || value === undefined ? '' : kindOf(value)))}`
      : undefined
    const text = sentSql ?? sql
    const verdict =
      this.#verdicts.get(shape ?? text) ??
      this.#verdicts.get(text) ??
      (await this.#ask(text === sql ? statement : readStatement(text, 'mysql')))
    this.#verdicts.set(shape && !verdict.problem ? shape : text, verdict)
    return verdict
  }

  knowsType(name: string): boolean {
    return TYPE_NAMES.includes(name)
  }

  close(): Promise<void> {
    return this.#connection.end()
  }

  async #ask(statement: Statement): Promise<Verdict> {
    const { sql } = statement
    await this.#guard(sql)
    try {
      const { columns } = (await this.#connection.prepare(sql)).statement
      this.#connection.unprepare(sql)
      // An expression with a bound value or a variable has no type until it runs.
      const isVague = selectsArgument(statement) || statement.tokens.some(({ key }) => key[0] === '@')
      const fields = columns.map((field) => ({
        name: field.name,
        type: isVague && !field.orgName ? undefined : typeOfField(field, this.#catalogue),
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

function expands(value: unknown): boolean {
  return value === OPAQUE || isPlainObject(value) || Array.isArray(value)
}

/** Whether a select list may have a placeholder. */
function selectsArgument({ tokens }: Statement): boolean {
  const isInList = [false]
  return tokens.some(({ word, type }) => {
    if (word === '(') isInList.push(false)
    else if (word === ')' && isInList.length > 1) isInList.pop()
    else if (word === 'select' || word === 'from') isInList[isInList.length - 1] = word === 'select'
    return type === 'placeholder' && isInList.includes(true)
  })
}
