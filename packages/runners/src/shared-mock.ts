import { type Engine, engineOf, type Mock, messageOf, SqlMockError } from '@ts-sqlmock/core'
import { createMock, type MockOptions } from '@ts-sqlmock/mock'

export type Outcome = 'passed' | 'failed' | 'skipped'

export const USE_WITH_MOCK =
  "Give each its own mock with withMock(options, async (mock) => { … }), from 'ts-sqlmock'."

/** Whether a test that has failed already hides a refused call, which is then the likely cause. */
export function hidesRefusal({ run }: Engine, errors: readonly unknown[]): boolean {
  const reported = errors.map(messageOf).join('\n')
  return run.failures.some((failure) => !reported.includes(messageOf(failure)))
}

/** One mock for all tests of a file or `describe`, with what has to happen around each. */
export class SharedMock {
  readonly mock: Mock
  readonly engine: Engine
  #recordedTest: unknown = undefined
  #suite: unknown = undefined
  #lastOutcome: Outcome = 'passed'

  constructor(options: MockOptions | undefined) {
    this.mock = createMock(options)
    this.engine = engineOf(this.mock) as Engine
    // All suites of a file are declared before any runs, and two may name one DSN.
    this.engine.unregister()
  }

  beforeAll(): void {
    // Jest can retry a whole describe.
    if (this.engine.disposed) {
      this.engine.disposed = false
      this.engine.reset()
    }
    this.engine.register()
  }

  /**
   * To be called before any hook of the test. `test` is the same for each retry.
   * Two tests have the same `suite` only if none of the user's code runs between them.
   */
  beforeTest(test: unknown, suite: unknown): void {
    // So all that the mock has seen since comes from what an unfinished test left running.
    if (this.#lastOutcome !== 'passed' && suite !== undefined && suite === this.#suite) this.engine.reset()
    this.#suite = suite
    this.engine.register()
    if (!this.engine.run.answerer?.servesOneTest) return
    this.#recordedTest ??= test
    if (this.#recordedTest === test) return
    throw new SqlMockError(
      'A recording serves one test. Give each test a useMock() of its own, with its own file.',
    )
  }

  /** `verify` throws if expectations were not met. A recording is written only if the test passed and it does not. */
  afterTest(outcome: Outcome, verify: (() => void) | undefined): void {
    this.#lastOutcome = 'failed'
    try {
      verify?.()
      if (outcome === 'passed') this.engine.finish()
      this.#lastOutcome = outcome
    } finally {
      this.engine.reset()
    }
  }

  /** Verifies what came after the last test, unless it may be what a failed one left running. */
  afterAll(): void {
    const { engine, mock } = this
    engine.abandon()
    if (engine.run.answerer?.servesOneTest) return
    if (this.#lastOutcome !== 'failed' || mock.pending().length > 0) mock.expectationsWereMet()
  }
}
