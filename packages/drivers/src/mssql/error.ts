import type { NeutralFailure, OtherFailure, SentCall } from '@ts-sqlmock/core'
import { errorOfClass } from '../error-classes.ts'
import { DATABASE } from '../mysql/error.ts'
import { readViolation } from '../violation.ts'

/** A failure as tedious reports it from SQL Server. It follows the driver's source; no server was compared. */
export function mssqlError(failure: NeutralFailure | OtherFailure, call: SentCall): Error {
  if (failure.kind === 'other')
    return Object.assign(serverError(Number(failure.code), 16, failure.message), failure.fields)
  const { table, columns, values, removesParent, isPrimaryKey } = readViolation(failure, call)
  const verb = call.statement?.type.verb
  const action = verb === 'update' || verb === 'delete' ? verb.toUpperCase() : 'INSERT'
  const named = (prefix: string): string => failure.constraint ?? `${prefix}_${table}_${columns.join('_')}`
  const conflict = (kind: string, constraint: string): Error =>
    serverError(
      547,
      16,
      `The ${action} statement conflicted with the ${kind} constraint "${constraint}". ` +
        `The conflict occurred in database "${DATABASE}", table "dbo.${table}", column '${columns[0]}'.`,
    )
  switch (failure.kind) {
    case 'uniqueViolation':
      return serverError(
        2627,
        14,
        `Violation of ${isPrimaryKey ? 'PRIMARY' : 'UNIQUE'} KEY constraint '${named(isPrimaryKey ? 'PK' : 'UQ')}'. ` +
          `Cannot insert duplicate key in object 'dbo.${table}'. The duplicate key value is (${values.join(', ')}).`,
      )
    case 'foreignKeyViolation':
      return conflict(removesParent ? 'REFERENCE' : 'FOREIGN KEY', named('FK'))
    case 'checkViolation':
      return conflict('CHECK', named('CK'))
    case 'notNullViolation':
      return serverError(
        515,
        16,
        `Cannot insert the value NULL into column '${columns[0]}', table '${DATABASE}.dbo.${table}'; ` +
          `column does not allow nulls. ${action} fails.`,
      )
    case 'undefinedTable':
      return serverError(208, 16, `Invalid object name '${table}'.`)
    case 'deadlock':
    case 'transactionAborted':
      return serverError(
        1205,
        13,
        'Transaction (Process ID 51) was deadlocked on lock resources with another process ' +
          'and has been chosen as the deadlock victim. Rerun the transaction.',
      )
    case 'serializationFailure':
      return serverError(3960, 16, 'Snapshot isolation transaction aborted due to update conflict.')
    case 'lockTimeout':
      return serverError(1222, 16, 'Lock request time out period exceeded.')
    case 'unknownSavepoint':
      return serverError(
        6401,
        16,
        `Cannot roll back ${failure.savepoint}. No transaction or savepoint of that name was found.`,
      )
    case 'statementTimeout':
      return clientError('RequestError', 'ETIMEOUT', 'Timeout: Request failed to complete in 15000ms')
    case 'connectionLost':
      return clientError('ConnectionError', 'ESOCKET', 'Connection lost - socket hang up')
    case 'connectionClosed':
      return clientError(
        'RequestError',
        'EINVALIDSTATE',
        'Requests can only be made in the LoggedIn state, not the Final state',
      )
    case 'connectionRefused':
      return clientError(
        'ConnectionError',
        'ESOCKET',
        'Failed to connect to localhost:1433 - Could not connect (sequence)',
      )
  }
}

function clientError(className: string, code: string, message: string): Error {
  return Object.assign(errorOfClass(className, message), { code })
}

function serverError(number: number, severity: number, message: string): Error {
  const fields = { number, state: 1, class: severity, serverName: 'localhost', procName: '', lineNumber: 1 }
  return Object.assign(clientError('RequestError', 'EREQUEST', message), fields)
}
