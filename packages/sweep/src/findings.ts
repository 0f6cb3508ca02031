import { type Call, registerErrorClass, SqlMockError } from '@ts-sqlmock/core'

/** What can be wrong with the way that code handles a failing call. */
export type Problem = 'swallowed' | 'committed' | 'left-open' | 'leaked' | 'partial-write' | 'hung'

/** A call whose failure the code mishandles. */
export interface Finding {
  call: Call
  problem: Problem
}

/** What `sweepFaults` throws when it finds problems. */
export class FaultSweepError extends SqlMockError {
  declare findings: Finding[]
}

registerErrorClass(FaultSweepError, 'FaultSweepError')

export const WHY: Readonly<Record<Problem, string>> = {
  swallowed:
    'the scenario succeeded without repeating the call, or a write that its failure undid, so its caller cannot know that it failed',
  committed: 'the transaction went on to commit without the call, so only a part of its work is saved',
  'left-open': 'a transaction never ended, so it keeps its connection and its locks',
  leaked: 'a connection was never given back, so each such failure shrinks the pool; release it in a finally',
  'partial-write':
    'an earlier write stays committed and this one was never made; put both in one transaction',
  hung: 'the scenario did not settle, so its caller would wait for ever; raise timeoutMs if it is only slow',
}
