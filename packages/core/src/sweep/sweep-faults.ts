import { createMock } from '../create-mock.ts'
import { type Engine, engineOf } from '../engine/engine.ts'
import type { Incoming } from '../engine/incoming.ts'
import type { Run } from '../engine/run.ts'
import { MOCK_OPTIONS, type MockOptions } from '../engine/settings.ts'
import { messageOf, SqlMockError } from '../errors.ts'
import type { Call } from '../expectations/types.ts'
import { assertErrorObject, assertKnownKeys, assertOneOf, misuse } from '../misuse.ts'
import type { Mock } from '../mock.ts'
import { nextTurn, realTimers } from '../real-time.ts'
import { showCall } from '../report/layout.ts'
import { Fault } from './fault.ts'
import { type Problem, WHY } from './findings.ts'
import { judge, type Trial } from './judge.ts'
import { SameCall } from './same-call.ts'
import { sweepError } from './sweep-report.ts'

/** The options of `sweepFaults`: those of `createMock`, and these. */
export interface SweepOptions extends MockOptions {
  /** Problems that are not to be reported. */
  allow?: readonly Problem[]
  /** What each call fails with, or a function of the call that gives it. Default: a plain `Error`. */
  error?: object | ((call: Call) => object)
  /** How long a run may take before it counts as hung. Default: 2000. */
  timeoutMs?: number
}

type Scenario = (mock: Mock) => unknown

/**
 * Runs the scenario as written, then once for each of its calls with that call failing, and throws
 * a `FaultSweepError` if the code mishandles any. It resolves to the number of faults tried.
 * @example await sweepFaults(async (mock) => { declare(mock); await placeOrder(connect(mock)) })
 */
export async function sweepFaults(
  scenario: (mock: Mock) => unknown,
  options: SweepOptions = {},
): Promise<{ faults: number }> {
  assertArguments(scenario, options)
  const { allow = [], error, timeoutMs = 2000, ...mockOptions } = options
  const baseline = await runAsWritten(scenario, mockOptions)
  // A recording that the first run has made serves the others.
  const again: MockOptions = mockOptions.recording ? { ...mockOptions, mode: 'replay' } : mockOptions
  const targets = baseline.filter(({ implied, isConnectionEvent }) => !implied && !isConnectionEvent)
  if (targets.length === 0) {
    throw new SqlMockError(
      'The scenario made no call that could fail. Await the code under test, and give it the mock of its argument.',
    )
  }

  const same = new SameCall()
  const bad: { trial: Trial; problems: Problem[] }[] = []
  for (const twin of targets) {
    const given: unknown =
      typeof error === 'function'
        ? error(twin.entry)
        : (error ?? new Error('A fault injected by sweepFaults()'))
    assertErrorObject("sweepFaults()'s error", given)
    const inject = (run: Run, onRunaway: () => void): Fault =>
      new Fault(run, baseline, twin, same, given as object, onRunaway)
    const trial = await runWithFault(scenario, again, timeoutMs, twin, inject)
    const problems = judge(trial, baseline, same).filter((problem) => !allow.includes(problem))
    if (problems.length > 0) bad.push({ trial, problems })
  }
  if (bad.length > 0) throw sweepError(bad, targets.length)
  return { faults: targets.length }
}

async function runAsWritten(scenario: Scenario, options: MockOptions): Promise<Incoming[]> {
  const mock = createMock(options)
  const engine = engineOf(mock) as Engine
  const { run } = engine
  try {
    await scenario(mock)
    await nextTurn()
    if (engine.run !== run) throw new SqlMockError('It must not call reset(): each run gets a new mock.')
    mock.dispose()
  } catch (error) {
    engine.abandon()
    throw new SqlMockError(`The scenario must pass before any fault is tried. ${messageOf(error)}`, {
      cause: error,
    })
  }
  return run.calls
}

async function runWithFault(
  scenario: Scenario,
  options: MockOptions,
  timeoutMs: number,
  twin: Incoming,
  inject: (run: Run, onRunaway: () => void) => Fault,
): Promise<Trial> {
  const mock = createMock(options)
  const engine = engineOf(mock) as Engine
  const { run } = engine
  let settle: (outcome: Trial['outcome']) => void = () => {}
  const settled = new Promise<Trial['outcome']>((resolve) => {
    settle = resolve
  })
  const giveUp = (): void => settle({ state: 'hung' })
  const fault = inject(run, giveUp)
  const timer = realTimers.setTimeout(giveUp, timeoutMs)
  new Promise((resolve) => resolve(scenario(mock))).then(
    () => settle({ state: 'resolved' }),
    (error) => settle({ state: 'rejected', error }),
  )
  const outcome = await settled
  realTimers.clearTimeout(timer)
  // An ORM may still be sending its rollback.
  await nextTurn()
  engine.abandon()
  if (fault.call)
    return { failed: fault.call, twin, calls: run.calls, outcome, leftOpen: run.transactions.size > 0 }
  const reason =
    outcome.state === 'rejected'
      ? ` It threw: ${messageOf(outcome.error)}`
      : outcome.state === 'hung'
        ? ' Raise timeoutMs if it is slow.'
        : ''
  throw new SqlMockError(
    `The scenario must make the same calls each time, but when run again it never made call ${twin.number}: ${showCall(twin, 120)}.${reason}`,
  )
}

function assertArguments(scenario: unknown, options: SweepOptions): void {
  if (typeof scenario !== 'function')
    throw misuse('sweepFaults() takes a scenario: async (mock) => { … }', scenario)
  assertKnownKeys('sweepFaults()', options, [...MOCK_OPTIONS, 'allow', 'error', 'timeoutMs'])
  const { allow = [], timeoutMs = 1 } = options
  if (!Array.isArray(allow)) throw misuse('allow must be an array of problems', allow)
  for (const problem of allow) assertOneOf('A problem', problem, Object.keys(WHY))
  if (typeof timeoutMs !== 'number' || !(timeoutMs > 0 && timeoutMs < 2 ** 31))
    throw misuse('timeoutMs must be a number of milliseconds above 0', timeoutMs)
}
