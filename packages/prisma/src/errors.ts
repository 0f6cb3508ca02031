import {
  type DatabaseFailure,
  type Dialect,
  isObject,
  type NeutralFailure,
  optionalModule,
  type SentCall,
} from '@ts-sqlmock/core'
import { DRIVER_ERRORS, errorOfClass, readViolation } from '@ts-sqlmock/drivers'

type Cause = { kind: string } & Record<string, unknown>
type DriverError = Error & Record<string, unknown>

const ADAPTER_ERROR = 'DriverAdapterError'

/** A failure as the dialect's real adapter reports it, for Prisma to turn into one of its codes. */
export function prismaError(dialect: Dialect, failure: DatabaseFailure, call: SentCall): unknown {
  const error = DRIVER_ERRORS[dialect](failure, call) as DriverError
  if (failure.kind === 'recorded') return error
  // Its details are in the driver's error, and the last case of each table reads them there.
  const cause = CAUSES[dialect](
    failure.kind === 'other' ? { kind: 'statementTimeout' } : failure,
    error,
    call,
  )
  return cause ? adapterError(cause) : error
}

export function adapterError(cause: Cause): Error {
  const error = errorOfClass(ADAPTER_ERROR, typeof cause.message === 'string' ? cause.message : cause.kind)
  return Object.assign(error, { name: ADAPTER_ERROR, cause })
}

export function isAdapterError(error: unknown): boolean {
  return isObject(error) && error.name === ADAPTER_ERROR
}

/**
 * Prisma replaces an error that has a `code`, and trips over a frozen one. It hands any other on after
 * setting `clientVersion`, so a carrier's setter can throw the test's own object in its place.
 */
export function throughPrisma(error: unknown): unknown {
  if (!isObject(error) || isAdapterError(error) || (!error.code && Object.isExtensible(error))) return error
  const carrier = new Error(String(error.message), { cause: error })
  return Object.defineProperty(carrier, 'clientVersion', {
    get: () => undefined,
    set() {
      throw error
    },
  })
}

/** Undefined where the real adapter lets the driver's error through. */
const CAUSES: Record<
  Dialect,
  (failure: NeutralFailure, error: DriverError, call: SentCall) => Cause | undefined
> = {
  postgres(failure, error, call) {
    const { code, message, severity, detail, column, hint, constraint, table } = error
    const original = { originalCode: code, originalMessage: message }
    switch (failure.kind) {
      case 'uniqueViolation': {
        const fields = [...readViolation(failure, call).columns]
        return {
          ...original,
          kind: 'UniqueConstraintViolation',
          ...(isPrisma6() ? { constraint: { fields } } : { constraint: { index: constraint }, table }),
        }
      }
      case 'foreignKeyViolation':
        return { ...original, kind: 'ForeignKeyConstraintViolation', constraint: { index: constraint } }
      case 'notNullViolation':
        return { ...original, kind: 'NullConstraintViolation', constraint: undefined }
      case 'undefinedTable':
        return { ...original, kind: 'TableDoesNotExist', table: message.split('"')[1] }
      case 'connectionLost':
        return { kind: 'ConnectionClosed' }
      case 'connectionClosed':
        return undefined
      case 'connectionRefused':
        return { kind: 'DatabaseNotReachable', host: error.address, port: error.port }
      default:
        return failure.kind === 'serializationFailure' || (failure.kind === 'deadlock' && !isPrisma6())
          ? { ...original, kind: 'TransactionWriteConflict' }
          : { ...original, kind: 'postgres', code, severity, message, detail, column, hint }
    }
  },

  mysql(failure, error, call) {
    const { columns, table } = readViolation(failure, call)
    const other = (code: unknown, state: unknown, message: string): Cause => ({
      originalCode: String(code),
      originalMessage: message,
      kind: 'mysql',
      code,
      message,
      state,
      cause: undefined,
    })
    const original = { originalCode: String(error.errno), originalMessage: error.message }
    switch (failure.kind) {
      case 'uniqueViolation':
        return {
          ...original,
          kind: 'UniqueConstraintViolation',
          constraint: { index: error.message.split("'").at(-2) },
          table: undefined,
        }
      case 'foreignKeyViolation':
        return { ...original, kind: 'ForeignKeyConstraintViolation', constraint: { fields: [columns[0]] } }
      case 'notNullViolation':
        return { ...original, kind: 'NullConstraintViolation', constraint: { fields: [columns[0]] } }
      case 'undefinedTable':
        return { ...original, kind: 'TableDoesNotExist', table }
      case 'deadlock':
      case 'serializationFailure':
        return { ...original, kind: 'TransactionWriteConflict' }
      case 'connectionLost':
        return other(45009, '08S01', 'socket has unexpectedly been closed')
      case 'connectionClosed':
        return other(45013, '08S01', 'Cannot execute new commands: connection closed')
      case 'connectionRefused':
        return other(45028, 'HY000', 'pool timeout: failed to retrieve a connection from pool')
      default:
        return other(error.errno, error.sqlState, error.message)
    }
  },

  sqlite(failure, { code, message }, call) {
    const { columns, table } = readViolation(failure, call)
    const original = { originalCode: code, originalMessage: message }
    if (typeof code !== 'string') return undefined
    if (code.startsWith('SQLITE_BUSY')) return { ...original, kind: 'SocketTimeout' }
    switch (failure.kind) {
      case 'uniqueViolation':
        return { ...original, kind: 'UniqueConstraintViolation', constraint: { fields: [...columns] }, table }
      case 'foreignKeyViolation':
        return { ...original, kind: 'ForeignKeyConstraintViolation', constraint: { foreignKey: {} } }
      case 'notNullViolation':
        return { ...original, kind: 'NullConstraintViolation', constraint: { fields: [columns[0]] } }
      case 'undefinedTable':
        return { ...original, kind: 'TableDoesNotExist', table: message.split(': ')[1] }
      default:
        return { ...original, kind: 'sqlite', extendedCode: 1, message }
    }
  },

  mssql(failure, { code, number, message }, call) {
    const { columns, table } = readViolation(failure, call)
    const original = { originalCode: code, originalMessage: message }
    switch (number) {
      case undefined:
        return undefined
      case 2627:
        return {
          ...original,
          kind: 'UniqueConstraintViolation',
          constraint: { index: `dbo.${table}` },
          table,
        }
      case 547:
        return {
          ...original,
          kind: 'ForeignKeyConstraintViolation',
          constraint: { index: message.split('"')[1] },
        }
      case 515:
        return { ...original, kind: 'NullConstraintViolation', constraint: { fields: [columns[0]] } }
      case 208:
        return { ...original, kind: 'TableDoesNotExist', table }
      case 1205:
        return { ...original, kind: 'TransactionWriteConflict' }
      default:
        return { ...original, kind: 'mssql', code: number, message }
    }
  },
}

function isPrisma6(): boolean {
  return optionalModule<{ version: string }>('@prisma/client/package.json')?.version.startsWith('6.') === true
}
