import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals'
import { type Mock, type MockOptions, SqlMockError, UnexpectedCallError } from '@ts-sqlmock/core'
import { MATCHERS, type MockMatchers } from './matchers.ts'
import { hidesRefusal, SharedMock } from './shared-mock.ts'

declare module 'expect' {
  interface Matchers<R, T> extends MockMatchers<R> {}
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends MockMatchers<R> {}
  }
}

interface RunningTest {
  /** Each is an error, or an array that starts with one. */
  errors: unknown[]
}

expect.extend({
  ...MATCHERS,
  // Jest shows no diff unless the message has one.
  toHaveMetExpectations(mock) {
    const { pass, message, expected, actual } = MATCHERS.toHaveMetExpectations(mock)
    const diff = actual === undefined ? '' : `\n\n${this.utils.diff(expected, actual)}`
    return { pass, message: () => message() + diff }
  },
})

/**
 * One mock for a file or `describe`, which is verified and reset after each test.
 * @example const mock = useMock({ dialect: 'postgres' })
 */
export function useMock(options?: MockOptions): Mock {
  if (runningTest()) {
    throw new SqlMockError(
      'Under Jest, call useMock() in a file or describe. In a test, use createMock() and dispose().',
    )
  }
  const shared = new SharedMock(options)
  const { mock, engine } = shared
  beforeAll(() => engine.register())
  beforeEach(() => shared.beforeTest(runningTest()))
  afterEach(() => {
    const errors = runningTest()?.errors.map((entry) => [entry].flat()[0])
    if (!errors && engine.settings.recording)
      throw new SqlMockError(
        "useMock() needs Jest's default runner, jest-circus, to tell whether a recording may be written.",
      )
    const passed = !errors?.length
    const hasDiff = engine.run.failures.some(
      (failure) => failure instanceof UnexpectedCallError && 'actual' in failure,
    )
    const verifies = passed || hasDiff || hidesRefusal(engine, errors ?? [])
    shared.afterTest(passed, verifies ? () => expect(mock).toHaveMetExpectations() : undefined)
  })
  afterAll(() => shared.afterAll())
  return mock
}

// Jest does not tell a hook how its test went, but its runner keeps that on the global object.
function runningTest(): RunningTest | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  return (key && Reflect.get(globalThis, key)?.currentlyRunningTest) ?? undefined
}
