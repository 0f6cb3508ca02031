import type { Transaction } from '../server/transaction.ts'
import { modesAgree } from '../sql/transaction-control.ts'
import type { Expected, Scope } from './expected.ts'
import type { Plan, TransactionBinding } from './plan.ts'

// Begins all look alike, so a transaction's first statement settles which declared one it is.

interface Rebinding {
  begin: Expected
  /** The transaction that holds `begin` so far, and would swap. */
  holder: TransactionBinding | undefined
}

/** Whether the transaction could be the one that `statement` is declared in, with the statement in order there. */
export function canRebind(plan: Plan, transaction: Transaction, statement: Expected): boolean {
  return findRebinding(plan, transaction, statement) !== undefined
}

export function rebind(plan: Plan, transaction: Transaction, statement: Expected): void {
  const { begin, holder } = findRebinding(plan, transaction, statement) as Rebinding
  const binding = plan.bindings.get(transaction) as TransactionBinding
  const given = binding.begin
  if (holder) holder.begin = given
  else {
    const { last } = plan.graph
    plan.graph.take(begin.step)
    plan.graph.giveBack(given.step, last === given.step ? begin.step : last)
  }
  binding.begin = begin
}

function findRebinding(
  { graph, bindings }: Plan,
  transaction: Transaction,
  statement: Expected,
): Rebinding | undefined {
  const binding = bindings.get(transaction)
  if (!binding || binding.isSettled) return undefined
  const given = binding.begin
  const fits = (begin: Expected, { modes }: Transaction): boolean =>
    !begin.error && modesAgree(begin.modes ?? {}, modes)

  for (const begin of (statement.scope as Scope).begins) {
    if (!fits(begin, transaction)) continue
    if (!given.step.passed && wouldBeInOrder(graph, given, begin, statement))
      return { begin, holder: undefined }
    if (begin.step.count === 0 || graph.obstacleTo(statement.step)) continue
    for (const peer of transaction.peers) {
      const holder = bindings.get(peer)
      if (holder?.begin === begin && !holder.isSettled && fits(given, peer)) return { begin, holder }
    }
  }
  return undefined
}

// Tries the graph as if `begin` had been taken in place of `given`, and puts it back.
function wouldBeInOrder(
  graph: Plan['graph'],
  given: Expected,
  begin: Expected,
  statement: Expected,
): boolean {
  const { last } = graph
  given.step.count--
  let inOrder = !graph.obstacleTo(begin.step)
  begin.step.count++
  if (last === given.step) graph.last = begin.step
  inOrder &&= !graph.obstacleTo(statement.step)
  graph.last = last
  begin.step.count--
  given.step.count++
  return inOrder
}
