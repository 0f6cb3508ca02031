import {
  createMock,
  type Engine,
  engineOf,
  type Mock,
  type MockOptions,
  SqlMockError,
  showCall,
} from '@ts-sqlmock/core'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, type TestContext } from 'vitest'
import { MATCHERS, type MockMatchers } from './matchers.ts'
import { hidesRefusal, SharedMock } from './shared-mock.ts'

declare module 'vitest' {
  interface Matchers<T> extends MockMatchers<T> {}
}

type Task = TestContext['task']

const MOST_LOGGED = 200

expect.extend(MATCHERS)

/**
 * In a file or `describe`, one mock that is verified and reset after each test. In a test, one that is disposed when it ends.
 * @example const mock = useMock({ dialect: 'postgres' })
 */
export function useMock(options?: MockOptions): Mock {
  let mock: Mock | undefined
  try {
    onTestFinished(({ task }) => mock && endOwnMock(mock, task))
  } catch {
    // Vitest refuses this hook outside a test.
    return useSharedMock(options)
  }
  mock = createMock(options)
  return mock
}

function endOwnMock(mock: Mock, task: Task): void {
  const engine = engineOf(mock) as Engine
  logSql(engine, task)
  if (hasPassed(task)) {
    mock.dispose()
    return
  }
  engine.abandon()
  if (hidesRefusal(engine, task.result?.errors ?? [])) mock.expectationsWereMet()
}

function useSharedMock(options: MockOptions | undefined): Mock {
  // Hooks that are added once a suite runs are never called, and nothing would be verified.
  if (Reflect.get(globalThis, '__vitest_worker__')?.current?.result?.state === 'run')
    throw new SqlMockError('Call useMock() in a file, a describe or a test, and not in beforeAll().')
  const shared = new SharedMock(options)
  const { mock, engine } = shared
  beforeAll(() => engine.register())
  beforeEach(({ task, onTestFinished }) => {
    if (task.concurrent)
      throw new SqlMockError(
        'Concurrent tests cannot share a mock. Make one in each test, with createMock().',
      )
    shared.beforeTest(task.id)
    // This runs after every afterEach, in which a test may still close its client.
    onTestFinished(() => {
      logSql(engine, task)
      const passed = hasPassed(task)
      const verifies = passed || hidesRefusal(engine, task.result?.errors ?? [])
      shared.afterTest(passed, verifies ? () => mock.expectationsWereMet() : undefined)
    })
  })
  afterAll(() => shared.afterAll())
  return mock
}

// A test that skipped itself has not passed either.
function hasPassed({ result }: Task): boolean {
  return result?.state === 'pass' && !Reflect.get(result, 'pending')
}

// A test's `meta` is what reaches the reporter, which runs in another process.
function logSql({ run: { calls } }: Engine, { meta }: Task): void {
  const lines = calls.slice(0, MOST_LOGGED).map((call) => showCall(call))
  if (calls.length > MOST_LOGGED) lines.push(`… and ${calls.length - MOST_LOGGED} more`)
  if (lines.length > 0) Reflect.set(meta, 'sql', [...(Reflect.get(meta, 'sql') ?? []), ...lines])
}
