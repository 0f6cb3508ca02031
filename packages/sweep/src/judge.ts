import type { ReceivedCall } from '@ts-sqlmock/core'
import type { Problem } from './findings.ts'
import type { SameCall } from './same-call.ts'

/** One run of the scenario in which a call was made to fail. */
export interface Trial {
  failed: ReceivedCall
  /** Its counterpart in the successful run. */
  twin: ReceivedCall
  calls: readonly ReceivedCall[]
  outcome: { state: 'resolved' | 'hung' } | { state: 'rejected'; error: unknown }
  leftOpen: boolean
  /** Whether more connections stay out than after the successful run. */
  leaked: boolean
}

/** What is wrong with the way that the code went on. */
export function judge(
  { failed, twin, calls, outcome, leftOpen, leaked }: Trial,
  baseline: readonly ReceivedCall[],
  same: SameCall,
): Problem[] {
  if (outcome.state === 'hung') return ['hung']
  // Counted, because a loop may make the same call again without repeating the one that failed.
  const timesAmong = (list: readonly ReceivedCall[]): number =>
    list.filter((call) => call !== failed && same.test(call, failed)).length
  const within = (list: readonly ReceivedCall[], { transaction }: ReceivedCall): ReceivedCall[] =>
    list.filter((call) => call.transaction === transaction)
  const isRepeated = timesAmong(calls) >= Math.max(1, timesAmong(baseline))
  const isRepeatedWithin =
    timesAmong(within(calls, failed)) >= Math.max(1, timesAmong(within(baseline, twin)))
  const unwinds = failed.kind === 'rollback' || failed.kind === 'rollbackTo'
  const staysCommitted = (call: ReceivedCall): boolean =>
    writes(call) &&
    !call.outcome.failure &&
    !isUndoneWith(call, failed) &&
    (!call.transaction || (call.transaction.committed && call.transaction !== failed.transaction))

  const found: Record<Exclude<Problem, 'hung'>, boolean> = {
    swallowed:
      outcome.state === 'resolved' && !unwinds && (!isRepeated || losesWrites(calls, baseline, failed)),
    committed: failed.transaction?.committed === true && failed.kind !== 'release' && !isRepeatedWithin,
    'left-open': leftOpen,
    leaked,
    'partial-write':
      writes(failed) &&
      !twin.outcome.failure &&
      !isRepeated &&
      calls.slice(0, failed.outcome.number - 1).some(staysCommitted),
  }
  return (Object.keys(found) as (keyof typeof found)[]).filter((problem) => found[problem])
}

// PostgreSQL runs the statements of one text as a transaction.
function isUndoneWith({ request, statement, transaction }: ReceivedCall, failed: ReceivedCall): boolean {
  return (
    statement?.dialect === 'postgres' &&
    !transaction &&
    !!request.partOf &&
    request.partOf === failed.request.partOf
  )
}

function writes({ isStatement, statement }: ReceivedCall): boolean {
  return isStatement && statement?.type.writes === true
}

// A retry has to make again all the writes that the failure undid, and not only the call that failed.
function losesWrites(
  calls: readonly ReceivedCall[],
  baseline: readonly ReceivedCall[],
  { transaction }: ReceivedCall,
): boolean {
  const saved = (list: readonly ReceivedCall[], sql: string): number =>
    list.filter((call) => call.sql === sql && !call.outcome.failure && (call.transaction?.committed ?? true))
      .length
  const undone =
    transaction && !transaction.committed
      ? calls.filter((call) => call.transaction === transaction && writes(call))
      : []
  return [...new Set(undone.map(({ sql }) => sql))].some((sql) => saved(calls, sql) < saved(baseline, sql))
}
