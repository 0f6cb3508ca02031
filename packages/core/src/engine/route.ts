import { type Answer, SUCCESS } from '../answers/answer.ts'
import type { SqlMockError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { consume, findMatch } from '../expectations/match-call.ts'
import { refusal } from '../report/refusal.ts'
import { modesAgree } from '../sql/transaction-control.ts'
import { pingAnswer } from './declared-answer.ts'
import type { Incoming } from './incoming.ts'
import type { Run } from './run.ts'

/** Who answers a call. */
export type Route =
  | { to: 'expectation'; expected: Expected }
  /** It needs no expectation: the source answers if there is one, and otherwise it succeeds. */
  | { to: 'source' }
  | { to: 'answer'; answer: Answer | Promise<Answer> }
  | { to: 'error'; error: unknown }
  | { to: 'refusal'; error: SqlMockError }

const TO_SOURCE: Route = { to: 'source' }

/** Decides who answers, uses up the expectation if one does, and enters the call in the history. */
export function routeCall(run: Run, call: Incoming): Route {
  const { plan, settings, source } = run
  const imposed = run.overrule?.(call)
  if (imposed) {
    if (!call.isConnectionEvent && !call.setsModes) run.enter(call)
    return imposed
  }

  const unmetBegin = findUnmetModes(call)
  if (unmetBegin) return refuse(run, call, unmetBegin)

  let match = findMatch(plan, call)
  if (!match && call.kind === 'query' && call.statement?.isPing) {
    call.kind = 'ping'
    match = findMatch(plan, call)
    if (!match && source.takesUnexpected) call.kind = 'query'
  }
  if (match?.expected.forbidden) return refuse(run, call, match.expected)
  if (match) {
    consume(plan, match, call)
    run.enter(call)
    return { to: 'expectation', expected: match.expected }
  }

  if (call.request.fallback) return { to: 'answer', answer: call.request.fallback }
  if (call.kind === 'ping')
    return settings.monitorPings ? refuse(run, call) : { to: 'answer', answer: pingAnswer(call) }
  if (call.isConnectionEvent) return { to: 'answer', answer: SUCCESS }
  if (call.setsModes && (call.transaction?.isFresh ?? true)) return TO_SOURCE

  const isAllowed =
    source.takesUnexpected || call.implied || (!call.isStatement && !settings.monitorTransactions)
  if (!isAllowed && !unwindsAfterRefusal(run, call)) return refuse(run, call)
  if (call.isStatement) plan.graph.last = undefined
  run.enter(call)
  return TO_SOURCE
}

function refuse(run: Run, call: Incoming, against?: Expected): Route {
  run.enter(call)
  return { to: 'refusal', error: run.remember(refusal(run, call, against)) }
}

// Refusing this too would replace the first, useful error with one about the rollback.
function unwindsAfterRefusal(run: Run, { kind, transaction }: Incoming): boolean {
  const unwinds = kind === 'rollback' || kind === 'rollbackTo'
  return unwinds && transaction !== undefined && run.failures.length > transaction.earlierFailures
}

// `SET TRANSACTION` may follow a begin, so its modes are checked once more at the first other call.
function findUnmetModes({ transaction, setsModes, isConnectionEvent }: Incoming): Expected | undefined {
  if (!transaction?.isFresh || setsModes || isConnectionEvent) return undefined
  transaction.isFresh = false
  const { begin } = transaction
  const isRecorded = typeof begin?.site === 'string'
  return begin?.modes && !isRecorded && !modesAgree(begin.modes, transaction.modes) ? begin : undefined
}
