import { type Statement, type Token, words } from '@ts-sqlmock/core'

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
   concurrently table view index function procedure type domain sequence schema database extension trigger if not exists only`,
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
  const after = (...marks: string[]): Token[] =>
    tokens.filter((_, index) => marks.includes(tokens[index - 1]?.word ?? ''))
  const nameFrom = (start: number): Token[] =>
    tokens
      .slice(start)
      .filter(({ word }) => !BEFORE_A_NAME.has(word))
      .slice(0, 1)
  const isUnique = tokens[1]?.word === 'unique' || tokens[1]?.word === 'trigger'
  const made =
    verb === 'attach'
      ? after('as')
      : verb === 'select'
        ? nameFrom(tokens.findIndex(({ word }) => word === 'into') + 1)
        : verb === 'create' || verb === 'alter' || verb === 'rename'
          ? [...nameFrom(0), ...(verb === 'create' ? (isUnique ? after('on') : []) : after('to'))]
          : []
  return made.filter(({ type }) => type === 'name').map(({ key }) => key)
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
