import { messageOf, UnexpectedCallError, UnmetExpectationsError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { count, showValue } from '../values/show-value.ts'
import { showLoan } from './connections.ts'
import { indent, showCall } from './layout.ts'
import type { RunView } from './run-view.ts'

const MOST_LISTED = 20

/** Throws one error that lists everything wrong with a run. The stack starts at whoever called `caller`. */
export function verify(run: RunView, notes: readonly string[], caller: (...args: never[]) => unknown): void {
  const { failures } = run
  const pending = run.pending()
  const loans = run.settings.monitorConnections ? [...run.loans] : []
  const unclosed = run.unclosed.size > 0 ? [...run.unclosed].filter(([, { isRead }]) => !isRead?.()) : []
  if (failures.length + pending.length + run.transactions.size + unclosed.length + loans.length === 0) return

  const sections = [
    section(
      failures,
      (n) => `${count(n, 'call')} failed, even if the code caught the error`,
      messageOf,
      '\n\n',
    ),
    section(pending, (n) => `${count(n, 'expectation')} not met`, showPending),
    section(
      [...run.transactions],
      (n) => `${count(n, 'transaction')} left open`,
      (transaction) => {
        const begin = run.plan.bindings.get(transaction)?.begin
        return `begun by call ${transaction.openedBy.number}${begin ? `, as ${begin}` : ''}, with no commit or rollback`
      },
    ),
    section(loans, (n) => `${count(n, 'connection')} still checked out`, showLoan),
    section(
      unclosed,
      (n) => `${n} not closed`,
      ([call, { expected }]) =>
        `the ${call.kind === 'prepare' ? 'prepared statement' : 'stream'} of call ${call.outcome.number}: ${showCall(call, 120)}\n  for ${expected}`,
    ),
  ].flat()
  const headline = sections.map(({ title }) => title.replace(/, even.*/, '')).join(', ')
  const advice = [...notes]
  if (run.calls.length === 0 && failures.length + loans.length === 0)
    advice.unshift(
      'No call reached this mock. Is the code under test awaited, and is its client made for this mock?',
    )
  const body = sections.map(({ title, text }) => `${title}:\n\n${indent(text, '  ')}`)
  const error = new UnmetExpectationsError(
    [`expectations were not met (${headline})`, ...body, ...advice].join('\n\n'),
  )
  const withDiff = failures.find((failure) => failure instanceof UnexpectedCallError && 'actual' in failure)
  if (withDiff instanceof UnexpectedCallError)
    Object.assign(error, { expected: withDiff.expected, actual: withDiff.actual })
  Error.captureStackTrace(error, caller)
  throw error
}

function section<T>(
  items: readonly T[],
  title: (count: number) => string,
  show: (item: T) => string,
  separator = '\n',
): { title: string; text: string }[] {
  if (items.length === 0) return []
  const more = items.length > MOST_LISTED ? [`… and ${items.length - MOST_LISTED} more`] : []
  return [
    { title: title(items.length), text: [...items.slice(0, MOST_LISTED).map(show), ...more].join(separator) },
  ]
}

function showPending(expected: Expected): string {
  const { args, namedArgs, step } = expected
  const values = namedArgs ? Object.fromEntries(namedArgs) : args?.length ? args : undefined
  const facts = [
    values && `with ${showValue(values)}`,
    step.min > 1 && `met ${step.count} of ${step.min} times`,
  ]
  return [`${expected}`, ...facts.filter(Boolean)].join('\n  ')
}
