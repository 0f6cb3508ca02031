import { type Statement, words } from '@ts-sqlmock/core'

const DDL = words(
  'create alter drop truncate rename grant revoke comment refresh reindex cluster security import',
)
const SETTINGS = words('set reset use pragma attach detach discard')
const CONTROL = words('begin start commit end rollback abort savepoint release xa')
const OTHERS = words(
  `show explain describe desc analyze analyse vacuum lock unlock listen unlisten notify prepare execute deallocate
   declare fetch move close copy load do call kill flush checkpoint check checksum optimize repair handler help
   signal get reassign purge install uninstall`,
)
const BEFORE_A_NAME = words(
  `create alter drop rename or replace global local temp temporary unlogged virtual materialized recursive foreign unique
   concurrently table view index function procedure type domain sequence schema database extension trigger if not exists only
   column`,
)

/** Why a statement is not for an engine to judge. One with an unknown first word is: it may be a misspelling. */
export function commandKind({ type: { verb, returnsRows }, dialect }: Statement): string | undefined {
  const makesTable = verb === 'select' && returnsRows === 'maybe' && dialect === 'postgres'
  if (DDL.has(verb) || makesTable) return 'DDL'
  if (SETTINGS.has(verb)) return 'session settings'
  return verb === '' || OTHERS.has(verb) || CONTROL.has(verb) ? 'other commands' : undefined
}

/** The names, in lower case, of what a command makes or changes. */
export function namesMadeBy({ tokens, type: { verb } }: Statement): string[] {
  const nameFrom = (start: number): string[] => {
    const token = tokens.slice(start).find(({ word }) => !BEFORE_A_NAME.has(word))
    return token?.type === 'name' ? [token.key] : []
  }
  const after = (mark: string): string[] =>
    tokens.flatMap(({ word }, index) => (word === mark ? nameFrom(index + 1) : []))
  switch (verb) {
    case 'attach':
      return after('as')
    case 'select':
      return after('into')
    case 'create':
      // These change what their table accepts.
      return [
        ...nameFrom(0),
        ...(/^(?:unique|trigger)$/.test(tokens[1]?.word ?? '') ? after('on').slice(0, 1) : []),
      ]
    case 'alter':
    case 'rename':
      return [...nameFrom(0), ...after('add'), ...after('to')]
    default:
      return []
  }
}

/** The search path that a statement sets, as `set_config` takes it. */
export function searchPathSetBy({ sql, dialect }: Statement, args: readonly unknown[]): string | undefined {
  if (dialect !== 'postgres') return undefined
  const listed = /^\s*set\s+(?:session\s+|local\s+)?(?:search_path\s*(?:to\b|=)|schema\b)\s*([^;]*)/i.exec(
    sql,
  )?.[1]
  if (listed) return /^default\s*$/i.test(listed) ? '"$user", public' : listed.replaceAll("'", '"')
  const [, text, number] = /\bset_config\(\s*'search_path'\s*,\s*(?:'([^']*)'|\$(\d+))/i.exec(sql) ?? []
  return number ? String(args[Number(number) - 1]) : text
}
