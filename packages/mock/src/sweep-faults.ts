import { assertKnownKeys, type Mock, misuse } from '@ts-sqlmock/core'
import { type FaultOptions, sweep } from '@ts-sqlmock/sweep'
import { engineFor, MOCK_OPTIONS, type MockOptions } from './options.ts'

/** The options of `sweepFaults`: those of `createMock`, and its own. */
export interface SweepOptions extends MockOptions, FaultOptions {}

/**
 * Runs the scenario as written, then once for each of its calls with that call failing, and throws
 * a `FaultSweepError` if the code mishandles any. It resolves to the number of faults tried.
 * @example await sweepFaults(async (mock) => { declare(mock); await placeOrder(connect(mock)) })
 */
export async function sweepFaults(
  scenario: (mock: Mock) => unknown,
  options: SweepOptions = {},
): Promise<{ faults: number }> {
  if (typeof scenario !== 'function')
    throw misuse('sweepFaults() takes a scenario: async (mock) => { … }', scenario)
  assertKnownKeys('sweepFaults()', options, [...MOCK_OPTIONS, 'allow', 'error', 'timeoutMs'])
  const { allow, error, timeoutMs, ...first } = options
  // A recording that the first run has made serves the others.
  const again: MockOptions = first.recording ? { ...first, mode: 'replay' } : first
  return sweep(scenario, { allow, error, timeoutMs }, (fault) =>
    fault ? engineFor('sweepFaults()', again, [fault]) : engineFor('sweepFaults()', first),
  )
}
