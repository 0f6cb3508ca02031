const CODES = /^(?:40001|40P01|ER_LOCK_DEADLOCK|SQLITE_BUSY\w*|P2034|ORA-00060|ORA-08177)$/
/** A deadlock, and MariaDB's failure of snapshot isolation. */
const MYSQL_NUMBERS = [1213, 1020]
const MSSQL_NUMBERS = [1205, 3960]
/** Where Prisma, Objection, Sequelize, TypeORM and Drizzle keep the driver's error. */
const WRAPPERS = [
  'cause',
  'meta',
  'driverAdapterError',
  'nativeError',
  'original',
  'originalError',
  'driverError',
]

/**
 * Whether an error is a deadlock or a serialization failure, from any of the drivers or from Prisma.
 * On SQLite both are reported as a busy database.
 */
export function isRetryable(error: unknown): boolean {
  const seen = new Set([error])
  for (const item of seen) {
    if (typeof item !== 'object' || item === null) continue
    const fields = item as Record<string, unknown>
    if (saysRetry(fields)) return true
    for (const key of WRAPPERS) seen.add(fields[key])
    // When a rollback has failed too, the first error is the step's.
    if (Array.isArray(fields.errors)) seen.add(fields.errors[0])
  }
  return false
}

function saysRetry({ code, originalCode, kind, errno, number }: Record<string, unknown>): boolean {
  return (
    kind === 'TransactionWriteConflict' ||
    [code, originalCode].some((value) => typeof value === 'string' && CODES.test(value)) ||
    MYSQL_NUMBERS.includes((kind === 'mysql' ? code : errno) as number) ||
    MSSQL_NUMBERS.includes((kind === 'mssql' ? code : number) as number)
  )
}
