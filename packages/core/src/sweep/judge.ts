import type { Incoming } from '../engine/incoming.ts'
import type { Problem } from './findings.ts'
import type { SameCall } from './same-call.ts'

/** One run of the scenario in which a call was made to fail. */
export interface Trial {
  failed: Incoming
  /** Its counterpart in the successful run. */
  twin: Incoming
  calls: readonly Incoming[]
  outcome: { state: 'resolved' | 'hung' } | { state: 'rejected'; error: unknown }
  leftOpen: boolean
}

/** What is wrong with the way that the code went on. */
export function judge(
  { failed, twin, calls, outcome, leftOpen }: Trial,
  baseline: readonly Incoming[],
  same: SameCall,
): Problem[] {
  if (outcome.state === 'hung') return ['hung']
  // Counted, because a loop may make the same call again without repeating the one that failed.
  const timesAmong = (list: readonly Incoming[]): number =>
    list.filter((call) => call !== failed && same.test(call, failed)).length
  const within = (list: readonly Incoming[], { transaction }: Incoming): Incoming[] =>
    list.filter((call) => call.transaction === transaction)
  const isRepeated = timesAmong(calls) >= Math.max(1, timesAmong(baseline))
  const isRepeatedWithin =
    timesAmong(within(calls, failed)) >= Math.max(1, timesAmong(within(baseline, twin)))
  const unwinds = failed.kind === 'rollback' || failed.kind === 'rollbackTo'
  const staysCommitted = (call: Incoming): boolean =>
    writes(call) &&
    !call.failure &&
    (!call.transaction || (call.transaction.committed && call.transaction !== failed.transaction))

  const found: Record<Exclude<Problem, 'hung'>, boolean> = {
    swallowed:
      outcome.state === 'resolved' && !unwinds && (!isRepeated || losesWrites(calls, baseline, failed)),
    committed: failed.transaction?.committed === true && failed.kind !== 'release' && !isRepeatedWithin,
    'left-open': leftOpen,
    'partial-write':
      writes(failed) &&
      !twin.failure &&
      !isRepeated &&
      calls.slice(0, failed.number - 1).some(staysCommitted),
  }
  return (Object.keys(found) as (keyof typeof found)[]).filter((problem) => found[problem])
}

function writes({ isStatement, statement }: Incoming): boolean {
  return isStatement && statement?.type.writes === true
}

// A retry has to make again all the writes that the failure undid, and not only the call that failed.
function losesWrites(
  calls: readonly Incoming[],
  baseline: readonly Incoming[],
  { transaction }: Incoming,
): boolean {
  const saved = (list: readonly Incoming[], sql: string): number =>
    list.filter((call) => call.sql === sql && !call.failure && (call.transaction?.committed ?? true)).length
  const undone =
    transaction && !transaction.committed
      ? calls.filter((call) => call.transaction === transaction && writes(call))
      : []
  return [...new Set(undone.map(({ sql }) => sql))].some((sql) => saved(calls, sql) < saved(baseline, sql))
}
