import { readStatement, type Statement, splitStatements } from '@ts-sqlmock/core'
import type { ReadNote } from '../notes/notes-folder.ts'
import { commandKind } from './commands.ts'
import { entryOf } from './entry-of.ts'
import { Scopes } from './scopes.ts'

/** Knex's clients that borrow PostgreSQL's dialect. */
const OTHER_DATABASES = ['cockroachdb', 'redshift', 'oracledb']

/** One statement, and all the calls that sent it. */
export interface Case {
  statement: Statement
  notes: ReadNote[]
  /** Why there are no such calls to judge. */
  skipped: string | undefined
}

export interface Cases {
  all: Case[]
  /** The names of what the tests of each file have made. */
  madeBy: Map<string, Set<string>>
}

/** Sorts the notes by statement, and sets aside the calls that no engine can judge. */
export function gatherCases(notes: readonly ReadNote[]): Cases {
  const cases = new Map<string, Case>()
  const scopes = new Scopes()
  for (const whole of notes) {
    const known = cases.get(`${whole.dialect} ${whole.sql}`)?.statement
    for (const [statement, note] of partsOf(known ?? readStatement(whole.sql, whole.dialect), whole)) {
      if (!statement.control && !note.isStartUp) {
        const key = `${note.dialect} ${statement.sql}`
        const entry = entryOf<Case>(cases, key, () => ({ statement, notes: [], skipped: undefined }))
        const skipped = reasonToSkip(statement, note) ?? scopes.reasonToSkip(statement, note)
        if (skipped) entry.skipped ??= skipped
        else entry.notes.push(scopes.withSearchPath(note))
      }
      scopes.follow(statement, note)
    }
  }
  return { all: [...cases.values()], madeBy: scopes.madeBy }
}

function partsOf(statement: Statement, note: ReadNote): [Statement, ReadNote][] {
  const { sql, dialect } = statement
  const isBoundAsOne = dialect === 'postgres' && note.args.length > 0
  if (statement.count === 1 || isBoundAsOne || dialect === 'mssql') return [[statement, note]]
  if (note.sentSql)
    return partsOf(readStatement(note.sentSql, dialect), {
      ...note,
      sql: note.sentSql,
      sentSql: undefined,
      args: [],
    })
  let used = 0
  return splitStatements(statement.tokens).map((tokens) => {
    const part = readStatement(sql.slice(tokens[0]?.start, tokens.at(-1)?.end), dialect)
    const args = note.args.slice(used, used + part.placeholders.length)
    used += args.length
    return [part, { ...note, args, rows: undefined }]
  })
}

function reasonToSkip(statement: Statement, { dialect, driver, failure }: ReadNote): string | undefined {
  if (dialect === 'mssql') return 'on SQL Server'
  if (OTHER_DATABASES.includes(driver)) return `on ${driver}`
  return (
    commandKind(statement) ??
    (failure && (failure === 'declared' ? 'with a declared error' : 'that the mock refused'))
  )
}
