import { SUCCESS } from '../answers/answer.ts'
import type { SqlMockError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { consume, findMatch, type Match } from '../expectations/match-call.ts'
import { sharedTransaction } from '../report/connections.ts'
import { refusal } from '../report/refusal.ts'
import { ReceivedCall, type Receiver } from '../server/received-call.ts'
import { modesAgree } from '../sql/transaction-control.ts'
import { pingAnswer } from './declared-answer.ts'
import type { Imposed } from './feature.ts'
import type { Run } from './run.ts'

/** Who answers a call. `call` is given where it turns out to be of another kind than its SQL said. */
export type Route = { call?: ReceivedCall } & (
  | Imposed
  | { to: 'expectation'; expected: Expected }
  /** It needs no expectation: the source answers if there is one, and otherwise it succeeds. */
  | { to: 'source' }
  | { to: 'refusal'; error: SqlMockError }
)

const TO_SOURCE: Route = { to: 'source' }

/**
 * Decides who answers, uses up the expectation if one does, and enters the call in the history.
 * `breaksRule` says that the server is going to refuse it.
 */
export function routeCall(run: Run, call: ReceivedCall, receiver: Receiver, breaksRule: boolean): Route {
  for (const feature of run.features) {
    const imposed = feature.overrule?.(call)
    if (!imposed) continue
    if (!call.isConnectionEvent && !call.setsModes) run.enter(call)
    return imposed
  }
  if (sharesTransactionWithPool(call)) return refuse(run, call, () => sharedTransaction(call))
  const unmetBegin = findUnmetModes(run, call)
  if (unmetBegin) return refuse(run, call, () => refusal(run, call, unmetBegin))

  const match = findMatch(run.plan, call)
  if (match) return take(run, call, match)
  const asPing = call.kind === 'query' && call.statement?.isPing ? routePing(run, call, receiver) : undefined
  return asPing ?? routeUnexpected(run, call, breaksRule)
}

/** Whether the call would pass with no expectation for it. */
export function needsNoExpectation(run: Run, call: ReceivedCall): boolean {
  const isFreeControl = !call.isStatement && !run.settings.monitorTransactions
  return run.answerer !== undefined || call.isOptional || isFreeControl || belongsToBegin(call)
}

function take(run: Run, call: ReceivedCall, match: Match): Route {
  const { expected } = match
  if (expected.forbidden) return refuse(run, call, () => refusal(run, call, expected))
  consume(run.plan, match, call)
  run.enter(call)
  return { to: 'expectation', expected }
}

function routePing(run: Run, { request, sentAt }: ReceivedCall, receiver: Receiver): Route | undefined {
  const call = new ReceivedCall({ ...request, kind: 'ping' }, receiver, sentAt)
  const match = findMatch(run.plan, call)
  if (!match && run.answerer) return undefined
  return { ...(match ? take(run, call, match) : routeUnexpected(run, call, false)), call }
}

function routeUnexpected(run: Run, call: ReceivedCall, breaksRule: boolean): Route {
  if (call.request.fallback) return { to: 'answer', answer: call.request.fallback }
  if (call.kind === 'ping' && !run.settings.monitorPings) return { to: 'answer', answer: pingAnswer(call) }
  if (call.isConnectionEvent && call.kind !== 'ping') return { to: 'answer', answer: SUCCESS }
  if (belongsToBegin(call)) return TO_SOURCE

  const isVoidControl = breaksRule && !call.isStatement
  const isAllowed = needsNoExpectation(run, call) || isVoidControl || unwindsAfterRefusal(run, call)
  if (!isAllowed || call.kind === 'ping') return refuse(run, call, () => refusal(run, call))
  if (call.isStatement) run.plan.graph.last = undefined
  run.enter(call)
  return TO_SOURCE
}

// The message quotes the call's number, so it is made once the call has one.
function refuse(run: Run, call: ReceivedCall, explain: () => SqlMockError): Route {
  run.enter(call)
  return { to: 'refusal', error: run.remember(explain()) }
}

function belongsToBegin({ setsModes, transaction }: ReceivedCall): boolean {
  return setsModes && (transaction?.isFresh ?? true)
}

function unwinds({ kind }: ReceivedCall): boolean {
  return kind === 'rollback' || kind === 'rollbackTo'
}

// Refusing this too would replace the first, useful error with one about the rollback.
function unwindsAfterRefusal(run: Run, call: ReceivedCall): boolean {
  const { transaction, request } = call
  if (!unwinds(call)) return false
  return transaction
    ? run.lastFailureAt >= transaction.openedBy.number
    : run.failures.length > 0 && !!request.isOneOff
}

function sharesTransactionWithPool(call: ReceivedCall): boolean {
  if (call.kind === 'begin' && call.request.isOneOff && !call.request.partOf) return true
  const givenBackAt = call.transaction?.givenBackAt
  return givenBackAt !== undefined && call.sentAt > givenBackAt && !call.isConnectionEvent && !unwinds(call)
}

// `SET TRANSACTION` may follow a begin, so its modes are checked once more at the first other call.
function findUnmetModes({ plan }: Run, call: ReceivedCall): Expected | undefined {
  const { transaction } = call
  if (!transaction?.isFresh || call.kind === 'begin' || call.setsModes || call.isConnectionEvent)
    return undefined
  transaction.isFresh = false
  const begin = plan.bindings.get(transaction)?.begin
  return begin?.modes && !modesAgree(begin.modes, transaction.modes) ? begin : undefined
}
