import {
  assertDuration,
  assertErrorObject,
  assertOneOf,
  type Call,
  type Engine,
  type FeatureMaker,
  type Mock,
  messageOf,
  misuse,
  nextTurn,
  openMock,
  type ReceivedCall,
  type RunView,
  realTimers,
  SqlMockError,
  showCall,
} from '@ts-sqlmock/core'
import { Fault } from './fault.ts'
import { type Problem, WHY } from './findings.ts'
import { judge, type Trial } from './judge.ts'
import { SameCall } from './same-call.ts'
import { sweepError } from './sweep-report.ts'

/** The options of `sweepFaults` that are its own. */
export interface FaultOptions {
  /** Problems that are not to be reported. */
  allow?: readonly Problem[] | undefined
  /** What each call fails with, or a function of the call that gives it. Default: a plain `Error`. */
  error?: object | ((call: Call) => object) | undefined
  /** How long a run may take before it counts as hung. Default: 2000. */
  timeoutMs?: number | undefined
}

type Scenario = (mock: Mock) => unknown

/** Makes the engine for one run, with this fault or none. */
type NewEngine = (fault?: FeatureMaker) => Engine

/** Runs the scenario as written, then once for each of its calls with that call failing. */
export async function sweep(
  scenario: Scenario,
  options: FaultOptions,
  newEngine: NewEngine,
): Promise<{ faults: number }> {
  const { allow = [], error, timeoutMs = 2000 } = options
  if (!Array.isArray(allow)) throw misuse('allow must be an array of problems', allow)
  for (const problem of allow) assertOneOf('A problem', problem, Object.keys(WHY))
  assertDuration('timeoutMs', timeoutMs)
  const asWritten = await runAsWritten(scenario, newEngine())
  const baseline = asWritten.calls
  const keptConnections = asWritten.loans.size
  const targets = baseline.filter(({ isOptional, isConnectionEvent }) => !isOptional && !isConnectionEvent)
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
    const inject = (run: RunView, onRunaway: () => void): Fault =>
      new Fault(run, baseline, twin, same, given as object, onRunaway)
    const trial = await runWithFault(scenario, newEngine, timeoutMs, twin, inject, keptConnections)
    const problems = judge(trial, baseline, same).filter((problem) => !allow.includes(problem))
    if (problems.length > 0) bad.push({ trial, problems })
  }
  if (bad.length > 0) throw sweepError(bad, targets.length)
  return { faults: targets.length }
}

async function runAsWritten(scenario: Scenario, engine: Engine): Promise<RunView> {
  engine.register()
  const mock = openMock(engine)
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
  return run
}

async function runWithFault(
  scenario: Scenario,
  newEngine: NewEngine,
  timeoutMs: number,
  twin: ReceivedCall,
  inject: (run: RunView, onRunaway: () => void) => Fault,
  keptConnections: number,
): Promise<Trial> {
  let settle: (outcome: Trial['outcome']) => void = () => {}
  const settled = new Promise<Trial['outcome']>((resolve) => {
    settle = resolve
  })
  const giveUp = (): void => settle({ state: 'hung' })
  const engine = newEngine((run) => inject(run, giveUp))
  const { run } = engine
  const fault = run.features[0] as Fault
  engine.register()
  const timer = realTimers.setTimeout(giveUp, timeoutMs)
  new Promise((resolve) => resolve(scenario(openMock(engine)))).then(
    () => settle({ state: 'resolved' }),
    (error) => settle({ state: 'rejected', error }),
  )
  const outcome = await settled
  realTimers.clearTimeout(timer)
  // An ORM may still be sending its rollback.
  await nextTurn()
  engine.abandon()
  // A connection that a transaction keeps is reported as that transaction.
  const leaked = [...run.loans].filter(({ connection }) => !connection.transaction).length > keptConnections
  if (fault.call)
    return {
      failed: fault.call,
      twin,
      calls: run.calls,
      outcome,
      leftOpen: run.transactions.size > 0,
      leaked,
    }
  const reason =
    outcome.state === 'rejected'
      ? ` It threw: ${messageOf(outcome.error)}`
      : outcome.state === 'hung'
        ? ' Raise timeoutMs if it is slow.'
        : ''
  throw new SqlMockError(
    `The scenario must make the same calls each time, but when run again it never made call ${twin.outcome.number}: ${showCall(twin, 120)}.${reason}`,
  )
}
