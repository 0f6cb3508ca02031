import type { DatabaseFailure, FailureKind, SentCall } from '@ts-sqlmock/core'
import { DRIVER_ERRORS, errorOfClass, readViolation } from '@ts-sqlmock/drivers'

// The drivers that only Knex reaches. Each is told by how it differs from its dialect's usual one.

type CodedError = Error & { code?: string; errno?: number; sqlState?: string; sqlMessage?: string }

const SQLITE_NUMBERS: Record<string, number> = {
  SQLITE_ERROR: 1,
  SQLITE_BUSY: 5,
  SQLITE_INTERRUPT: 9,
  SQLITE_CANTOPEN: 14,
  SQLITE_CONSTRAINT: 19,
  SQLITE_MISUSE: 21,
}

/** The package `mysql` puts the code before the server's message. */
export function mysqlJsError(failure: DatabaseFailure, call: SentCall): unknown {
  const error = DRIVER_ERRORS.mysql(failure, call) as CodedError
  if (failure.kind === 'recorded' || !error.sqlMessage) return error
  return Object.assign(new Error(`${error.code ?? 'UNKNOWN_CODE_PLEASE_REPORT'}: ${error.message}`), {
    ...error,
    index: 0,
  })
}

export function mariadbError(failure: DatabaseFailure, call: SentCall): unknown {
  const error = DRIVER_ERRORS.mysql(failure, call) as CodedError
  if (failure.kind === 'recorded' || !error.sqlMessage) return error
  const code =
    error.errno === 4025 ? 'ER_CONSTRAINT_FAILED' : error.errno === 1969 ? 'ER_STATEMENT_TIMEOUT' : error.code
  const message = `(conn:1, no: ${error.errno}, SQLState: ${error.sqlState}) ${error.sqlMessage}`
  return Object.assign(errorOfClass('SqlError', message), {
    ...error,
    code,
    fatal: false,
    text: error.sqlMessage,
  })
}

/** The package `sqlite3` gives only the primary code, and repeats it in the message. */
export function nodeSqliteError(failure: DatabaseFailure, call: SentCall): unknown {
  const error = DRIVER_ERRORS.sqlite(failure, call) as CodedError
  if (failure.kind === 'recorded') return error
  const code = error.code?.split('_', 2).join('_') ?? 'SQLITE_MISUSE'
  const message = error.code ? error.message : 'Database is closed'
  return Object.assign(new Error(`${code}: ${message}`), { errno: SQLITE_NUMBERS[code], code })
}

export function oracleError(failure: DatabaseFailure, call: SentCall): unknown {
  if (failure.kind === 'recorded') return DRIVER_ERRORS.postgres(failure, call)
  if (failure.kind === 'other')
    return Object.assign(new Error(failure.message), { code: failure.code }, failure.fields)
  const { table, columns, removesParent } = readViolation(failure, call)
  const constraint = failure.constraint ?? `${table}_${columns.join('_')}`
  const errors: Record<FailureKind, [number, string]> = {
    uniqueViolation: [1, `unique constraint (${constraint}) violated`],
    foreignKeyViolation: removesParent
      ? [2292, `integrity constraint (${constraint}) violated - child record found`]
      : [2291, `integrity constraint (${constraint}) violated - parent key not found`],
    notNullViolation: [1400, `cannot insert NULL into ("${table}"."${columns[0]}")`],
    checkViolation: [2290, `check constraint (${constraint}) violated`],
    undefinedTable: [942, 'table or view does not exist'],
    deadlock: [60, 'deadlock detected while waiting for resource'],
    transactionAborted: [2091, 'transaction rolled back'],
    serializationFailure: [8177, "can't serialize access for this transaction"],
    lockTimeout: [30006, 'resource busy; acquire with WAIT timeout expired'],
    statementTimeout: [1013, 'user requested cancel of current operation'],
    unknownSavepoint: [
      1086,
      `savepoint '${failure.savepoint}' never established in this session or is invalid`,
    ],
    connectionLost: [3113, 'end-of-file on communication channel'],
    connectionClosed: [3114, 'not connected to ORACLE'],
    connectionRefused: [12541, 'TNS:no listener'],
  }
  const [errorNum, text] = errors[failure.kind]
  const code = `ORA-${String(errorNum).padStart(5, '0')}`
  return Object.assign(new Error(`${code}: ${text}`), { errorNum, offset: 0, code })
}
