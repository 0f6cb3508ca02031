import { type DatabaseName, type Dsn, dialectOfDsn, readDsn } from '../dsn/read-dsn.ts'
import { SqlMockError } from '../errors.ts'
import { assertQueryMatcher, type QueryMatcher } from '../expectations/pattern.ts'
import type { ValueConverter } from '../expectations/plan.ts'
import { assertDuration, assertOneOf, assertType } from '../misuse.ts'
import { DIALECTS, type Dialect } from '../sql/dialect.ts'

export const DEFAULT_STALL_MS = 2000

/** The options that every mock takes. */
export interface EngineOptions {
  /** Default: the DSN's scheme, else `'postgres'`. */
  dialect?: Dialect
  /** Registers the mock under this name or connection URL, until it is disposed. */
  dsn?: Dsn
  /** Whether calls must come in the order declared. Default: `true`. */
  ordered?: boolean
  /** How a string pattern is read. Default: `'fragment'`. */
  queryMatcher?: QueryMatcher
  /** Applied to expected and actual arguments, and to row values. */
  valueConverter?: (value: unknown) => unknown
  /** `false`: begin, commit, rollback and savepoints need no expectation. Default: `true`. */
  monitorTransactions?: boolean
  /** `true`: a ping needs an expectation. Default: `false`. */
  monitorPings?: boolean
  /** `true`: a connection that is still checked out fails verification. Default: `false`. */
  monitorConnections?: boolean
  /** How long a wait for a connection may see no progress before it fails, in real time. Default: 2000. */
  stallMs?: number
}

export interface Settings {
  dialect: Dialect
  dsn: DatabaseName | undefined
  ordered: boolean
  queryMatcher: QueryMatcher
  valueConverter: ValueConverter | undefined
  monitorTransactions: boolean
  monitorPings: boolean
  monitorConnections: boolean
  stallMs: number
}

export const ENGINE_OPTIONS: readonly string[] = [
  'dialect',
  'dsn',
  'ordered',
  'queryMatcher',
  'valueConverter',
  'monitorTransactions',
  'monitorPings',
  'monitorConnections',
  'stallMs',
]

export function readSettings(options: EngineOptions): Settings {
  const {
    ordered = true,
    queryMatcher = 'fragment',
    monitorTransactions = true,
    monitorPings = false,
  } = options
  const { monitorConnections = false, stallMs = DEFAULT_STALL_MS, valueConverter, dsn } = options
  assertOneOf('dialect', options.dialect, DIALECTS)
  assertQueryMatcher(queryMatcher)
  assertType('valueConverter', valueConverter, 'function')
  assertType('ordered', ordered, 'boolean')
  assertType('monitorTransactions', monitorTransactions, 'boolean')
  assertType('monitorPings', monitorPings, 'boolean')
  assertType('monitorConnections', monitorConnections, 'boolean')
  assertDuration('stallMs', stallMs)
  if ('dsn' in options && dsn === undefined)
    throw new SqlMockError('dsn is undefined. Is its environment variable set?')
  const dialect = options.dialect ?? (dsn === undefined ? undefined : dialectOfDsn(dsn)) ?? 'postgres'
  return {
    dialect,
    dsn: dsn === undefined ? undefined : readDsn(dsn, dialect),
    ordered,
    queryMatcher,
    valueConverter,
    monitorTransactions,
    monitorPings,
    monitorConnections,
    stallMs,
  }
}
