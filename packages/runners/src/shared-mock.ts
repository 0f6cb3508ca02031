import {
  createMock,
  type Engine,
  engineOf,
  type Mock,
  type MockOptions,
  messageOf,
  SqlMockError,
} from '@ts-sqlmock/core'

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
  #lastFailed = false

  constructor(options: MockOptions | undefined) {
    this.mock = createMock(options)
    this.engine = engineOf(this.mock) as Engine
    // All suites of a file are declared before any runs, and two may name one DSN.
    this.engine.unregister()
  }

  /** `test` is the same for each retry of a test. */
  beforeTest(test: unknown): void {
    // What a failed test left running may have called since.
    if (this.#lastFailed) this.engine.reset()
    this.engine.register()
    if (!this.engine.settings.recording) return
    this.#recordedTest ??= test
    if (this.#recordedTest === test) return
    throw new SqlMockError(
      'A recording serves one test. Give each test a useMock() of its own, with its own file.',
    )
  }

  /** What no test's hooks have seen, as with Jest's `test.concurrent`, is verified here. */
  afterAll(): void {
    this.engine.abandon()
    if (!this.#lastFailed && !this.engine.settings.recording) this.mock.expectationsWereMet()
  }

  /** `verify` throws if expectations were not met. A recording is written only if the test `passed` and it does not. */
  afterTest(passed: boolean, verify: (() => void) | undefined): void {
    this.#lastFailed = true
    try {
      verify?.()
      if (passed) this.engine.run.source.finish?.()
      this.#lastFailed = !passed
    } finally {
      this.engine.reset()
    }
  }
}
