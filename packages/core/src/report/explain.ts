import { types } from 'node:util'
import type { Expected } from '../expectations/expected.ts'
import { findArgProblems } from '../expectations/match-args.ts'
import { findMismatch, findMisplacement } from '../expectations/match-call.ts'
import type { Plan } from '../expectations/plan.ts'
import type { Obstacle } from '../order/order-graph.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { type Divergence, findDivergence } from '../sql/fragment.ts'
import type { Statement } from '../sql/statement.ts'
import type { TransactionModes } from '../sql/transaction-control.ts'
import { count, shorten, showValue } from '../values/show-value.ts'
import { showListed } from './layout.ts'

const MOST_ARG_PROBLEMS = 8

/** Why this expectation does not take this call, a line for each reason. */
export function explain(plan: Plan, expected: Expected, call: ReceivedCall): string[] {
  switch (findMismatch(plan, expected, call, {})) {
    case 'kind':
      return explainKind(expected, call)
    case 'sql':
      return explainSql(expected, call)
    case 'args':
      return (findArgProblems(expected, call, {}, plan.convert, MOST_ARG_PROBLEMS) ?? []).map((problem) =>
        problem(),
      )
    case 'modes':
      return explainModes(expected.modes, call.modes)
    case 'savepoint':
      return [
        `name: expected ${showValue(expected.savepoint ?? expected.endOf?.nameUsed)}, received ${showValue(call.savepoint)}`,
      ]
    case 'prepared':
      return [`it must be run through the statement prepared for ${expected.preparedBy}`]
    default:
      return explainPlace(plan, expected, call)
  }
}

export function explainModes(wanted: TransactionModes = {}, given: TransactionModes = {}): string[] {
  const actual = { isolationLevel: given.isolationLevel ?? 'default', readOnly: given.readOnly ?? false }
  const show = (value: unknown): string => (value === 'default' ? 'none' : showValue(value))
  return (['isolationLevel', 'readOnly'] as const)
    .filter((key) => wanted[key] !== undefined && wanted[key] !== actual[key])
    .map((key) => `${key}: expected ${show(wanted[key])}, received ${show(actual[key])}`)
}

export function explainObstacle<T>(obstacle: Obstacle<T>, timesMet: number): string {
  switch (obstacle.reason) {
    case 'used up':
      return `it has already been met ${count(timesMet, 'time')}, which is all that it allows`
    case 'passed':
      return 'it is too late for it: a later expectation has been met'
    case 'waiting':
      return `it is too early for it: it waits for ${obstacle.other}`
    case 'interrupted':
      return `it must come immediately after ${obstacle.other}`
    case 'reserved':
      return `the very next call must be ${obstacle.other}`
  }
}

export function divergenceOf({ pattern }: Expected, { statement }: ReceivedCall): Divergence | undefined {
  if (!pattern || !statement) return undefined
  return pattern.fragment ? findDivergence(pattern.fragment, statement.tokens) : pattern.diverge?.(statement)
}

export function patternMatches({ pattern }: Expected, { statement, args }: ReceivedCall): boolean {
  return statement !== undefined && pattern?.test(statement, args) === true
}

function explainKind(expected: Expected, call: ReceivedCall): string[] {
  if (!patternMatches(expected, call)) return []
  if (expected.kind === 'prepare')
    return ['the SQL matches, but it was not prepared first; ORMs send no prepare']
  if (!call.isStatement)
    return [
      `the SQL matches, but this is ${call.kind === 'ping' ? 'a ping' : 'transaction control'}, not a statement`,
    ]
  if (call.statement?.type.isQuery && call.statement.type.writes)
    return ['the SQL matches, but it is a write, and a query that starts at FROM is a read: use expectExec']
  return call.statement?.type.isQuery
    ? ['the SQL matches, but it is a read: declare it with expectQuery']
    : ['the SQL matches, but it is a write that returns no rows: declare it with expectExec']
}

