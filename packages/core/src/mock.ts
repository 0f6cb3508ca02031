import type { TypedQueryBuilder } from './expectations/builder.ts'
import type { Pattern } from './expectations/pattern.ts'
import type {
  BeginOptions,
  Expectation,
  PrepareExpectation,
  StatementExpectation,
  TransactionExpectation,
  TransactionOptions,
} from './expectations/types.ts'
import type { Call } from './server/call.ts'
import type { Dialect } from './sql/dialect.ts'

/** A stand-in for a database: it holds what a test expects, and checks each call against that. */
export interface Mock extends Disposable {
  readonly dialect: Dialect
  /** Every call seen, refused ones too. */
  readonly history: readonly Call[]
  /** When the recording that is being replayed was made, if its file tells. */
  readonly recordedAt: Date | undefined
  /** Expects the statement of a Kysely builder, whose type then checks the rows. */
  expectQuery<Row>(builder: TypedQueryBuilder<Row>): StatementExpectation<Row>
  /** Expects a statement that returns rows. */
  expectQuery<Row = object>(pattern: Pattern): StatementExpectation<Row>
  /** Expects the write of a Kysely builder, whose type then checks any rows that it returns. */
  expectExec<Row>(builder: TypedQueryBuilder<Row>): StatementExpectation<Row>
  /** Expects a write or DDL. */
  expectExec(pattern: Pattern): StatementExpectation
  /** Expects a transaction to begin. Statements declared until its end must run in it. */
  expectBegin(options?: BeginOptions): Expectation
  expectCommit(): Expectation
  expectRollback(): Expectation
  expectSavepoint(name?: string): Expectation
  expectReleaseSavepoint(name?: string): Expectation
  expectRollbackToSavepoint(name?: string): Expectation
  /** Expects a begin, what `declare` declares, and the end. Within another transaction it is a savepoint. */
  expectTransaction(declare: () => void, options?: TransactionOptions): TransactionExpectation
  /** Expects a statement to be prepared. */
  expectPrepare(pattern: Pattern): PrepareExpectation
  /** Expects the driver's `ping()`, or a bare `SELECT 1`. */
  expectPing(): Expectation
  expectConnect(): Expectation
  expectClose(): Expectation
  /** What `declare` declares takes one place in the order, and may come in any order within it. */
  inAnyOrder(declare: () => void): void
  /** Switches the option `ordered`, until the next `reset()`. */
  matchExpectationsInOrder(ordered: boolean): void
  /** Throws `UnmetExpectationsError` if anything is unmet, unexpected or left open. */
  expectationsWereMet(): void
  /** The expectations still waiting, in the order declared. */
  pending(): Expectation[]
  /** Forgets expectations, history, failures and open transactions. Clients stay usable. */
  reset(): void
  /** Frees the DSN, does `expectationsWereMet()`, and then writes the recording if one is being made. */
  dispose(): void
}
