import { messageOf, UnexpectedCallError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { differenceFrom } from '../expectations/match-args.ts'
import { findMismatch, findMisplacement } from '../expectations/match-call.ts'
import { argumentAt, type GivenValue, valuesNamed } from '../expectations/named-values.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { isThenable } from '../values/kinds.ts'
import { shorten } from '../values/show-value.ts'
import { isCurrentTime } from '../values/value-key.ts'
import { answerSkeleton } from './answer-skeleton.ts'
import { divergenceOf, explain, explainModes } from './explain.ts'
import { firstLine, indent, labelled, showListed, showReceived } from './layout.ts'
import { findNeighbours } from './nearest.ts'
import type { RunView } from './run-view.ts'
import { declarationOf } from './suggest.ts'

const EARLIER_CALLS = 5
const RANDOM_UUID = /^[\da-f]{8}-[\da-f]{4}-[47][\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/i
const CAUTIONS: readonly (readonly [concerns: (argument: unknown) => boolean, text: string])[] = [
  [
    isCurrentTime,
    'A time within a minute of now is left unchecked below. To check it, fake the clock and write it in.',
  ],
  [
    (value) => typeof value === 'string' && RANDOM_UUID.test(value),
    'If a UUID below is made anew in each run, write anyArg() or a valueRecorder in its place.',
  ],
]
const MERGED =
  "this may be several tests' findUnique calls, merged because they came in one tick; let each await a turn of its own first (setImmediate)"
/** Past this many refusals, a runaway loop is not worth a search through all expectations each time. */
const MOST_EXPLAINED = 50

/** The error for a call that nothing takes. `against` is a `never()`, or a begin whose modes never came. */
export function refusal(run: RunView, call: ReceivedCall, against?: Expected): UnexpectedCallError {
  const subject = `call ${call.outcome.number}`
  if (against) {
    const [headline, reasons] = against.forbidden
      ? [`${subject} matches an expectation that is declared never()`, []]
      : [
          `${subject} is in a transaction that was not begun as expected`,
          explainModes(against.modes, call.transaction?.modes),
        ]
    const comparison = [
      ...showReceived(call),
      ...labelled(against.forbidden ? 'never' : 'expected', [`${against}`, ...reasons]),
    ]
    return new UnexpectedCallError(paragraphs([headline], comparison, earlierCalls(run, call)))
  }
  if (run.failures.length >= MOST_EXPLAINED) {
    return new UnexpectedCallError(
      paragraphs([`${subject} is not expected, like many before it`], showReceived(call)),
    )
  }

  const { plan } = run
  const { nearest, isDue, untimely } = findNeighbours(plan, call)
  const mismatch = nearest && findMismatch(plan, nearest, call, {})
  const misplacement =
    nearest && !mismatch && nearest.isPending ? findMisplacement(plan, nearest, call) : undefined
  const headline =
    misplacement === 'outside' && (run.transactions.size > 0 || call.followsImplicitCommit)
      ? `${subject} ran outside its transaction`
      : isDue && plan.graph.strict
        ? `${subject} does not match the next expectation`
        : run.pending().length > 0
          ? `${subject} matches no expectation that is waiting`
          : `${subject} was not expected: ${plan.all.length > 0 ? 'all expectations were already met' : 'no expectations are declared'}`
  const describe = (label: string, expected: Expected | undefined): string[] =>
    expected ? labelled(label, [`${expected}`, ...explain(plan, expected, call)]) : []
  const comparison = [
    ...showReceived(call, nearest && divergenceOf(nearest, call)?.found?.start),
    ...describe(isDue && plan.graph.strict ? 'expected' : 'nearest', nearest),
    ...describe('matches', untimely),
    ...whyRolledBack(call),
    ...likelyCauses(run, call),
  ]
  const advice = run.advise?.(call, nearest, untimely) ?? suggestion(run, call, misplacement === 'outside')
  const error = new UnexpectedCallError(paragraphs([headline], comparison, earlierCalls(run, call), [advice]))
  if (nearest && mismatch === 'args') attachDiff(error, nearest, call)
  return error
}

/** The message for a call that matches an expectation whose answer does not suit it. */
export function unanswerable(call: ReceivedCall, expected: Expected, problem: string): string {
  const comparison = [...showReceived(call), ...labelled('expected', [`${expected}`])]
  return paragraphs([`call ${call.outcome.number} cannot be answered: ${problem}.`], comparison)
}

function paragraphs(...parts: string[][]): string {
  return parts.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')
}

function earlierCalls({ calls }: RunView, call: ReceivedCall): string[] {
  const end = call.outcome.number - 1
  const shown = calls.slice(Math.max(0, end - EARLIER_CALLS), end).map(showListed)
  return labelled('before it', end > EARLIER_CALLS ? [`… ${end - EARLIER_CALLS} more`, ...shown] : shown)
}

function whyRolledBack({ kind, request: { cause } }: ReceivedCall): string[] {
  if (kind !== 'rollback' && kind !== 'rollbackTo') return []
  if (cause !== undefined)
    return labelled('because', [`the code threw: ${shorten(firstLine(messageOf(cause)), 300)}`])
  return labelled('because', [
    'the code may have thrown in the transaction; expect the rollback to see its error',
  ])
}

function suggestion({ settings }: RunView, call: ReceivedCall, outside: boolean): string {
  const place = outside && call.isStatement ? '.outsideTransaction()' : ''
  const code = declarationOf(call, settings.queryMatcher, true, isCurrentTime) + place + answerSkeleton(call)
  const cautions = CAUTIONS.flatMap(([concerns, text]) =>
    call.args.some(concerns)
      ? `  ${text}

`
      : [],
  )
  return `${cautions.join('')}  To expect this call:\n${indent(code, '    ')}`
}

// Prisma merges findUnique calls of one tick into one `IN`, and sends that for whoever came first.
export function mayBeMerged({ isAmongConcurrentTests, sql = '' }: ReceivedCall['request']): boolean {
  return isAmongConcurrentTests === true && /\bIN \((?:\$\d+|\?|@P\d+),/.test(sql)
}

function likelyCauses({ transactions, advise }: RunView, call: ReceivedCall): string[] {
  const secondBegin = call.kind === 'begin' && transactions.size > 0
  const promise = call.args.findIndex(isThenable)
  const missing = call.args.indexOf(undefined)
  return labelled('note', [
    ...(secondBegin
      ? ['another transaction is open; to nest this one, begin it on that one (trx), not on the client (db)']
      : []),
    ...(secondBegin && !advise ? ['if the two are concurrent, declare them within inAnyOrder()'] : []),
    ...(mayBeMerged(call.request) ? [MERGED] : []),
    ...(promise >= 0 ? [`argument ${promise + 1} is a promise: the code may lack an await`] : []),
    ...(missing >= 0
      ? [`argument ${missing + 1} is undefined: the code may read a property that is not there`]
      : []),
  ])
}

// Values that match are shown as received, so that the runner's diff marks only the real differences.
function attachDiff(
  error: UnexpectedCallError,
  { args, namedArgs = [] }: Expected,
  call: ReceivedCall,
): void {
  const shown = (wanted: unknown, given: GivenValue): unknown =>
    differenceFrom(wanted, given, {}) ? wanted : given.value
  const named = namedArgs.map(([name, wanted]) => {
    const given = valuesNamed(name, call)
    const [first] = given
    const actual = given.length > 1 ? given.map(({ value }) => value) : first?.value
    return { name, actual, wanted: first ? shown(wanted, { ...first, value: actual }) : wanted }
  })
  const [expected, actual] = args
    ? [args.map((wanted, index) => shown(wanted, argumentAt(call, index))), call.convertedArgs]
    : (['wanted', 'actual'] as const).map((side) =>
        Object.fromEntries(named.map((item) => [item.name, item[side]])),
      )
  Object.assign(error, { expected, actual })
}
