import { type Token, words } from './token.ts'

export const ISOLATION_LEVELS: readonly string[] = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
  'snapshot',
]

export interface TransactionModes {
  isolationLevel?: string | undefined
  readOnly?: boolean | undefined
}

export interface TransactionControl extends TransactionModes {
  kind: 'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'rollbackTo' | 'setTransaction'
  savepoint?: string | undefined
  /** `AND CHAIN`: a new transaction follows at once. */
  chains?: boolean
}

const NOUNS = words('transaction tran work')
const FIRST_WORDS = words('begin start set commit end rollback abort savepoint save release')
const OTHER_MODES = /,|\b(?:not )?deferrable\b|\b(?:deferred|immediate|exclusive|with consistent snapshot)\b/g
const LEVEL = new RegExp(`isolation level (${ISOLATION_LEVELS.join('|')})`)

/** Accepts every ORM's spelling: `read committed`, `READ COMMITTED`, `ReadCommitted`. */
export function readIsolationLevel(text: string): string | undefined {
  const letters = text.toLowerCase().replace(/[\s_]/g, '')
  return ISOLATION_LEVELS.find((level) => level.replace(' ', '') === letters)
}

/** Whether each mode wanted is the one given. With `mayFollow`, one not given yet still can be. */
export function modesAgree(
  wanted: TransactionModes,
  given: TransactionModes | undefined,
  mayFollow = false,
): boolean {
  const agrees = <T>(want: T | undefined, have: T | undefined, usual: T): boolean =>
    want === undefined || (have === undefined && mayFollow) || want === (have ?? usual)
  return (
    agrees(wanted.isolationLevel, given?.isolationLevel, 'default') &&
    agrees(wanted.readOnly, given?.readOnly, false)
  )
}

/** The modes of `first`, with those that `then` sets in their place. */
export function joinModes(
  first: TransactionModes | undefined,
  then: TransactionModes | undefined,
): TransactionModes | undefined {
  const isolationLevel = then?.isolationLevel ?? first?.isolationLevel
  const readOnly = then?.readOnly ?? first?.readOnly
  return isolationLevel === undefined && readOnly === undefined ? undefined : { isolationLevel, readOnly }
}

/** Reads a text that is transaction control and nothing else. */
export function readTransactionControl(statements: readonly Token[][]): TransactionControl | undefined {
  const controls = statements.map(readOne)
  if (controls.length === 1) return controls[0]
  const opensOne =
    controls.filter((control) => control?.kind === 'begin').length === 1 &&
    controls.every((control) => control?.kind === 'begin' || control?.kind === 'setTransaction')
  return opensOne ? Object.assign({}, ...controls, { kind: 'begin' }) : undefined
}

function readOne(tokens: readonly Token[]): TransactionControl | undefined {
  const verb = tokens[0]?.word ?? ''
  if (!FIRST_WORDS.has(verb)) return undefined
  if (verb === 'savepoint') return named('savepoint', tokens.slice(1))
  if (verb === 'release') return named('release', tokens.slice(1))
  const hasNoun = NOUNS.has(tokens[1]?.word ?? '')
  const rest = tokens.slice(hasNoun ? 2 : 1)
  const tail = rest.map((token) => token.word || '?').join(' ')
  switch (verb) {
    case 'begin':
      // SQL Server lets a transaction have a name.
      return withModes('begin', tail) ?? (hasNoun && rest.length === 1 ? { kind: 'begin' } : undefined)
    case 'start':
      return hasNoun ? withModes('begin', tail) : undefined
    case 'set':
      return hasNoun ? withModes('setTransaction', tail) : undefined
    case 'save':
      return hasNoun ? named('savepoint', rest) : undefined
    case 'commit':
    case 'end':
      if (tail === 'and chain') return { kind: 'commit', chains: true }
      return tail === '' || tail === 'and no chain' || (hasNoun && rest.length === 1)
        ? { kind: 'commit' }
        : undefined
    default:
      if (tail === 'and chain') return { kind: 'rollback', chains: true }
      if (tail === '' || tail === 'and no chain') return { kind: 'rollback' }
      if (rest[0]?.word === 'to') return named('rollbackTo', rest.slice(1))
      return hasNoun ? named('rollbackTo', rest) : undefined
  }
}

function named(kind: TransactionControl['kind'], tokens: readonly Token[]): TransactionControl | undefined {
  const name = tokens.at(-1)
  const wellFormed = tokens.length === 1 || (tokens.length === 2 && tokens[0]?.word === 'savepoint')
  return name && wellFormed ? { kind, savepoint: name.text } : undefined
}

function withModes(kind: TransactionControl['kind'], text: string): TransactionControl | undefined {
  const control: TransactionControl = { kind }
  const unread = text
    .replace(LEVEL, (_, level: string) => {
      control.isolationLevel = level
      return ''
    })
    .replace(/\bread (only|write)\b/, (_, access: string) => {
      control.readOnly = access === 'only'
      return ''
    })
    .replace(OTHER_MODES, '')
    .replace(/\btransaction\b/, '')
  return unread.trim() === '' ? control : undefined
}
