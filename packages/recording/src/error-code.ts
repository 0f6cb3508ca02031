import { failureOf, quote, type RecordedError, type ServerErrorDetails, toLiteral } from '@ts-sqlmock/core'
import { describeError } from './describe-error.ts'

/** What the mock answers by itself in the wake of another error. */
const CONSEQUENCES = ['transactionAborted', 'connectionClosed', 'unknownSavepoint']
/** What PostgreSQL says besides its code and message, as pg and postgres.js name it. */
const PG_FIELDS =
  /^(?:severity|detail|hint|position|internal_?(?:position|query)|where|(?:schema|table|column|data_?type|constraint)(?:_name)?|routine)$/i

/** Code that makes this error. Undefined for one that the mock gives by itself. */
export function errorCode(error: unknown, message: string): string | undefined {
  const failure = failureOf(error)
  if (!failure) return realErrorCode(describeError(error, message))
  if (failure.kind === 'recorded') return realErrorCode(failure.error)
  if (failure.kind === 'other' && failure.isByRule) return undefined
  const { kind, ...details } = failure
  if (CONSEQUENCES.includes(kind)) return undefined
  return `dbError.${kind}(${Object.keys(details).length > 0 ? toLiteral(details) : ''})`
}

function realErrorCode(recorded: RecordedError): string {
  const ofServer = serverErrorOf(recorded)
  if (ofServer) {
    const { fields = {}, ...rest } = ofServer
    const told = defined(fields)
    return `dbError.other(${toLiteral(told ? { ...rest, fields: told } : rest)})`
  }
  const { name, message, fields } = recorded
  const members = defined({ ...(name === 'Error' ? {} : { name }), ...fields })
  const error = `new Error(${quote(message)})`
  return members ? `Object.assign(${error}, ${toLiteral(members)})` : error
}

/** Undefined for an error of the driver or the network. */
function serverErrorOf({ name, message, fields }: RecordedError): ServerErrorDetails | undefined {
  if (name === 'DriverAdapterError') return prismaServerError(Object(fields.cause))
  const { code, errno, sqlState, severity } = fields
  if (typeof errno === 'number' && typeof sqlState === 'string' && errno > 0)
    return typeof code === 'string'
      ? { code, message, fields: { errno, sqlState } }
      : { code: errno, message, fields: { sqlState } }
  if (typeof code !== 'string') return undefined
  if (code.startsWith('SQLITE_')) return { code, message }
  return typeof severity === 'string' ? { code, message, fields: pgFields(fields) } : undefined
}

// Prisma's adapters keep the server's code and message, and only some of its other fields.
function prismaServerError(cause: Record<string, unknown>): ServerErrorDetails | undefined {
  const { originalCode: code, originalMessage: message, kind, state, table, constraint } = cause
  if (typeof code !== 'string' || typeof message !== 'string') return undefined
  if (code.startsWith('SQLITE_')) return { code, message }
  // From 45000, the numbers are the MariaDB driver's own.
  if (kind === 'mysql' || /^\d{4}$/.test(code))
    return Number(code) < 45000 ? { code: Number(code), message, fields: { sqlState: state } } : undefined
  if (!/^[\dA-Z]{5}$/.test(code)) return undefined
  if (kind === 'postgres') return { code, message, fields: pgFields(cause) }
  const { index, fields: columns } = Object(constraint) as { index?: string; fields?: string[] }
  const detail = columns && `Key (${columns.join(', ')})=(?)`
  const isOfColumn = kind === 'ForeignKeyConstraintViolation' && columns
  const place = isOfColumn ? { column: columns[0] } : { constraint: index, detail }
  return { code, message, fields: { ...place, table: kind === 'TableDoesNotExist' ? undefined : table } }
}

function pgFields(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).filter(([key, value]) => PG_FIELDS.test(key) && value !== 'ERROR'),
  )
}

function defined(fields: Readonly<Record<string, unknown>>): Record<string, unknown> | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
