export { type Answer, type Column, NO_ROWS, type ResultSet, SUCCESS } from './answers/answer.ts'
export { type ColumnBuilder, column } from './answers/column.ts'
export { type TypeFamily, typeOfColumn } from './answers/column-type.ts'
export {
  type ConstraintDetails,
  type DatabaseFailure,
  dbError,
  type FailureKind,
  failureOf,
  failWith,
  type NeutralFailure,
  type OtherFailure,
  type RecordedError,
  type ServerErrorDetails,
} from './answers/db-error.ts'
export { rowArrays, rowObjects } from './answers/read-rows.ts'
export { errorResult, type Result } from './answers/result.ts'
export { type Rows, type RowsBuilder, resultSetOfObjects, rows, rowsFromCSV } from './answers/rows.ts'
export { markedEncoding } from './byte-order-mark.ts'
export { type CallSite, captureCaller, showCaller } from './call-site.ts'
export type { CSVOptions } from './csv/csv-options.ts'
export { DISPOSE } from './dispose.ts'
export { type Dsn, dialectOfDsn, readDsn, withoutCredentials } from './dsn/read-dsn.ts'
export { Connection } from './engine/connection.ts'
export type { Driver, Reply, RowStream, SentCall } from './engine/driver.ts'
export { Engine, engineOf } from './engine/engine.ts'
export type { Feature, FeatureMaker, Imposed, Line } from './engine/feature.ts'
export { inOwnScope } from './engine/in-own-scope.ts'
export { Pool, type PoolOptions } from './engine/pool.ts'
export { type Borrower, PoolWatch } from './engine/pool-watch.ts'
export { Run } from './engine/run.ts'
export { Session } from './engine/session.ts'
export { ENGINE_OPTIONS, type EngineOptions, readSettings, type Settings } from './engine/settings.ts'
export {
  type AdapterOptions,
  registeredEngines,
  type Target,
  targetOf,
  targetOfAdapter,
} from './engine/target.ts'
export {
  CancelledError,
  messageOf,
  reasonOf,
  registerErrorClass,
  SqlMockError,
  UnexpectedCallError,
  UnmetExpectationsError,
} from './errors.ts'
export type { Expected, Scope } from './expectations/expected.ts'
export { labelOfArg } from './expectations/match-args.ts'
export {
  assertQueryMatcher,
  type CompiledPattern,
  compilePattern,
  type Pattern,
  type QueryMatcher,
  showPattern,
} from './expectations/pattern.ts'
export type {
  BeginOptions,
  Expectation,
  IsolationLevel,
  PrepareExpectation,
  StatementExpectation,
  TransactionExpectation,
  TransactionOptions,
} from './expectations/types.ts'
export { LIMITS } from './limits.ts'
export {
  assertCount,
  assertDuration,
  assertErrorObject,
  assertKnownKeys,
  assertOneOf,
  assertType,
  misuse,
} from './misuse.ts'
export type { Mock } from './mock.ts'
export { openMock } from './open-mock.ts'
export { optionalModule } from './optional-module.ts'
export { type Obstacle, OrderGraph } from './order/order-graph.ts'
export { explainContradiction, findContradiction, link, linkExplicitly, Step } from './order/step.ts'
export { processWide } from './process-wide.ts'
export { nextTurn, realTimers } from './real-time.ts'
export { explainObstacle, patternMatches } from './report/explain.ts'
export { firstLine, indent, labelled, showCall, showListed } from './report/layout.ts'
export type { Advise, RunView } from './report/run-view.ts'
export { declarationOf } from './report/suggest.ts'
export { writeTranscript } from './report/transcript.ts'
export type { Call, CallKind } from './server/call.ts'
export { type ReceivedCall, receivedCallOf } from './server/received-call.ts'
export type { Prepared, Request, Timeout } from './server/request.ts'
export { readSettingChanges } from './server/session-settings.ts'
export type { Transaction } from './server/transaction.ts'
export { andThen, orElse, type Soon } from './soon.ts'
export type { Classification } from './sql/classify.ts'
export { DIALECTS, type Dialect } from './sql/dialect.ts'
export { findDivergence, readFragment } from './sql/fragment.ts'
export { isStar } from './sql/output-columns.ts'
export { splitStatements } from './sql/split-statements.ts'
export { readStatement, type Statement } from './sql/statement.ts'
export { targetTable } from './sql/target-table.ts'
export type { Token } from './sql/token.ts'
export { depthChange, splitAt, words } from './sql/token.ts'
export { tokenize } from './sql/tokenize.ts'
export { type Encoding, valuesEqual } from './values/compare.ts'
export { assertDepth, copyValue } from './values/copy.ts'
export { isJsonValue, json, jsonText, parseJsonContainer } from './values/json.ts'
export {
  asBytes,
  canonicalDecimal,
  classNameOf,
  isDate,
  isDecimal,
  isObject,
  isPlainObject,
  isThenable,
  nullKindOf,
  setOwn,
} from './values/kinds.ts'
export { objectLiteral, quote, toLiteral } from './values/literal.ts'
export { mysqlTime } from './values/mapped.ts'
export { type ArgMatcher, anyArg, argThat, okValue } from './values/matchers.ts'
export { count, shorten, showValue } from './values/show-value.ts'
export { inFormOf, isCurrentTime, keyOfValue, looksGenerated, timeOf } from './values/value-key.ts'
export { type ValueRecorder, valueRecorder } from './values/value-recorder.ts'
