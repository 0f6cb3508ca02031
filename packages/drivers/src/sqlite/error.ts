import type { NeutralFailure, OtherFailure, SentCall, Statement } from '@ts-sqlmock/core'
import { errorOfClass } from '../error-classes.ts'
import { readViolation } from '../violation.ts'

/** A failure as better-sqlite3 reports it. */
export function sqliteError(failure: NeutralFailure | OtherFailure, call: SentCall): Error {
  if (failure.kind === 'other')
    return Object.assign(libraryError(String(failure.code), failure.message), failure.fields)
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

/** Throws what better-sqlite3 throws for a statement that the state of its database rules out. */
export function assertRunnable(
  { type, control }: Statement,
  { readonly, inTransaction }: { readonly: boolean; inTransaction: boolean },
  isIterating: boolean,
): void {
  if (isIterating && (type.writes || control))
    throw new TypeError('This database connection is busy executing a query')
  if (readonly && type.writes) throw libraryError('SQLITE_READONLY', 'attempt to write a readonly database')
  if (control?.kind === 'begin' && inTransaction)
    throw libraryError('SQLITE_ERROR', 'cannot start a transaction within a transaction')
  if (control?.kind === 'commit' && !inTransaction)
    throw libraryError('SQLITE_ERROR', 'cannot commit - no transaction is active')
}

function libraryError(code: string, message: string): Error {
  return Object.assign(errorOfClass('SqliteError', message), { code })
}
