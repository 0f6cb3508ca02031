import { isCurrentTime } from '../values/value-key.ts'
import type { Dialect } from './dialect.ts'
import { endsInQualifiers, type Token, words } from './token.ts'
import { tokenize } from './tokenize.ts'

/** A pattern's tokens, in the runs that stand between its `...`. */
export interface Fragment {
  runs: readonly Token[][]
  tokens: readonly Token[]
}

/** Where a statement comes closest to a fragment that it does not match. */
export interface Divergence {
  wanted: Token
  /** Undefined at the end of the statement, and where no part of the run was found. */
  found: Token | undefined
  /** How many tokens of the run matched first. */
  matched: number
}

const CATALOGUES = words('information_schema pg_catalog performance_schema')

export function readFragment(pattern: string, dialect: Dialect): Fragment {
  const tokens = tokenize(pattern, dialect, true)
  const runs: Token[][] = [[]]
  for (const token of tokens) {
    if (token.word === '...') runs.push([])
    else runs.at(-1)?.push(token)
  }
  // A name with nothing around it, or a catalogue's, may also be a schema.
  for (const token of tokens)
    token.mayQualify = token.type === 'name' && (tokens.length === 1 || CATALOGUES.has(token.key))
  return { tokens, runs: runs.filter((run) => run.length > 0) }
}

/**
 * Undefined if the statement holds the fragment. Taking each run's first occurrence is never
 * wrong, so nothing backtracks and the cost stays within pattern length times statement length.
 */
export function findDivergence({ runs }: Fragment, tokens: readonly Token[]): Divergence | undefined {
  let from = 0
  for (const run of runs) {
    let longest = 0
    let longestAt = from
    for (let start = from; start <= tokens.length && longest < run.length; start++) {
      let length = 0
      while (length < run.length && tokenMatches(run[length] as Token, tokens[start + length])) length++
      if (length > longest) {
        longest = length
        longestAt = start
      }
    }
    from = longestAt + longest
    const wanted = run[longest]
    if (wanted) return { wanted, found: longest > 0 ? tokens[from] : undefined, matched: longest }
  }
  return undefined
}

/** Whether the statement is the fragment and nothing more, but for a last `;`. */
export function isWhole(fragment: Fragment, tokens: readonly Token[]): boolean {
  const lengthOf = (list: readonly Token[]): number => list.length - (list.at(-1)?.word === ';' ? 1 : 0)
  const isSame = (wanted: Token, at: number): boolean => {
    const found = tokens[at]
    if (!tokenMatches(wanted, found)) return false
    const isSameCase = !(wanted.quoted && found?.quoted) || wanted.text === found.text
    return isSameCase && String(wanted.qualifiers) === String(found?.qualifiers)
  }
  return lengthOf(fragment.tokens) === lengthOf(tokens) && fragment.tokens.every(isSame)
}

/** An ORM that writes values into its SQL writes another time in the next run, so a pattern has `'...'` for it. */
export function standsForNow({ type, text }: Token): boolean {
  return type === 'string' && text === '...'
}

function tokenMatches(wanted: Token, found: Token | undefined): boolean {
  if (!found) return wanted.word === ';'
  if (found.type === 'string' && standsForNow(wanted) && isCurrentTime(found.text)) return true
  if (wanted.mayQualify && found.qualifiers?.includes(wanted.key)) return true
  return (
    (wanted.key === found.key || wanted.otherKey === found.key) && endsInQualifiers(found, wanted.qualifiers)
  )
}
