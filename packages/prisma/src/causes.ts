import { type DatabaseFailure, type Dialect, optionalModule } from '@ts-sqlmock/core'

/** What an adapter tells Prisma about an error. Its `kind` decides Prisma's code. */
export type Cause = { kind: string } & Record<string, unknown>
export type DriverError = Error & Record<string, unknown>

/** By the server's code, or by several with spaces between. Undefined where it gets no kind of its own. */
type Table = Record<string, (error: DriverError) => Cause | undefined>

const quoted = (text: string, mark: string, index = 0): string | undefined => text.split(mark)[2 * index + 1]
const lastQuoted = (text: string): string | undefined => text.split("'").at(-2)
const byIndex = (index: unknown): object | undefined => (index ? { index } : undefined)
const byField = (field: unknown): object | undefined => (field ? { fields: [field] } : undefined)
const conflict = (): Cause => ({ kind: 'TransactionWriteConflict' })
const outOfRange = ({ message }: Error): Cause => ({ kind: 'ValueOutOfRange', cause: message })
const tooManyConnections = ({ message }: Error): Cause => ({ kind: 'TooManyConnections', cause: message })

function byKeyDetail({ detail }: DriverError): object | undefined {
  const fields = /Key \(([^)]+)\)/.exec(String(detail))?.[1]?.split(', ')
  return fields && { fields }
}

const POSTGRES: Table = {
  22001: ({ column }) => ({ kind: 'LengthMismatch', column }),
  22003: outOfRange,
  '22P02': ({ message }) => ({ kind: 'InvalidInputValue', message }),
  23001: ({ column, constraint }) =>
    isPrisma6()
      ? undefined
      : { kind: 'RestrictViolation', constraint: byField(column) ?? byIndex(constraint) },
  23502: (error) => ({ kind: 'NullConstraintViolation', constraint: byKeyDetail(error) }),
  23503: ({ column, constraint }) => ({
    kind: 'ForeignKeyConstraintViolation',
    constraint: byField(column) ?? byIndex(constraint),
  }),
  23505: (error) => ({
    kind: 'UniqueConstraintViolation',
    ...(isPrisma6()
      ? { constraint: byKeyDetail(error) }
      : { constraint: byIndex(error.constraint) ?? byKeyDetail(error), table: error.table }),
  }),
  28000: ({ message }) => ({ kind: 'DatabaseAccessDenied', db: /, database "(.*?)"/.exec(message)?.[1] }),
  '28P01': ({ message }) => ({ kind: 'AuthenticationFailed', user: quoted(message, '"') }),
  '3D000': ({ message }) => ({ kind: 'DatabaseDoesNotExist', db: quoted(message, '"') }),
  40001: conflict,
  '40P01': () => (isPrisma6() ? undefined : conflict()),
  42703: ({ message }) => ({
    kind: 'ColumnNotFound',
    column: /^column (.+) does not exist$/.exec(message)?.[1]?.replaceAll('"', ''),
  }),
  '42P01': ({ message }) => ({ kind: 'TableDoesNotExist', table: quoted(message, '"') }),
  '42P04': ({ message }) => ({ kind: 'DatabaseAlreadyExists', db: quoted(message, '"') }),
  53300: tooManyConnections,
}

