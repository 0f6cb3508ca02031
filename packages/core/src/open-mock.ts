import { type CallSite, callSite, shortenStacks } from './call-site.ts'
import { DISPOSE } from './dispose.ts'
import { attachEngine, type Engine } from './engine/engine.ts'
import { SqlMockError } from './errors.ts'
import { declareBegin, declareSavepointCall, declareTransaction } from './expectations/declare-transaction.ts'
import type { Expected } from './expectations/expected.ts'
import { Handle, PrepareHandle, StatementHandle } from './expectations/handles.ts'
import { compilePattern, type Pattern } from './expectations/pattern.ts'
import { type Plan, runDeclarations } from './expectations/plan.ts'
import type {
  BeginOptions,
  Expectation,
  PrepareExpectation,
  StatementExpectation,
  TransactionExpectation,
  TransactionOptions,
} from './expectations/types.ts'
import { misuse } from './misuse.ts'
import type { Mock } from './mock.ts'
import type { Call, CallKind } from './server/call.ts'
import type { Dialect } from './sql/dialect.ts'

/** The methods that users call, over an engine. */
export function openMock(engine: Engine): Mock {
  return new SqlMock(engine) as SqlMock & Disposable
}

class SqlMock implements Omit<Mock, typeof Symbol.dispose> {
  readonly dialect: Dialect
  readonly #engine: Engine

  constructor(engine: Engine) {
    this.dialect = engine.settings.dialect
    this.#engine = engine
    attachEngine(this, engine)
  }

  get history(): readonly Call[] {
    return this.#engine.run.history
  }

  get recordedAt(): Date | undefined {
    const date = this.#engine.run.answerer?.answersAsOf
    return date && new Date(date)
  }

  expectQuery<Row>(pattern: Pattern): StatementExpectation<Row> {
    return new StatementHandle<Row>(
      this.#declareStatement('query', pattern, callSite(shortenStacks(), new Error())),
      this.#plan,
    )
  }

  expectExec<Row>(pattern: Pattern): StatementExpectation<Row> {
    return new StatementHandle<Row>(
      this.#declareStatement('exec', pattern, callSite(shortenStacks(), new Error())),
      this.#plan,
    )
  }

  expectPrepare(pattern: Pattern): PrepareExpectation {
    return new PrepareHandle(
      this.#declareStatement('prepare', pattern, callSite(shortenStacks(), new Error())),
      this.#plan,
    )
  }

  expectBegin(options?: BeginOptions): Expectation {
    return new Handle(declareBegin(this.#plan, options, callSite(shortenStacks(), new Error())), this.#plan)
  }

  expectCommit(): Expectation {
    return this.#expect('commit', callSite(shortenStacks(), new Error()))
  }

  expectRollback(): Expectation {
    return this.#expect('rollback', callSite(shortenStacks(), new Error()))
  }

  expectSavepoint(name?: string): Expectation {
    return this.#expectSavepointCall('savepoint', name, callSite(shortenStacks(), new Error()))
  }

  expectReleaseSavepoint(name?: string): Expectation {
    return this.#expectSavepointCall('release', name, callSite(shortenStacks(), new Error()))
  }

  expectRollbackToSavepoint(name?: string): Expectation {
    return this.#expectSavepointCall('rollbackTo', name, callSite(shortenStacks(), new Error()))
  }

  expectTransaction(declare: () => void, options: TransactionOptions = {}): TransactionExpectation {
    const plan = this.#plan
    const [begin, end] = declareTransaction(
      plan,
      this.dialect,
      declare,
      options,
      callSite(shortenStacks(), new Error()),
    )
    return { begin: new Handle(begin, plan), end: new Handle(end, plan) }
  }

  expectPing(): Expectation {
    return this.#expect('ping', callSite(shortenStacks(), new Error()))
  }

  expectConnect(): Expectation {
    return this.#expect('connect', callSite(shortenStacks(), new Error()))
  }

  expectClose(): Expectation {
    return this.#expect('close', callSite(shortenStacks(), new Error()))
  }

  inAnyOrder(declare: () => void): void {
    this.#plan.block(true, () => runDeclarations('inAnyOrder()', declare))
  }

  matchExpectationsInOrder(ordered: boolean): void {
    if (typeof ordered !== 'boolean') throw misuse('matchExpectationsInOrder() takes true or false', ordered)
    this.#plan.graph.strict = ordered
  }

  expectationsWereMet(): void {
    this.#engine.verify(this.expectationsWereMet)
  }

  pending(): Expectation[] {
    const { run } = this.#engine
    return run.pending().map((expected) => expected.handle ?? new Handle(expected, run.plan))
  }

  reset(): void {
    this.#engine.reset()
  }

  dispose(): void {
    const engine = this.#engine
    if (engine.disposed) return
    engine.abandon()
    engine.verify(this.dispose)
    engine.finish()
  }

  get #plan(): Plan {
    return this.#engine.run.plan
  }

  #expect(kind: CallKind, site: CallSite): Expectation {
    return new Handle(this.#plan.declare(kind, undefined, site), this.#plan)
  }

  #expectSavepointCall(kind: CallKind, name: string | undefined, site: CallSite): Expectation {
    return new Handle(declareSavepointCall(this.#plan, this.dialect, kind, name, site), this.#plan)
  }

  #declareStatement(kind: CallKind, pattern: Pattern, site: CallSite): Expected {
    const { settings, disposed } = this.#engine
    if (disposed)
      throw new SqlMockError('This mock has been disposed. Make a new one, or use reset() between tests.')
    const compiled = compilePattern(pattern, settings.dialect, settings.queryMatcher)
    const { built } = compiled
    const expected = this.#plan.declare(kind, built?.sql ?? compiled, site)
    if (built && kind !== 'prepare') {
      expected.args = built.args.map((value) => this.#plan.prepareExpectedValue(value))
      expected.hasBuilderArgs = true
    }
    return expected
  }
}

Object.defineProperty(SqlMock.prototype, DISPOSE, { value: SqlMock.prototype.dispose })

// Each ORM trips over one of these when it is given the mock itself, and so names the fix in its own error.
Object.defineProperties(SqlMock.prototype, {
  toString: { value: () => '[a mock; Knex takes mockClient(mock)]', writable: true },
  adapterName: { value: 'a mock; Prisma takes mockAdapter(mock)' },
  createDriver: {
    value() {
      throw new SqlMockError(
        "Kysely takes mockDialect(mock), from 'ts-sqlmock/kysely', and not the mock itself.",
      )
    },
  },
})
