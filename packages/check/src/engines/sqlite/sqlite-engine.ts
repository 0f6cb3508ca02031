import { messageOf, type Statement } from '@ts-sqlmock/core'
import type { Note } from '../../notes/note.ts'
import { type Engine, type Table, UNDECIDED, unknownIn, type Verdict } from '../engine.ts'
import { readTables, typeOfDeclaration } from './catalogue.ts'
import { columnsOf, type Database } from './database.ts'

const UNKNOWN = [
  ['column', /^no such column: "?([^" ]+)/],
  ['column', /has no column named (.+)/],
  ['table', /^no such table: (.+)/],
  ['other', /^no such function: (.+)/],
] as const
/** What only the application can give to SQLite. */
const OF_THE_APPLICATION = /^no such (?:module|collation)|^no such function: (?:regexp|match)$/i
const OF_THE_FILE = /^(?:database|disk I\/O|unable to open|file is not)/
const COUNT = typeOfDeclaration('integer')

/** It prepares a test's statement, and never steps it. */
export class SqliteEngine implements Engine {
  readonly dialect = 'sqlite'
  readonly tables: Table[]
  readonly #database: Database
  #last: { statement: Statement; verdict: Verdict } | undefined = undefined

  constructor(database: Database) {
    this.#database = database
    this.tables = readTables(database)
  }

  async examine(statement: Statement, { driver, options }: Note): Promise<Verdict> {
    if (this.#last?.statement.sql !== statement.sql)
      this.#last = { statement, verdict: this.#prepare(statement) }
    const { verdict } = this.#last
    const { message = '', unknown } = verdict.problem ?? {}
    const isRegistered = options?.functions?.some((name) =>
      name === '*' ? unknown?.kind === 'other' : name.toLowerCase() === unknown?.name.toLowerCase(),
    )
    // The sqlite3 package is built to read an unknown name in double quotes as a text.
    const isText = driver === 'sqlite3' && message.includes('string literal')
    return isRegistered || isText ? UNDECIDED : verdict
  }

  // A column may be declared with any type.
  knowsType(): boolean {
    return true
  }

  async close(): Promise<void> {
    this.#database.close()
  }

  #prepare(statement: Statement): Verdict {
    try {
      const columns = columnsOf(this.#database.prepare(statement.sql))
      // The type of a compound's column is that of only one of its parts.
      const isCompound = statement.tokens.some(({ word }) => word === 'union')
      const items = statement.outputColumns?.length === columns?.length ? statement.outputColumns : undefined
      const fields = columns?.map(({ name, type }, index) => {
        const isCount = /^count \( (?:\* |\S+ |distinct \S+ )\)(?: as)?(?: \S+)?$/.test(
          items?.[index]?.tokens.map(({ word }) => word || 'name').join(' ') ?? '',
        )
        return { name, type: isCompound ? undefined : isCount ? COUNT : typeOfDeclaration(type) }
      })
      return { accepted: statement, fields }
    } catch (error) {
      const message = messageOf(error)
      if (OF_THE_FILE.test(message)) throw error
      return OF_THE_APPLICATION.test(message)
        ? UNDECIDED
        : { problem: { message, unknown: unknownIn(message, UNKNOWN) } }
    }
  }
}
