import type { NeutralFailure, OtherFailure, SentCall } from '@ts-sqlmock/core'
import { errorOfClass } from '../error-classes.ts'
import { readViolation } from '../violation.ts'

const PRIMARY_CODES =
  `OK ERROR INTERNAL PERM ABORT BUSY LOCKED NOMEM READONLY INTERRUPT IOERR CORRUPT NOTFOUND FULL
  CANTOPEN PROTOCOL EMPTY SCHEMA TOOBIG CONSTRAINT MISMATCH MISUSE NOLFS AUTH FORMAT RANGE NOTADB`.split(
    /\s+/,
  )
const EXTENSIONS: Record<string, string[] | undefined> = {
  CONSTRAINT:
    'CHECK COMMITHOOK FOREIGNKEY FUNCTION NOTNULL PRIMARYKEY TRIGGER UNIQUE VTAB ROWID PINNED DATATYPE'.split(
      ' ',
    ),
  BUSY: ['RECOVERY', 'SNAPSHOT', 'TIMEOUT'],
  LOCKED: ['SHAREDCACHE', 'VTAB'],
  READONLY: ['RECOVERY', 'CANTLOCK', 'ROLLBACK', 'DBMOVED', 'CANTINIT', 'DIRECTORY'],
  IOERR: ['READ', 'SHORT_READ', 'WRITE', 'FSYNC', 'DIR_FSYNC', 'TRUNCATE', 'FSTAT'],
}

/** A failure as better-sqlite3 reports it. */
export function sqliteError(failure: NeutralFailure | OtherFailure, call: SentCall): Error {
  if (failure.kind === 'other')
    return Object.assign(libraryError(nameOf(failure.code), failure.message), failure.fields)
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

/** better-sqlite3 gives a result code by its name. */
function nameOf(code: string | number): string {
  if (typeof code === 'string') return code
  const [primary, extension] = [PRIMARY_CODES[code & 0xff], code >> 8]
  const extended =
    extension === 0 ? primary : EXTENSIONS[primary ?? '']?.[extension - 1]?.replace(/^/, `${primary}_`)
  return extended ? `SQLITE_${extended}` : `UNKNOWN_SQLITE_ERROR_${code}`
}
