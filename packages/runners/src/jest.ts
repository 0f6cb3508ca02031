import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals'
import { type Mock, messageOf, SqlMockError, UnexpectedCallError } from '@ts-sqlmock/core'
import type { MockOptions } from '@ts-sqlmock/mock'
import { circus, hasConcurrentTests, keepLast, moveHook } from './jest-circus.ts'
import { MATCHERS, type MockMatchers } from './matchers.ts'
import { hidesRefusal, SharedMock, USE_WITH_MOCK } from './shared-mock.ts'

declare module 'expect' {
  interface Matchers<R, T> extends MockMatchers<R> {}
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends MockMatchers<R> {}
  }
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
  const state = circus()
  if (state?.hasStarted) {
    throw new SqlMockError(
      `Under Jest, call useMock() in a file or describe, and not in tests or their hooks. ${USE_WITH_MOCK}`,
    )
  }
  const shared = new SharedMock(options)
  const block = state?.currentDescribeBlock
  let isOpen = false
  // Jest runs no hooks around a concurrent test, so what it does to the mock shows in another test, or at the end.
  let isMixed = false
  let unowned: unknown

  const beforeTest = (): void => {
    const test = state?.currentlyRunningTest
    if (isOpen) shared.beforeTest(test, isMixed ? undefined : test?.parent)
  }
  const afterTest = (): void => {
    try {
      if (isOpen) endTest(shared)
    } catch (error) {
      // A retry of the test that was blamed would pass.
      if (isMixed) unowned ??= error
      throw error
    }
  }
  const afterLast = (): void => {
    isOpen = false
    const { run } = shared.engine
    try {
      shared.afterAll()
      if (isMixed && run.answerer?.servesOneTest && run.calls.length > 0)
        throw new SqlMockError('A concurrent test used a recording, which useMock() cannot verify or write.')
    } catch (error) {
      if (!isMixed) throw error
      unowned ??= error
    }
    if (unowned)
      throw new SqlMockError(
        `${messageOf(unowned)}\n\nuseMock() cannot tell concurrent tests apart. ${USE_WITH_MOCK}`,
      )
  }

  beforeEach(beforeTest)
  afterEach(afterTest)
  afterAll(afterLast)
  beforeAll(() => {
    isOpen = true
    unowned = undefined
    if (block) {
      isMixed = hasConcurrentTests(block)
      moveHook(beforeTest, block, state.rootDescribeBlock, 'first')
      moveHook(afterTest, block, state.rootDescribeBlock, 'last')
    }
    shared.beforeAll()
  })
  if (block) keepLast(afterLast, block)
  return shared.mock
}

function endTest(shared: SharedMock): void {
  const { mock, engine } = shared
  const test = circus()?.currentlyRunningTest
  if (!test && engine.run.answerer?.servesOneTest)
    throw new SqlMockError(
      "useMock() needs Jest's default runner, jest-circus, to tell whether a recording may be written.",
    )
  const errors = test?.errors.map((entry) => [entry].flat()[0]) ?? []
  if (errors.length > 0) engine.explainFailure(errors[0])
  const hasDiff = engine.run.failures.some(
    (failure) => failure instanceof UnexpectedCallError && 'actual' in failure,
  )
  const verifies = errors.length === 0 || hasDiff || hidesRefusal(engine, errors)
  shared.afterTest(
    errors.length > 0 || test?.failing ? 'failed' : 'passed',
    verifies ? () => expect(mock).toHaveMetExpectations() : undefined,
  )
}
