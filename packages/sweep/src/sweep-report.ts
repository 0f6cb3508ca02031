import {
  count,
  firstLine,
  labelled,
  messageOf,
  shorten,
  showCall,
  showListed,
  toLiteral,
} from '@ts-sqlmock/core'
import { FaultSweepError, type Problem, WHY } from './findings.ts'
import type { Trial } from './judge.ts'

const MOST_CALLS = 6
const MOST_TRIALS = 20

export function sweepError(
  bad: readonly { trial: Trial; problems: Problem[] }[],
  faults: number,
): FaultSweepError {
  const findings = bad.flatMap(({ trial, problems }) =>
    problems.map((problem) => ({ call: trial.failed.entry, problem })),
  )
  const paragraphs = [
    `the code mishandles ${bad.length} of ${count(faults, 'fault')}`,
    ...bad.slice(0, MOST_TRIALS).map(({ trial, problems }) => describe(trial, problems).join('\n')),
    ...(bad.length > MOST_TRIALS ? [`… and ${bad.length - MOST_TRIALS} more`] : []),
    `If this is meant, give sweepFaults() allow: ${toLiteral([...new Set(findings.map(({ problem }) => problem))])}.`,
  ]
  return Object.assign(new FaultSweepError(paragraphs.join('\n\n')), { findings })
}

function describe({ failed, calls, outcome }: Trial, problems: readonly Problem[]): string[] {
  const later = calls.slice(failed.outcome.number)
  const ending =
    outcome.state === 'rejected'
      ? `the scenario threw: ${shorten(firstLine(messageOf(outcome.error)), 120)}`
      : `the scenario ${outcome.state === 'hung' ? 'did not settle' : 'succeeded'}`
  const more = later.length > MOST_CALLS ? [`… ${later.length - MOST_CALLS} more`] : []
  return [
    `when call ${failed.outcome.number} fails: ${showCall(failed, 200)}`,
    ...labelled('then', [...later.slice(0, MOST_CALLS).map(showListed), ...more, ending]),
    ...labelled(
      'problem',
      problems.map((problem) => `${problem}: ${WHY[problem]}`),
    ),
  ]
}
