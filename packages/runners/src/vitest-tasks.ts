import type { RunnerTask, RunnerTestFile, RunnerTestSuite, TestContext } from 'vitest'

export type Test = TestContext['task']

export interface Worker {
  /** The file that is being loaded, or the suite or test that started last. */
  current?: RunnerTask
  config: { setupFiles: string[]; sequence: { hooks: string } }
}

export function worker(): Worker | undefined {
  return Reflect.get(globalThis, '__vitest_worker__')
}

export function currentFile(): RunnerTestFile | undefined {
  return worker()?.current?.file
}

/** The tests that have started and not ended, their hooks included. */
export function runningTests({ tasks }: RunnerTestSuite): RunnerTask[] {
  return tasks
    .filter(({ result }) => result?.startTime !== undefined && result.duration === undefined)
    .filter(({ mode }) => mode === 'run' || mode === 'queued')
    .flatMap((task) => (task.type === 'suite' ? runningTests(task) : [task]))
}

export function parentOf(task: Pick<RunnerTask, 'id' | 'suite' | 'file'>): RunnerTestSuite | undefined {
  return task.id === task.file.id ? undefined : (task.suite ?? task.file)
}

/** Vitest runs concurrent neighbours together, be they tests or suites. */
export function mayOverlap(task: RunnerTask): boolean {
  const parent = parentOf(task)
  if (!parent) return false
  const index = parent.tasks.indexOf(task)
  const hasNeighbour = parent.tasks[index - 1]?.concurrent || parent.tasks[index + 1]?.concurrent
  return Boolean(task.concurrent && hasNeighbour) || mayOverlap(parent)
}

export function isWithin(task: Pick<RunnerTask, 'id' | 'suite' | 'file'>, suite: RunnerTestSuite): boolean {
  const parent = parentOf(task)
  return parent !== undefined && (parent === suite || isWithin(parent, suite))
}
