export { type Answer, type Column, type ResultSet, SUCCESS } from './answers/answer.ts'
export { type ColumnBuilder, column } from './answers/column.ts'
export { type TypeFamily, typeOfColumn } from './answers/column-type.ts'
export {
  type ConstraintDetails,
  type DatabaseFailure,
  dbError,
  type FailureKind,
  type NeutralFailure,
  type RecordedError,
} from './answers/db-error.ts'
export { rowArrays, rowObjects } from './answers/read-rows.ts'
export { errorResult, type Result } from './answers/result.ts'
export { type Rows, type RowsBuilder, resultSetOfObjects, rows, rowsFromCSV } from './answers/rows.ts'
export { createMock } from './create-mock.ts'
export type { CSVOptions } from './csv/csv-options.ts'
export { DISPOSE } from './dispose.ts'
export { type Dsn, withoutCredentials } from './dsn/read-dsn.ts'
export { registeredEngines } from './dsn/registry.ts'
export { type AdapterOptions, type Target, targetOf, targetOfAdapter } from './dsn/target.ts'
export { Connection } from './engine/connection.ts'
export { type Engine, engineOf } from './engine/engine.ts'
export type { Incoming } from './engine/incoming.ts'
export { Pool } from './engine/pool.ts'
export type { MockOptions, RecordingMode } from './engine/settings.ts'
export {
  CancelledError,
  messageOf,
  SqlMockError,
  UnexpectedCallError,
  UnmetExpectationsError,
} from './errors.ts'
export { compilePattern, type Pattern, type QueryMatcher, showPattern } from './expectations/pattern.ts'
export type {
  BeginOptions,
  Call,
  CallKind,
  Expectation,
  IsolationLevel,
  PrepareExpectation,
  StatementExpectation,
  TransactionExpectation,
  TransactionOptions,
} from './expectations/types.ts'
export { assertCount, assertKnownKeys, assertOneOf, assertType, misuse } from './misuse.ts'
export type { Mock } from './mock.ts'
export { optionalModule } from './optional-module.ts'
export { nextTurn } from './real-time.ts'
export { type ToCodeOptions, toCode } from './recording/to-code.ts'
export { showCall, showListed } from './report/layout.ts'
export { count } from './report/show-value.ts'
export type { Driver, FailedCall, Prepared, Reply, Request, RowStream } from './seam.ts'
export {
  emptySequence,
  eventually,
  immediately,
  type Sequence,
  type SequenceLink,
  type SequenceStatement,
  sequence,
} from './sequence/sequence.ts'
export { createVerifier, type Verdict, type Verifier, type VerifierOptions } from './sequence/verifier.ts'
export type { Classification } from './sql/classify.ts'
export type { Dialect } from './sql/dialect.ts'
export { readStatement, type Statement } from './sql/statement.ts'
export { targetTable } from './sql/target-table.ts'
export { FaultSweepError, type Finding, type Problem } from './sweep/findings.ts'
export { type SweepOptions, sweepFaults } from './sweep/sweep-faults.ts'
export type { Encoding } from './values/compare.ts'
export { copyValue } from './values/copy.ts'
export { isJsonValue, json } from './values/json.ts'
export { asBytes, isDate, isDecimal, isObject, isPlainObject, isThenable, setOwn } from './values/kinds.ts'
export { type ArgMatcher, anyArg, argThat, okValue } from './values/matchers.ts'
export { type ValueRecorder, valueRecorder } from './values/value-recorder.ts'
