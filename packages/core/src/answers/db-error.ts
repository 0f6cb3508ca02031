import { assertKnownKeys, assertType, misuse } from '../misuse.ts'
import { isObject, isPlainObject } from '../values/kinds.ts'

const FAILURE = Symbol.for('ts-sqlmock.failure')

/** What a violated constraint is about. What is left out is taken from the statement. */
export interface ConstraintDetails {
  table?: string
  columns?: readonly string[]
  constraint?: string
}

type ConstraintKind = 'uniqueViolation' | 'foreignKeyViolation' | 'notNullViolation' | 'checkViolation'
type PlainKind =
  | 'deadlock'
  | 'serializationFailure'
  | 'lockTimeout'
  | 'statementTimeout'
  | 'connectionLost'
  | 'connectionRefused'
/** What the mock itself answers in the wake of another error. */
type ConsequenceKind = 'transactionAborted' | 'connectionClosed' | 'unknownSavepoint'

export type FailureKind = ConstraintKind | 'undefinedTable' | PlainKind | ConsequenceKind

/** A real driver's error as a recording keeps it. */
export interface RecordedError {
  class: string
  name: string
  message: string
  fields: Record<string, unknown>
}

/** Any error of the server. */
export interface ServerErrorDetails {
  /** As the driver gives it: `'22P02'`, `'ER_DATA_TOO_LONG'` or `1406`, `'SQLITE_FULL'`, or SQL Server's number. */
  code: string | number
  message: string
  /** Further members of the driver's error, such as `detail` or `sqlState`. */
  fields?: Readonly<Record<string, unknown>> | undefined
}

export interface OtherFailure extends ServerErrorDetails {
  kind: 'other'
  /** The mock gives it by itself, as the server would. */
  isByRule?: boolean
}

/** A database error in terms of no driver. */
export type NeutralFailure = ConstraintDetails & { kind: FailureKind; savepoint?: string | undefined }

export type DatabaseFailure = NeutralFailure | OtherFailure | { kind: 'recorded'; error: RecordedError }

/** The errors that `dbError` can make. */
export type DbErrors = Record<ConstraintKind, (details?: ConstraintDetails) => Error> &
  Record<PlainKind, () => Error> & {
    undefinedTable(details?: { table?: string }): Error
    /** Any other error of the server, with the consequences of a failed statement. */
    other(details: ServerErrorDetails): Error
  }

/**
 * Database errors for `willReturnError`. Each reaches the code as its real driver reports it.
 * @example mock.expectExec('INSERT INTO users').willReturnError(dbError.uniqueViolation({ columns: ['email'] }))
 */
export const dbError: DbErrors = withOther({
  uniqueViolation: maker('uniqueViolation', 'table', 'columns', 'constraint'),
  foreignKeyViolation: maker('foreignKeyViolation', 'table', 'columns', 'constraint'),
  notNullViolation: maker('notNullViolation', 'table', 'columns', 'constraint'),
  checkViolation: maker('checkViolation', 'table', 'columns', 'constraint'),
  undefinedTable: maker('undefinedTable', 'table'),
  deadlock: () => failWith({ kind: 'deadlock' }),
  serializationFailure: () => failWith({ kind: 'serializationFailure' }),
  lockTimeout: () => failWith({ kind: 'lockTimeout' }),
  statementTimeout: () => failWith({ kind: 'statementTimeout' }),
  connectionLost: () => failWith({ kind: 'connectionLost' }),
  connectionRefused: () => failWith({ kind: 'connectionRefused' }),
})

// It is not enumerable, since code that goes through the keys calls each with no argument.
function withOther(named: Omit<DbErrors, 'other'>): DbErrors {
  return Object.freeze(Object.defineProperty(named, 'other', { value: other })) as DbErrors
}

export function failWith(failure: DatabaseFailure): Error {
  return Object.defineProperty(new Error(`dbError.${failure.kind}`), FAILURE, { value: failure })
}

export function failureOf(error: unknown): DatabaseFailure | undefined {
  return isObject(error) ? (error[FAILURE] as DatabaseFailure | undefined) : undefined
}

function other(details: ServerErrorDetails): Error {
  assertKnownKeys('dbError.other()', details, ['code', 'message', 'fields'])
  const { code, message, fields } = details
  if (!Number.isInteger(code) && (typeof code !== 'string' || code === ''))
    throw misuse("dbError.other() needs the server's code, such as '22P02'", code)
  if (typeof message !== 'string') throw misuse("dbError.other() needs the server's message", message)
  if (fields !== undefined && !isPlainObject(fields)) throw misuse('fields must be an object', fields)
  return failWith({ ...details, kind: 'other' })
}

function maker(kind: FailureKind, ...keys: string[]): (details?: ConstraintDetails) => Error {
  return (details = {}) => {
    assertKnownKeys(`dbError.${kind}()`, details, keys)
    assertType('table', details.table, 'string')
    assertType('constraint', details.constraint, 'string')
    const { columns = [] } = details
    if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
      throw misuse('columns must be an array of names', columns)
    }
    return failWith({ ...details, kind })
  }
}
