export { DRIVER_ERRORS } from './driver-error.ts'
export { errorOfClass } from './error-classes.ts'
export { failWhenRead } from './failing-result.ts'
export { classWith, watchListeners, watchNewEmitters } from './interception/emitters.ts'
export {
  type DriverDescription,
  type Interception,
  interceptCopies,
  type Watch,
} from './interception/intercept-copies.ts'
export { type LoadedModule, watchModules } from './interception/loaded-modules.ts'
export type { Patches } from './interception/patches.ts'
export { isRealConnectionWanted, withRealConnection } from './interception/real-connection.ts'
export { isSandboxed } from './interception/realm.ts'
export { callers } from './interception/refusal.ts'
export { SQLITE_COPIES } from './interception/sqlite-copies.ts'
export { lostCall } from './lost-call.ts'
export { intercept as interceptMysql } from './mysql/intercept.ts'
export { mysqlProfile } from './mysql/profile.ts'
export { answerOfMysql, type MysqlResult, mysqlResult } from './mysql/result.ts'
export { mockPool as mockMysqlPool } from './mysql/stand-in/mock-pool.ts'
export {
  type AdapterAnswer,
  type AdapterCall,
  type AdapterConnection,
  openConnection,
} from './open-connection.ts'
export { intercept as interceptPg } from './pg/intercept.ts'
export { mockPool as mockPgPool } from './pg/mock-pool.ts'
export { pgProfile } from './pg/profile.ts'
export { answerOfPg, countsWrites, type PgResult, pgCommand, pgResult } from './pg/result.ts'
export { mockSql } from './postgres-js/mock-sql.ts'
export type { DriverOptions, Profile } from './profile.ts'
export { otherDialect, RealDatabase, type RealLease, unreachable } from './real-database.ts'
export { intercept as interceptSqlite } from './sqlite/intercept.ts'
export { mockDatabase } from './sqlite/mock-database.ts'
export { asSqliteNumber, sqliteProfile } from './sqlite/profile.ts'
export { sqliteRunResult } from './sqlite/result.ts'
export { type StandInName, standInOn } from './stand-in-on.ts'
export { timeoutOf } from './timeouts.ts'
export { usualProfile } from './usual-profile.ts'
export { readViolation } from './violation.ts'
