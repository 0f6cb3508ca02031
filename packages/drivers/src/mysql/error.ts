import { failWith, type NeutralFailure, type OtherFailure, type SentCall } from '@ts-sqlmock/core'
import { refusedConnection } from '../error-classes.ts'
import { readViolation } from '../violation.ts'
import { identify } from './error-codes.ts'
import { formatSql } from './format.ts'

/** The database that messages and field metadata name, since a mock has none. */
export const DATABASE = 'test'

/** A failure as mysql2 reports it from MariaDB. */
export function mysqlError(failure: NeutralFailure | OtherFailure, call: SentCall): Error {
  const serverError = (
    code: string | undefined,
    errno: number,
    sqlState: string,
    sqlMessage: string,
  ): Error =>
    Object.assign(new Error(sqlMessage), { code, errno, sqlState, sqlMessage, sql: formatted(call) })
  if (failure.kind === 'other') {
    const { code, errno, sqlState } = identify(failure.code)
    return Object.assign(serverError(code, errno, sqlState, failure.message), failure.fields)
  }
  const { table, columns, values, removesParent, isPrimaryKey } = readViolation(failure, call)
  const qualified = `\`${DATABASE}\`.\`${table}\``
  switch (failure.kind) {
    case 'uniqueViolation': {
      const key = isPrimaryKey ? 'PRIMARY' : (failure.constraint ?? columns[0])
      return serverError(
        'ER_DUP_ENTRY',
        1062,
        '23000',
        `Duplicate entry '${values.join('-')}' for key '${key}'`,
      )
    }
    case 'foreignKeyViolation': {
      const parent = removesParent ? readViolation({ kind: failure.kind }, call).table : 'unknown'
      const reason =
        `a foreign key constraint fails (${qualified}, CONSTRAINT \`${failure.constraint ?? `${table}_ibfk_1`}\` ` +
        `FOREIGN KEY (\`${columns.join('`, `')}\`) REFERENCES \`${parent}\` (\`id\`))`
      return removesParent
        ? serverError(
            'ER_ROW_IS_REFERENCED_2',
            1451,
            '23000',
            `Cannot delete or update a parent row: ${reason}`,
          )
        : serverError('ER_NO_REFERENCED_ROW_2', 1452, '23000', `Cannot add or update a child row: ${reason}`)
    }
    case 'notNullViolation':
      return serverError('ER_BAD_NULL_ERROR', 1048, '23000', `Column '${columns[0]}' cannot be null`)
    case 'checkViolation': {
      const message = `CONSTRAINT \`${failure.constraint ?? `${table}.${columns[0]}`}\` failed for ${qualified}`
      // mysql2 names MariaDB's number after the MySQL error that shares it.
      return serverError('ER_INNODB_AUTOEXTEND_SIZE_OUT_OF_RANGE', 4025, '23000', message)
    }
    case 'undefinedTable':
      return serverError('ER_NO_SUCH_TABLE', 1146, '42S02', `Table '${DATABASE}.${table}' doesn't exist`)
    case 'deadlock':
    case 'serializationFailure':
    case 'transactionAborted':
      return serverError(
        'ER_LOCK_DEADLOCK',
        1213,
        '40001',
        'Deadlock found when trying to get lock; try restarting transaction',
      )
    case 'lockTimeout':
      return serverError(
        'ER_LOCK_WAIT_TIMEOUT',
        1205,
        'HY000',
        'Lock wait timeout exceeded; try restarting transaction',
      )
    case 'statementTimeout':
      return serverError(
        undefined,
        1969,
        '70100',
        'Query execution was interrupted (max_statement_time exceeded)',
      )
    case 'unknownSavepoint':
      return serverError(
        'ER_SP_DOES_NOT_EXIST',
        1305,
        '42000',
        `SAVEPOINT ${failure.savepoint} does not exist`,
      )
    case 'connectionLost':
      return Object.assign(new Error('Connection lost: The server closed the connection.'), {
        fatal: true,
        code: 'PROTOCOL_CONNECTION_LOST',
      })
    case 'connectionClosed':
      return Object.assign(new Error("Can't add new command when connection is in closed state"), {
        fatal: true,
      })
    case 'connectionRefused':
      return Object.assign(refusedConnection(3306), { fatal: true })
  }
}

/** What the server says of a text that it cannot read from `rest` on. `before` is the text up to there. */
export function syntaxError(before: string, rest: string): Error {
  const message =
    'You have an error in your SQL syntax; check the manual that corresponds to your MariaDB server version ' +
    `for the right syntax to use near '${rest.length > 80 ? `${rest.slice(0, 77)}...` : rest}' at line ${before.split('\n').length}`
  return failWith({ kind: 'other', code: 'ER_PARSE_ERROR', message })
}

function formatted({ sql, args }: SentCall): string {
  try {
    return formatSql(sql, args)
  } catch {
    return sql
  }
}