const MYSQL: Table = {
  1007: ({ message }) => ({ kind: 'DatabaseAlreadyExists', db: quoted(message, "'") }),
  '1040 1203': tooManyConnections,
  1044: ({ message }) => ({ kind: 'DatabaseAccessDenied', db: lastQuoted(message) }),
  1045: ({ message }) => ({ kind: 'AuthenticationFailed', user: quoted(message, "'") }),
  '1048 1364': ({ message }) => ({
    kind: 'NullConstraintViolation',
    constraint: byField(quoted(message, "'")),
  }),
  1049: ({ message }) => ({ kind: 'DatabaseDoesNotExist', db: lastQuoted(message) }),
  1054: ({ message }) => ({ kind: 'ColumnNotFound', column: quoted(message, "'") }),
  1062({ message }) {
    const [, table, index] = /^(?:(.*)\.)?(.*)$/.exec(lastQuoted(message) ?? '') ?? []
    return { kind: 'UniqueConstraintViolation', constraint: byIndex(index), table }
  },
  1146: ({ message }) => ({ kind: 'TableDoesNotExist', table: quoted(message, "'")?.split('.').at(-1) }),
  1191: () => ({ kind: 'MissingFullTextSearchIndex' }),
  1213: conflict,
  1263: ({ message }) => ({ kind: 'NullConstraintViolation', constraint: byIndex(lastQuoted(message)) }),
  1264: outOfRange,
  1406: ({ message }) => ({ kind: 'LengthMismatch', column: quoted(message, "'") }),
  '1451 1452': ({ message }) => ({
    kind: 'ForeignKeyConstraintViolation',
    constraint: byField(/FOREIGN KEY \(`(.*?)`/.exec(message)?.[1]),
  }),
}

/** The mariadb package's own number, state and text for a connection that fails. */
const MARIADB_FAILURES: Record<string, readonly [number, string, string] | undefined> = {
  connectionLost: [45009, '08S01', 'socket has unexpectedly been closed'],
  connectionClosed: [45013, '08S01', 'Cannot execute new commands: connection closed'],
  connectionRefused: [45028, 'HY000', 'pool timeout: failed to retrieve a connection from pool'],
}

function sqliteColumns({ message }: Error): { constraint: object | undefined; table: string | undefined } {
  const names = message.split('constraint failed: ')[1]?.split(', ')
  return {
    constraint: names && { fields: names.map((name) => name.split('.').at(-1)) },
    table: /^(.+)\./.exec(names?.[0] ?? '')?.[1],
  }
}

const SQLITE: Table = {
  'SQLITE_CONSTRAINT_UNIQUE SQLITE_CONSTRAINT_PRIMARYKEY': (error) => ({
    kind: 'UniqueConstraintViolation',
    ...sqliteColumns(error),
  }),
  SQLITE_CONSTRAINT_NOTNULL: (error) => ({
    kind: 'NullConstraintViolation',
    constraint: sqliteColumns(error).constraint,
  }),
  'SQLITE_CONSTRAINT_FOREIGNKEY SQLITE_CONSTRAINT_TRIGGER': () => ({
    kind: 'ForeignKeyConstraintViolation',
    constraint: { foreignKey: {} },
  }),
  'SQLITE_BUSY SQLITE_BUSY_SNAPSHOT SQLITE_BUSY_RECOVERY SQLITE_BUSY_TIMEOUT': () => ({
    kind: 'SocketTimeout',
  }),
  SQLITE_ERROR({ message }) {
    const table = /^no such table: (.*)/.exec(message)?.[1]
    const column = /(?:^no such column:|has no column named) (.*)/.exec(message)?.[1]
    return table
      ? { kind: 'TableDoesNotExist', table }
      : column
        ? { kind: 'ColumnNotFound', column }
        : undefined
  },
}

const unqualified = (name: string | undefined): string | undefined => name?.split('.').at(-1)

const MSSQL: Table = {
  207: ({ message }) => ({ kind: 'ColumnNotFound', column: quoted(message, "'") }),
  208: ({ message }) => ({ kind: 'TableDoesNotExist', table: quoted(message, "'") }),
  '220 232 242 244 248 517 535 8115': outOfRange,
  515: ({ message }) => ({ kind: 'NullConstraintViolation', constraint: byField(quoted(message, "'")) }),
  547: ({ message }) => ({
    kind: 'ForeignKeyConstraintViolation',
    constraint: byIndex(quoted(message, '"')),
  }),
  1205: conflict,
  '1505 2601': ({ message }) => ({
    kind: 'UniqueConstraintViolation',
    constraint: byIndex(quoted(message, "'", 1)),
    table: unqualified(quoted(message, "'")),
  }),
  1801: ({ message }) => ({ kind: 'DatabaseAlreadyExists', db: quoted(message, "'") }),
  2627: ({ message }) => ({
    kind: 'UniqueConstraintViolation',
    constraint: byIndex(quoted(message, "'", 1)),
    table: unqualified(quoted(message, "'", 1)),
  }),
  2628: ({ message }) => ({ kind: 'LengthMismatch', column: quoted(message, "'", 1) }),
  '3902 3903 3971': ({ message }) => ({ kind: 'TransactionAlreadyClosed', cause: message }),
  4060: ({ message }) => ({ kind: 'DatabaseDoesNotExist', db: quoted(message, '"') }),
  5828: tooManyConnections,
  8169: ({ message }) => ({ kind: 'InconsistentColumnData', cause: message }),
  18456: ({ message }) => ({ kind: 'AuthenticationFailed', user: quoted(message, "'") }),
}

/** How each real adapter reads its driver's error. Undefined where it lets that error through. */
export const CAUSES: Record<
  Dialect,
  (error: DriverError, kind: DatabaseFailure['kind']) => Cause | undefined
> = {
  postgres(error, kind) {
    if (kind === 'connectionClosed') return undefined
    if (kind === 'connectionLost') return { kind: 'ConnectionClosed' }
    if (kind === 'connectionRefused')
      return { kind: 'DatabaseNotReachable', host: error.address, port: error.port }
    const { code, message, severity, detail, column, hint } = error
    const cause = lookUp(POSTGRES, code, error)
    return withOriginal(
      code,
      message,
      cause ?? { kind: 'postgres', code, severity, message, detail, column, hint },
    )
  },
  mysql(error, kind) {
    const [code, state, message] = MARIADB_FAILURES[kind] ?? [error.errno, error.sqlState, error.message]
    const cause = lookUp(MYSQL, code, error)
    return withOriginal(
      String(code),
      message,
      cause ?? { kind: 'mysql', code, message, state, cause: undefined },
    )
  },
  sqlite(error) {
    const { code, message } = error
    if (typeof code !== 'string') return undefined
    return withOriginal(
      code,
      message,
      lookUp(SQLITE, code, error) ?? { kind: 'sqlite', extendedCode: 1, message },
    )
  },
  mssql(error) {
    const { code, number, message } = error
    if (number === undefined) return undefined
    return withOriginal(
      code,
      message,
      lookUp(MSSQL, number, error) ?? { kind: 'mssql', code: number, message },
    )
  },
}

function lookUp(table: Table, code: unknown, error: DriverError): Cause | undefined {
  return Object.entries(table).find(([codes]) => codes.split(' ').includes(String(code)))?.[1](error)
}

function withOriginal(originalCode: unknown, originalMessage: string, cause: Cause): Cause {
  return { originalCode, originalMessage, ...cause }
}

function isPrisma6(): boolean {
  return optionalModule<{ version: string }>('@prisma/client/package.json')?.version.startsWith('6.') === true
}