function explainSql(expected: Expected, call: ReceivedCall): string[] {
  const statement = call.statement as Statement
  const source = expected.pattern?.source
  const divergence = divergenceOf(expected, call)
  if (!divergence || typeof source !== 'string') {
    const verdict = expected.pattern?.test(statement, call.args)
    if (typeof verdict === 'string') return [`the pattern could not decide: ${shorten(verdict, 300)}`]
    const isNear = types.isRegExp(source) && matchesAsRegExp(source.source, statement, true)
    return [
      `the SQL does not match${isNear ? '; a RegExp sees letter case and quotes, which a string does not' : ''}`,
    ]
  }
  const { wanted, found, matched } = divergence
  const wantedText = shorten(source.slice(wanted.start, wanted.end), 80)
  const foundText = found && shorten(statement.sql.slice(found.start, found.end), 80)
  const difference =
    matched === 0
      ? `the SQL has no ${wantedText}${expected.pattern?.fragment?.runs[0]?.[0] === wanted ? '' : ' at that point'}`
      : foundText === undefined
        ? `the SQL ends where the pattern goes on with ${wantedText}`
        : `the SQL has ${foundText} where the pattern has ${wanted.word === ';' ? 'its end' : wantedText}`
  if (wanted.type !== 'placeholder' && found?.type === 'placeholder') {
    return [
      difference,
      'values are bound, so write ? in the pattern and check them with withArgs or withNamedArgs',
    ]
  }
  const looksLikeRegExp = /[\\^$*+?[(|]/.test(source.replace(/\.\.\.| \?/g, ''))
  if (looksLikeRegExp && matchesAsRegExp(source, statement, false))
    return [
      difference,
      "it would match as a regular expression: pass a RegExp, or set queryMatcher: 'regexp'",
    ]
  if (/\.[*+]/.test(source) && matchesAsRegExp(source, statement, true))
    return [
      difference,
      'a string is a fragment of SQL, not a regular expression: write ... for any run of tokens',
    ]
  return found?.word === '(' ? [difference, `to pass over it, write ... before ${wantedText}`] : [difference]
}

function matchesAsRegExp(source: string, statement: Statement, withoutQuotes: boolean): boolean {
  const collapsed = withoutQuotes
    ? statement.collapsed.replace(/["`](?:public|main)["`]\.|["`]/g, '')
    : statement.collapsed
  const text = source.replace(/\s+/g, ' ').trim()
  // The hint is not worth a search that could take for ever.
  const repeats = text.match(/[*+{]/g)?.length ?? 0
  if (/\)[*+{]/.test(text)) return false
  if (collapsed.length ** Math.max(1, repeats) > 1e9) return false
  try {
    return new RegExp(text, 'i').test(collapsed)
  } catch {
    return false
  }
}

// In free order a loose pattern can take the call that another expectation was meant for.
function explainTaken(plan: Plan, { takenBy }: Expected): string[] {
  if (!takenBy) return []
  const other = plan.all.find(
    (candidate) => candidate.isPending && !findMismatch(plan, candidate, takenBy, {}),
  )
  const taken = `an earlier call took it: ${showListed(takenBy)}`
  if (!other) return [taken]
  return [
    taken,
    `that call also matches ${other}`,
    'if it was meant for that one, tell the two apart by their arguments or longer patterns',
  ]
}

function explainPlace(plan: Plan, expected: Expected, call: ReceivedCall): string[] {
  const obstacle = plan.graph.obstacleTo(expected.step)
  const misplacement = findMisplacement(plan, expected, call)
  const beginIsMissing =
    obstacle?.reason === 'waiting' && !expected.scope?.begins.some(({ step }) => step.count > 0)
  if (obstacle && (!misplacement || obstacle.reason !== 'waiting' || beginIsMissing)) {
    return [
      explainObstacle(obstacle, expected.step.count),
      ...(obstacle.reason === 'used up' ? explainTaken(plan, expected) : []),
    ]
  }
  const begin = expected.scope?.begins[0]?.place
  const transaction = `the transaction${begin ? ` begun at ${begin}` : ''}`
  switch (misplacement) {
    case 'outside':
      if (call.followsImplicitCommit) {
        return [
          `it is declared in ${transaction}, but MySQL committed that at call ${call.transaction?.committedEarlyBy?.number}`,
          'DDL and TRUNCATE commit, so no rollback undoes what follows them; if this is meant, add .outsideTransaction()',
        ]
      }
      return [
        `it is declared in ${transaction}, but ran outside that transaction, on another connection`,
        'use the transaction (trx) in place of the client (db); if this is meant, add .outsideTransaction()',
        ...(call.statement?.dialect === 'sqlite'
          ? ['on SQLite it takes a second client: one has a single connection, and would hang']
          : []),
      ]
    case 'in another':
      return [
        `it is declared in ${transaction}, but ran in another transaction`,
        "a transaction's first statement settles which block it is, so give those different arguments",
      ]
    default:
      return [
        `it is declared outside any transaction, but ran in the one begun by call ${call.transaction?.openedBy.number}`,
      ]
  }
}
