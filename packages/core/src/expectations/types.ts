import type { Result } from '../answers/result.ts'
import type { Rows } from '../answers/rows.ts'
import type { Call, CallKind } from '../server/call.ts'

/** An isolation level. Prisma's spelling, such as `'ReadCommitted'`, works too. */
export type IsolationLevel =
  | 'read uncommitted'
  | 'read committed'
  | 'repeatable read'
  | 'serializable'
  | 'snapshot'
  | 'ReadUncommitted'
  | 'ReadCommitted'
  | 'RepeatableRead'
  | 'Serializable'
  | 'Snapshot'

/** How a transaction must be begun. An option that is left out is not checked. */
export interface BeginOptions {
  isolationLevel?: IsolationLevel
  readOnly?: boolean
}

/** The options of `expectTransaction`. */
export interface TransactionOptions extends BeginOptions {
  /** Default: `'commit'`. */
  end?: 'commit' | 'rollback'
}

/** What every kind of expectation can do. */
export interface Expectation {
  readonly kind: CallKind
  /** The caller gets this very object; a `dbError` becomes the driver's own error. */
  willReturnError(error: object): this
  /** Holds the answer, or the error, for this long. */
  willDelayFor(ms: number): this
  /** Holds the answer, or the error, until the promise resolves. */
  willWaitFor(promise: PromiseLike<unknown>): this
  /** Exactly this many times. */
  times(count: number): this
  /** Once, or not at all. */
  maybe(): this
  /** Any number of times, outside the order. */
  anyTimes(): this
  /** A matching call fails, whatever else would take it. */
  never(): this
  /** Only once all of these are met. */
  after(...others: Expectation[]): this
  /** Right after this one, with no call between. */
  immediatelyAfter(other: Expectation): this
  /** What is expected, and where it was declared. */
  toString(): string
}

/** An expected query or write. */
export interface StatementExpectation<Row = object> extends Expectation {
  /** All bindings, by position. */
  withArgs(...values: unknown[]): this
  /** No bindings. */
  withoutArgs(): this
  /** The bindings of these columns or parameters; others are free. A name bound several times takes an array. */
  withNamedArgs(
    values: Readonly<Record<string, unknown>> | (object & { readonly [Symbol.iterator]?: never }),
  ): this
  /** The rows, and any further result sets. */
  willReturnRows(rows: Rows<Partial<Row>>, ...moreResultSets: Rows[]): this
  willReturnResult(result: Result): this
  /** Computes the answer. It may be async, and may throw. */
  willRespond(
    respond: (call: Call) => Rows<Partial<Row>> | Result | PromiseLike<Rows<Partial<Row>> | Result>,
  ): this
  /** Its stream must be read to the end or closed. */
  rowsWillBeClosed(): this
  /** Must run outside any transaction, even though it is declared within one. */
  outsideTransaction(): this
}

/** An expected prepared statement. */
export interface PrepareExpectation extends Expectation {
  /** Expects it to be run for rows. */
  expectQuery<Row = object>(): StatementExpectation<Row>
  /** Expects it to be run as a write. */
  expectExec(): StatementExpectation
  /** It must be closed. */
  willBeClosed(): this
  /** Closing it fails with this error. */
  willReturnCloseError(error: object): this
}

/** The two ends of an `expectTransaction` block, to give them an error, a delay or an order. */
export interface TransactionExpectation {
  readonly begin: Expectation
  readonly end: Expectation
}
