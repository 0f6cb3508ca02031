import type { FailedCall, NeutralFailure } from '@ts-sqlmock/core'
import { errorOfClass } from '../error-classes.ts'
import { readViolation } from '../violation.ts'

/** A failure as better-sqlite3 reports it. */
export function sqliteError(failure: NeutralFailure, call: FailedCall): Error {
  const { table, columns, isPrimaryKey } = readViolation(failure, call)
  const qualified = columns.map((name) => `${table}.${name}`)
  switch (failure.kind) {
    case 'uniqueViolation': {
      const code = isPrimaryKey ? 'SQLITE_CONSTRAINT_PRIMARYKEY' : 'SQLITE_CONSTRAINT_UNIQUE'
      return libraryError(code, `UNIQUE constraint failed: ${qualified.join(', ')}`)
    }
    case 'foreignKeyViolation':
      return libraryError('SQLITE_CONSTRAINT_FOREIGNKEY', 'FOREIGN KEY constraint failed')
    case 'notNullViolation':
      return libraryError('SQLITE_CONSTRAINT_NOTNULL', `NOT NULL constraint failed: ${qualified[0]}`)
    case 'checkViolation':
      return libraryError(
        'SQLITE_CONSTRAINT_CHECK',
        `CHECK constraint failed: ${failure.constraint ?? columns[0]}`,
      )
    case 'undefinedTable': {
      const token = call.statement?.tokens.find(({ type, text }) => type === 'name' && text === table)
      return libraryError('SQLITE_ERROR', `no such table: ${[...(token?.qualifiers ?? []), table].join('.')}`)
    }
    case 'deadlock':
    case 'lockTimeout':
    case 'transactionAborted':
      return libraryError('SQLITE_BUSY', 'database is locked')
    case 'serializationFailure':
      return libraryError('SQLITE_BUSY_SNAPSHOT', 'database is locked')
    case 'statementTimeout':
      return libraryError('SQLITE_INTERRUPT', 'interrupted')
    case 'unknownSavepoint':
      return libraryError('SQLITE_ERROR', `no such savepoint: ${failure.savepoint}`)
    case 'connectionLost':
    case 'connectionClosed':
      return new TypeError('The database connection is not open')
    case 'connectionRefused':
      return libraryError('SQLITE_CANTOPEN', 'unable to open database file')
  }
}

function libraryError(code: string, message: string): Error {
  return Object.assign(errorOfClass('SqliteError', message), { code })
}
