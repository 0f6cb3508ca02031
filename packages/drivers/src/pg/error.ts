import type { NeutralFailure, OtherFailure, SentCall } from '@ts-sqlmock/core'
import { errorOfClass, refusedConnection } from '../error-classes.ts'
import { readViolation } from '../violation.ts'

const FIELDS =
  `severity code detail hint position internalPosition internalQuery where schema table column dataType
  constraint file line routine`.split(/\s+/)

/** A failure as pg reports it from PostgreSQL. */
export function pgError(failure: NeutralFailure | OtherFailure, call: SentCall): Error {
  if (failure.kind === 'other')
    return Object.assign(
      serverError(String(failure.code), failure.message, 'postgres.c', 'exec_simple_query'),
      failure.fields,
    )
  const { table, columns, values, removesParent, isPrimaryKey } = readViolation(failure, call)
  const key = `Key (${columns.join(', ')})=(${values.join(', ')})`
  const named = (suffix: string): string => failure.constraint ?? `${table}_${columns.join('_')}_${suffix}`
  const place = { schema: 'public', table }
  const failingRow = `Failing row contains (${call.args.map(() => '?').join(', ')}).`
  switch (failure.kind) {
    case 'uniqueViolation': {
      const constraint = isPrimaryKey ? `${table}_pkey` : named('key')
      const message = `duplicate key value violates unique constraint "${constraint}"`
      const fields = { ...place, constraint, detail: `${key} already exists.` }
      return serverError('23505', message, 'nbtinsert.c', '_bt_check_unique', fields)
    }
    case 'foreignKeyViolation': {
      const constraint = named('fkey')
      const changed = readViolation({ kind: failure.kind }, call)
      const [message, detail] = removesParent
        ? [
            `update or delete on table "${changed.table}" violates foreign key constraint "${constraint}" on table "${table}"`,
            `Key (${changed.columns[0]})=(${changed.values[0]}) is still referenced from table "${table}".`,
          ]
        : [
            `insert or update on table "${table}" violates foreign key constraint "${constraint}"`,
            `${key} is not present in table "unknown".`,
          ]
      return serverError('23503', message, 'ri_triggers.c', 'ri_ReportViolation', {
        ...place,
        constraint,
        detail,
      })
    }
    case 'notNullViolation': {
      const message = `null value in column "${columns[0]}" of relation "${table}" violates not-null constraint`
      const fields = { ...place, column: columns[0], detail: failingRow }
      return serverError('23502', message, 'execMain.c', 'ExecConstraints', fields)
    }
    case 'checkViolation': {
      const constraint = named('check')
      const message = `new row for relation "${table}" violates check constraint "${constraint}"`
      return serverError('23514', message, 'execMain.c', 'ExecConstraints', {
        ...place,
        constraint,
        detail: failingRow,
      })
    }
    case 'undefinedTable': {
      const token = call.statement?.tokens.find(({ type, text }) => type === 'name' && text === table)
      const name = [...(token?.qualifiers ?? []), table].join('.')
      const position = String((token?.start ?? 0) + 1)
      return serverError(
        '42P01',
        `relation "${name}" does not exist`,
        'parse_relation.c',
        'parserOpenTable',
        { position },
      )
    }
    case 'deadlock':
      return serverError('40P01', 'deadlock detected', 'deadlock.c', 'DeadLockReport', {
        detail:
          'Process 1 waits for ShareLock on transaction 2; blocked by process 2.\n' +
          'Process 2 waits for ShareLock on transaction 1; blocked by process 1.',
        hint: 'See server log for query details.',
      })
    case 'serializationFailure':
      return serverError(
        '40001',
        'could not serialize access due to concurrent update',
        'nodeModifyTable.c',
        'ExecUpdate',
      )
    case 'lockTimeout':
      return serverError(
        '55P03',
        'canceling statement due to lock timeout',
        'postgres.c',
        'ProcessInterrupts',
      )
    case 'statementTimeout':
      return serverError(
        '57014',
        'canceling statement due to statement timeout',
        'postgres.c',
        'ProcessInterrupts',
      )
    case 'transactionAborted': {
      const message = 'current transaction is aborted, commands ignored until end of transaction block'
      return serverError(
        '25P02',
        message,
        'postgres.c',
        call.args.length > 0 ? 'exec_parse_message' : 'exec_simple_query',
      )
    }
    case 'unknownSavepoint':
      return serverError(
        '3B001',
        `savepoint "${failure.savepoint}" does not exist`,
        'xact.c',
        'RollbackToSavepoint',
      )
    case 'connectionLost':
      return new Error('Connection terminated unexpectedly')
    case 'connectionClosed':
      return new Error('Client has encountered a connection error and is not queryable')
    case 'connectionRefused':
      return refusedConnection(5432)
  }
}

function serverError(
  code: string,
  message: string,
  file: string,
  routine: string,
  more: Record<string, string | undefined> = {},
): Error {
  const known: Record<string, string | undefined> = {
    severity: 'ERROR',
    code,
    file,
    line: '0',
    routine,
    ...more,
  }
  const fields = Object.fromEntries(FIELDS.map((name) => [name, known[name]]))
  return Object.assign(
    errorOfClass('DatabaseError', message),
    { length: message.length, name: 'error' },
    fields,
  )
}
