import { readStatement, type Statement, splitStatements } from '@ts-sqlmock/core'
import type { ReadNote } from '../notes/notes-folder.ts'
import { commandKind, namesMadeBy, searchPathSetBy } from './commands.ts'

export const OWN_TABLE = 'on a table that the test made'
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

/** What the commands of one mock have done so far. */
interface Scope {
  made: Set<string>
  searchPath?: string | undefined
  usesOtherDatabase?: boolean
}

/** Sorts the notes by statement, and sets aside the calls that no engine can judge. */
export function gatherCases(notes: readonly ReadNote[]): Cases {
  const cases = new Map<string, Case>()
  const scopes = new Map<string, Scope>()
  const madeBy = new Map<string, Set<string>>()
  for (const whole of notes) {
    const scope =
      whole.scope === undefined
        ? undefined
        : entryOf<Scope>(scopes, `${whole.writer} ${whole.scope}`, () => ({ made: new Set() }))
    const known = cases.get(`${whole.dialect} ${whole.sql}`)?.statement
    for (const [statement, note] of partsOf(known ?? readStatement(whole.sql, whole.dialect), whole)) {
      if (statement.control) continue
      const entry = entryOf<Case>(cases, `${note.dialect} ${statement.sql}`, () => ({
        statement,
        notes: [],
        skipped: undefined,
      }))
      const skipped = reasonToSkip(statement, note, scope)
      const searchPath = scope?.searchPath
      if (skipped) entry.skipped ??= skipped
      else
        entry.notes.push(
          searchPath === undefined ? note : { ...note, options: { ...note.options, searchPath } },
        )
      if (!scope || note.failure) continue
      scope.searchPath = searchPathSetBy(statement, note.args) ?? searchPath
      scope.usesOtherDatabase ||= statement.type.verb === 'use'
      for (const name of commandKind(statement) ? namesMadeBy(statement) : []) {
        scope.made.add(name)
        entryOf(madeBy, note.writer, () => new Set<string>()).add(name)
      }
    }
  }
  return { all: [...cases.values()], madeBy }
}

function partsOf(statement: Statement, note: ReadNote): [Statement, ReadNote][] {
  const { sql, dialect } = statement
  const isBoundAsOne = dialect === 'postgres' && note.args.length > 0
  if (statement.count === 1 || isBoundAsOne || dialect === 'mssql') return [[statement, note]]
  let used = 0
  return splitStatements(statement.tokens).map((tokens) => {
    const part = readStatement(sql.slice(tokens[0]?.start, tokens.at(-1)?.end), dialect)
    const args = note.args.slice(used, used + part.placeholders.length)
    used += args.length
    return [part, { ...note, args, rows: undefined }]
  })
}

function reasonToSkip(statement: Statement, note: ReadNote, scope: Scope | undefined): string | undefined {
  if (note.dialect === 'mssql') return 'on SQL Server'
  if (OTHER_DATABASES.includes(note.driver)) return `on ${note.driver}`
  const kind = commandKind(statement)
  if (kind) return kind
  if (note.failure) return note.failure === 'declared' ? 'with a declared error' : 'that the mock refused'
  if (scope?.usesOtherDatabase) return 'after a USE'
  const isMade = (name: string): boolean => scope?.made.has(name) === true
  const usesOwnTable =
    scope && statement.tokens.some(({ key, qualifiers }) => isMade(key) || qualifiers?.some(isMade))
  return usesOwnTable ? OWN_TABLE : undefined
}

export function entryOf<T>(map: Map<string, T>, key: string, make: () => T): T {
  const entry = map.get(key) ?? make()
  map.set(key, entry)
  return entry
}
