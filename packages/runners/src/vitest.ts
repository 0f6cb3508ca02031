import { type Engine, engineOf, type Mock, messageOf, SqlMockError, showCall } from '@ts-sqlmock/core'
import { createMock, type MockOptions } from '@ts-sqlmock/mock'
import { expect } from 'vitest'
import { MATCHERS, type MockMatchers } from './matchers.ts'
import { hidesRefusal, type Outcome, SharedMock, USE_WITH_MOCK } from './shared-mock.ts'
import { enclose, whenFinished } from './vitest-hooks.ts'
import { reloadCallingHelper } from './vitest-reload.ts'
import { currentFile, mayOverlap, parentOf, runningTests, type Test } from './vitest-tasks.ts'

// Its type parameters differ between versions of Vitest. All have defaults, so a declaration with none fits each.
declare module 'vitest' {
  interface Matchers extends MockMatchers<void> {}
}

const MOST_LOGGED = 200

expect.extend(MATCHERS)

// A mock that an aroundEach makes must outlive that hook, and by then it is too late to enclose the test.
const endings = new Map<string, (() => void)[]>()
if (currentFile() && !currentFile()?.result) {
  enclose({
    startTest({ id }) {
      const own: (() => void)[] = []
      endings.set(id, own)
      return () => {
        endings.delete(id)
        callAll(own)
      }
    },
  })
}

/**
 * In a file or `describe`, one mock that is verified and reset after each test. In a test, one that is disposed when it ends.
 * @example const mock = useMock({ dialect: 'postgres' })
 */
export function useMock(options?: MockOptions): Mock {
  const file = currentFile()
  if (!file) throw new SqlMockError('This useMock() works only in a file that Vitest runs.')
  if (!file.result) return useSharedMock(options)
  const running = runningTests(file)
  if (running.some(mayOverlap))
    throw new SqlMockError(`useMock() cannot tell which concurrent test is calling. ${USE_WITH_MOCK}`)
  const test = running[0] as Test | undefined
  // Hooks that are added once a suite runs are never called, and nothing would be verified.
  if (!test) throw new SqlMockError('Call useMock() in a file, a describe or a test, and not in beforeAll().')
  const mock = createMock(options)
  const judge = startJudging(test, mock)
  const end = (): void => {
    const { outcome, verifies } = judge()
    if (outcome === 'passed') mock.dispose()
    else {
      engineOf(mock)?.abandon()
      if (verifies) mock.expectationsWereMet()
    }
  }
  const own = endings.get(test.id)
  if (own) own.push(end)
  else whenFinished(test, end)
  return mock
}

function useSharedMock(options: MockOptions | undefined): Mock {
  const shared = new SharedMock(options)
  const { mock } = shared
  let isInUse = false
  reloadCallingHelper()
  enclose({
    open: () => shared.beforeAll(),
    startTest(test) {
      if (test.concurrent || isInUse)
        throw new SqlMockError(`Concurrent tests cannot share the mock of a useMock(). ${USE_WITH_MOCK}`)
      shared.beforeTest(test.id, parentOf(test))
      isInUse = true
      const judge = startJudging(test, mock)
      return () => {
        isInUse = false
        const { outcome, verifies } = judge()
        shared.afterTest(outcome, verifies ? () => mock.expectationsWereMet() : undefined)
      }
    },
    close: () => shared.afterAll(),
  })
  return mock
}

/** Gives the function that tells, at its end, how this try of a test went. */
function startJudging(test: Test, mock: Mock): () => { outcome: Outcome; verifies: boolean } {
  const engine = engineOf(mock) as Engine
  const ofEarlierTries = test.result?.errors?.length ?? 0
  return () => {
    logSql(engine, test)
    const { state, errors = [] } = test.result ?? {}
    const isSkipped = state === 'skip' || Reflect.get(test.result ?? {}, 'pending')
    const outcome = isSkipped ? 'skipped' : state === 'pass' ? 'passed' : 'failed'
    if (outcome === 'failed') engine.explainFailure(errors[ofEarlierTries])
    return { outcome, verifies: outcome === 'passed' || hidesRefusal(engine, errors.slice(ofEarlierTries)) }
  }
}

// The latest first, and each even if another throws.
function callAll(actions: (() => void)[]): void {
  const errors: unknown[] = []
  for (const action of actions.reverse()) {
    try {
      action()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('\n\n'))
  if (errors.length > 0) throw errors[0]
}

// A test's `meta` is what reaches the reporter, which runs in another process.
function logSql({ run: { calls } }: Engine, { meta }: Test): void {
  const lines = calls.slice(0, MOST_LOGGED).map((call) => showCall(call))
  if (calls.length > MOST_LOGGED) lines.push(`… and ${calls.length - MOST_LOGGED} more`)
  if (lines.length > 0) Reflect.set(meta, 'sql', [...(Reflect.get(meta, 'sql') ?? []), ...lines])
}
