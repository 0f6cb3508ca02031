import { fileURLToPath } from 'node:url'
import { type DatabaseName, type Dsn, dialectOfDsn, readDsn } from '../dsn/read-dsn.ts'
import { SqlMockError } from '../errors.ts'
import { assertQueryMatcher, type QueryMatcher } from '../expectations/pattern.ts'
import type { ValueConverter } from '../expectations/plan.ts'
import { assertKnownKeys, assertOneOf, assertType, misuse } from '../misuse.ts'
import { DIALECTS, type Dialect } from '../sql/dialect.ts'
import { isObject } from '../values/kinds.ts'

/** What a mock with a `recording` does with the file. */
export type RecordingMode = 'record' | 'replay' | 'auto'

/** The options of `createMock`. */
export interface MockOptions {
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
  /** `true`: calls that match nothing go to the adapter's `real` database. */
  allowUnexpected?: boolean
  /** The file to record to and replay from. */
  recording?: string | URL
  /** Default: the environment's `SQLMOCK_MODE`, else `'auto'`. */
  mode?: RecordingMode
  /** Columns whose values change from run to run. */
  volatile?: readonly string[]
  /** Columns whose values are never written to the recording. */
  redact?: readonly string[]
}

export interface Settings {
  dialect: Dialect
  dsn: DatabaseName | undefined
  ordered: boolean
  queryMatcher: QueryMatcher
  valueConverter: ValueConverter | undefined
  monitorTransactions: boolean
  monitorPings: boolean
  allowUnexpected: boolean
  recording: RecordingSettings | undefined
}

export interface RecordingSettings {
  file: string
  mode: RecordingMode
  volatile: readonly string[]
  redact: readonly string[]
}

export const MOCK_OPTIONS: readonly string[] = [
  'dialect',
  'dsn',
  'ordered',
  'queryMatcher',
  'valueConverter',
  'monitorTransactions',
  'monitorPings',
  'allowUnexpected',
  'recording',
  'mode',
  'volatile',
  'redact',
]
const MODES = ['record', 'replay', 'auto']

export function readSettings(options: MockOptions): Settings {
  assertKnownKeys('createMock()', options, MOCK_OPTIONS)
  const {
    ordered = true,
    queryMatcher = 'fragment',
    monitorTransactions = true,
    monitorPings = false,
  } = options
  const { allowUnexpected = false, valueConverter, dsn } = options
  assertOneOf('dialect', options.dialect, DIALECTS)
  assertQueryMatcher(queryMatcher)
  assertType('valueConverter', valueConverter, 'function')
  assertType('ordered', ordered, 'boolean')
  assertType('monitorTransactions', monitorTransactions, 'boolean')
  assertType('monitorPings', monitorPings, 'boolean')
  assertType('allowUnexpected', allowUnexpected, 'boolean')
  if ('dsn' in options && dsn === undefined)
    throw new SqlMockError('dsn is undefined. Is its environment variable set?')
  const dialect = options.dialect ?? (dsn === undefined ? undefined : dialectOfDsn(dsn)) ?? 'postgres'
  const recording = readRecordingSettings(options)
  return {
    dialect,
    dsn: dsn === undefined ? undefined : readDsn(dsn, dialect),
    ordered,
    queryMatcher,
    valueConverter,
    monitorTransactions,
    monitorPings,
    allowUnexpected,
    recording,
  }
}

function readRecordingSettings({
  recording,
  mode,
  volatile,
  redact,
}: MockOptions): RecordingSettings | undefined {
  if (recording === undefined) {
    if ((mode ?? volatile ?? redact) === undefined) return undefined
    throw new SqlMockError(
      'mode, volatile and redact are about a recording. Add recording: the path of its file.',
    )
  }
  const file =
    isObject(recording) && recording.protocol === 'file:' ? fileURLToPath(String(recording)) : recording
  if (typeof file !== 'string' || file === '') throw misuse("recording must be a file's path", recording)
  const fromEnvironment = process.env.SQLMOCK_MODE || undefined
  assertOneOf('mode', mode, MODES)
  if (!mode) assertOneOf('SQLMOCK_MODE', fromEnvironment, MODES)
  return {
    file,
    mode: mode ?? (fromEnvironment as RecordingMode | undefined) ?? 'auto',
    volatile: readColumnNames('volatile', volatile),
    redact: readColumnNames('redact', redact),
  }
}

function readColumnNames(option: string, names: readonly string[] = []): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && /^[^.]+$/.test(name))) {
    return [...names]
  }
  throw misuse(`${option} must be an array of column names, without their tables`, names)
}
