import type { RunnerTestSuite, TestContext } from 'vitest'
import * as vitest from 'vitest'
import { isWithin, parentOf, type Test, worker } from './vitest-tasks.ts'

// Vitest orders hooks by where they are written. A mock's must enclose all others, so they go into its lists directly.
interface Hooks {
  afterAll: (() => void)[]
  beforeEach: ((context: TestContext) => void)[]
  /** From Vitest 4.1. */
  aroundEach?: AroundHook[]
}

type AroundHook = (run: () => Promise<void>, context: TestContext) => Promise<void>
type GetHooks = (suite: RunnerTestSuite) => Hooks

export interface Enclosure {
  open?(): void
  /** Called before all hooks of each try of a test. What it returns is called after them all. */
  startTest(test: Test): () => void
  /** Called after the suite's `afterAll` hooks. */
  close?(): void
}

// Not a literal, since Vitest 5 has no such module for a bundler to find.
const BEFORE_4_1: string = ['vitest', 'suite'].join('/')

const ours = new WeakSet<AroundHook>()

/** Encloses the tests of the file or `describe` that is being declared. */
export function enclose({ open, startTest, close }: Enclosure): void {
  // The suite is the second argument from Vitest 4.1, and the first before. A named first parameter is refused.
  vitest.beforeAll(async function () {
    // biome-ignore lint/complexity/noArguments: see above
    const suite: RunnerTestSuite = arguments[1] ?? arguments[0]
    const getHooks = await loadGetHooks()
    const beforeTest = ({ task, onTestFinished }: TestContext): void => {
      if (isWithin(task, suite)) onTestFinished(startTest(task))
    }
    const aroundTest: AroundHook = async (run, context) => {
      const { task } = context
      if (isWithin(task, suite) && hasOthersAround(parentOf(task), getHooks)) {
        const end = startTest(task)
        return run().finally(end)
      }
      // This way onTestFailed() hears of a verification that fails.
      beforeTest(context)
      return run()
    }
    ours.add(aroundTest)
    const { aroundEach, beforeEach } = getHooks(suite.file)
    if (aroundEach) aroundEach.unshift(aroundTest)
    else beforeEach.unshift(beforeTest)
    const isReversed = worker()?.config.sequence.hooks === 'stack'
    if (close) getHooks(suite).afterAll[isReversed ? 'unshift' : 'push'](close)
    open?.()
  })
}

/** `end` is called after the test's other `onTestFinished` hooks, which run from last to first. */
export function whenFinished(test: Test, end: () => void): void {
  test.context.onTestFinished(end)
  const hooks: unknown[] | undefined = Reflect.get(test, 'onFinished')
  hooks?.unshift(hooks.pop())
}

function hasOthersAround(suite: RunnerTestSuite | undefined, getHooks: GetHooks): boolean {
  if (!suite) return false
  return (
    getHooks(suite).aroundEach?.some((hook) => !ours.has(hook)) || hasOthersAround(parentOf(suite), getHooks)
  )
}

async function loadGetHooks(): Promise<GetHooks> {
  const { TestRunner } = vitest as unknown as { TestRunner?: { getSuiteHooks: GetHooks } }
  return TestRunner?.getSuiteHooks ?? (await import(/* @vite-ignore */ BEFORE_4_1)).getHooks
}
