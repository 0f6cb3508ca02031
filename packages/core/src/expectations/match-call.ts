import type { ReceivedCall } from '../server/received-call.ts'
import { modesAgree } from '../sql/transaction-control.ts'
import type { Attempt } from '../values/matchers.ts'
import type { Expected } from './expected.ts'
import { findArgProblems } from './match-args.ts'
import type { CompiledPattern } from './pattern.ts'
import { isBalanced, type Plan } from './plan.ts'
import { canRebind, rebind } from './transaction-binding.ts'

/** The key under which a prepared statement keeps the expectation that took its preparing. */
export const PREPARED_BY: unique symbol = Symbol.for('ts-sqlmock.preparedBy')

/** The first respect in which a call is not what was expected, whatever its time and place. */
export type Mismatch = 'kind' | 'sql' | 'args' | 'modes' | 'savepoint' | 'prepared'

/** How a call is on the wrong side of a transaction. */
export type Misplacement = 'outside' | 'in another' | 'inside'

export interface Match {
  expected: Expected
  attempt: Attempt
}

/** The one matching loop, for every kind of call. It changes nothing: `consume` does. */
export function findMatch(plan: Plan, call: ReceivedCall): Match | undefined {
  plan.graph.admit()
  let accepted: Attempt = {}
  const expected = plan.candidates.findBest(call, (candidate) => {
    const attempt: Attempt = {}
    if (
      findMismatch(plan, candidate, call, attempt) ||
      !(candidate.forbidden || isInPlace(plan, candidate, call))
    )
      return false
    accepted = attempt
    return true
  })
  return expected && { expected, attempt: accepted }
}

export function consume(plan: Plan, { expected, attempt }: Match, call: ReceivedCall): void {
  const { transaction } = call
  if (transaction && expected.kind === 'begin')
    plan.bindings.set(transaction, { begin: expected, isSettled: false })
  const binding = transaction && expected.scope && plan.bindings.get(transaction)
  if (binding) {
    if (binding.begin.opens !== expected.scope) rebind(plan, transaction, expected)
    binding.isSettled = true
  }
  plan.graph.take(expected.step)
  expected.takenBy = call
  if (expected.kind === 'savepoint') expected.nameUsed = call.savepoint
  if (attempt.effects) for (const effect of attempt.effects) effect()
}

export function findMismatch(
  plan: Plan,
  expected: Expected,
  call: ReceivedCall,
  attempt: Attempt,
): Mismatch | undefined {
  if (!isOfKind(expected, call)) return 'kind'
  const { pattern, modes, preparedBy } = expected
  const { alias } = call
  if (pattern && !hasSql(pattern, call) && !(alias && hasSql(pattern, alias))) return 'sql'
  if (!hasArgs(plan, expected, call, attempt) && !(alias && hasArgs(plan, expected, alias, attempt)))
    return 'args'
  if (modes && !modesAgree(modes, call.modes, call.modesMayFollow)) return 'modes'
  if (call.savepoint !== undefined && !namesAgree(plan, expected, call)) return 'savepoint'
  return preparedBy && Reflect.get(call.request.prepared ?? {}, PREPARED_BY) !== preparedBy
    ? 'prepared'
    : undefined
}

export function findMisplacement(
  plan: Plan,
  expected: Expected,
  call: ReceivedCall,
): Misplacement | undefined {
  const transaction = call.followsImplicitCommit ? undefined : call.transaction
  if (!transaction) return expected.scope ? 'outside' : undefined
  const scope = plan.scopeOf(transaction)
  if (expected.scope) return scope === expected.scope ? undefined : 'in another'
  if (!call.isStatement) return undefined
  // A transaction that is declared from begin to end holds what was declared in it, and no more.
  const isDeclaredInFull = scope !== undefined && isBalanced(scope)
  return expected.outside || (isDeclaredInFull && !expected.isOutsideOrder) ? 'inside' : undefined
}

function hasSql(pattern: CompiledPattern, { statement, args }: ReceivedCall): boolean {
  return statement !== undefined && pattern.test(statement, args) === true
}

function hasArgs(plan: Plan, expected: Expected, call: ReceivedCall, attempt: Attempt): boolean {
  if (!(expected.args ?? expected.namedArgs)) return true
  const effectsBefore = attempt.effects?.length ?? 0
  if (!findArgProblems(expected, call, attempt, plan.convert, 1)) return true
  attempt.effects?.splice(effectsBefore)
  return false
}

function isOfKind({ kind, pattern }: Expected, call: ReceivedCall): boolean {
  if (call.kind !== 'query' && call.kind !== 'exec') return kind === call.kind
  const type = call.statement?.type
  // `expectQuery('FROM users')` is how a read is written, and must not let `DELETE FROM users … RETURNING` pass.
  if (kind === 'query' && type?.writes && pattern?.fragment?.tokens[0]?.word === 'from') return false
  return (kind === 'query' && type?.isQuery === true) || (kind === 'exec' && type?.isExec === true)
}

function namesAgree(plan: Plan, expected: Expected, call: ReceivedCall): boolean {
  const wanted = expected.savepoint ?? expected.endOf?.nameUsed
  if (wanted !== undefined) return wanted.toLowerCase() === call.savepoint?.toLowerCase()
  // The release that some ORMs add after a rollback must not use up the one meant for an outer savepoint.
  return !call.releasesInnerSavepoint || plan.all[expected.position + 1]?.kind === 'release'
}

function isInPlace(plan: Plan, expected: Expected, call: ReceivedCall): boolean {
  const misplacement = findMisplacement(plan, expected, call)
  if (misplacement === 'in another' && call.transaction) return canRebind(plan, call.transaction, expected)
  return !misplacement && !plan.graph.obstacleTo(expected.step)
}
