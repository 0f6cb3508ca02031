export { DRIVER_ERRORS } from './driver-error.ts'
export { errorOfClass } from './error-classes.ts'
export { failWhenRead } from './failing-result.ts'
export { answerOfMysql, type MysqlResult, mysqlResult } from './mysql/result.ts'
export {
  type AdapterAnswer,
  type AdapterCall,
  type AdapterConnection,
  openConnection,
} from './open-connection.ts'
export { answerOfPg, countsWrites, type PgResult, pgCommand, pgResult } from './pg/result.ts'
export { otherDialect, RealDatabase, type RealLease, unreachable } from './real-database.ts'
export { assertBindable, assertOneStatement, sqliteRunResult } from './sqlite/result.ts'
export { type Interception, Patches } from './stand-ins/interception.ts'
export { intercept as interceptMysql } from './stand-ins/mysql/intercept.ts'
export { mockPool as mockMysqlPool } from './stand-ins/mysql/mysql-pool.ts'
export { intercept as interceptPg } from './stand-ins/pg/intercept.ts'
export { mockPool as mockPgPool } from './stand-ins/pg/mock-pool.ts'
export { intercept as interceptSqlite } from './stand-ins/sqlite/intercept.ts'
export { mockDatabase } from './stand-ins/sqlite/sqlite-database.ts'
export { readViolation } from './violation.ts'
