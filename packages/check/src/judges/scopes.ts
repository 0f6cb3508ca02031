import type { Statement } from '@ts-sqlmock/core'
import type { ReadNote } from '../notes/notes-folder.ts'
import { commandKind, namesMadeBy, searchPathSetBy } from './commands.ts'
import { entryOf } from './entry-of.ts'

export const OWN_TABLE = 'on a table that the test made'

/** What the commands of one test have done so far. */
interface Scope {
  made: Set<string>
  searchPath?: string | undefined
  usesOtherDatabase?: boolean
}

/** Follows what the tests' own commands would have done to the schema and the session. */
export class Scopes {
  /** The names of what the tests of each file have made. */
  readonly madeBy: Map<string, Set<string>> = new Map()
  readonly #scopes = new Map<string, Scope>()
  readonly #startUpPaths = new Map<string, string>()

  follow(statement: Statement, note: ReadNote): void {
    const scope = this.#scopeOf(note)
    if (!scope || note.failure) return
    const path = searchPathSetBy(statement, note.args)
    if (path !== undefined && note.isStartUp) this.#startUpPaths.set(`${note.writer} ${note.dsn}`, path)
    // It may hold for one connection or one transaction only, so the usual schema stays within reach.
    else if (path !== undefined) scope.searchPath = `${path.trim() || 'public'}, public`
    scope.usesOtherDatabase ||= statement.type.verb === 'use'
    for (const name of commandKind(statement) ? namesMadeBy(statement) : []) {
      if (!mayExistAlready(statement)) scope.made.add(name)
      entryOf(this.madeBy, note.writer, () => new Set<string>()).add(name)
    }
  }

  reasonToSkip({ tokens }: Statement, note: ReadNote): string | undefined {
    const scope = this.#scopeOf(note)
    if (!scope) return undefined
    if (scope.usesOtherDatabase) return 'after a USE'
    const isMade = (name: string): boolean => scope.made.has(name)
    return tokens.some(({ key, qualifiers }) => isMade(key) || qualifiers?.some(isMade))
      ? OWN_TABLE
      : undefined
  }

  withSearchPath(note: ReadNote): ReadNote {
    const searchPath = this.#scopeOf(note)?.searchPath ?? this.#startUpPaths.get(`${note.writer} ${note.dsn}`)
    return searchPath === undefined ? note : { ...note, options: { ...note.options, searchPath } }
  }

  #scopeOf({ writer, scope }: ReadNote): Scope | undefined {
    return scope === undefined
      ? undefined
      : entryOf<Scope>(this.#scopes, `${writer} ${scope}`, () => ({ made: new Set() }))
  }
}

// If the schema has that table, it is the schema's. If not, the engine says so, and `madeBy` excuses that.
function mayExistAlready({ tokens }: Statement): boolean {
  return (
    tokens
      .slice(0, 5)
      .map(({ word }) => word)
      .join(' ') === 'create table if not exists'
  )
}
