import type { Expected } from '../expectations/expected.ts'
import type { QueryMatcher } from '../expectations/pattern.ts'
import type { Plan } from '../expectations/plan.ts'
import type { Loan } from '../server/loan.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Transaction } from '../server/transaction.ts'

export type Advise = (
  call: ReceivedCall,
  nearest: Expected | undefined,
  untimely: Expected | undefined,
) => string

export interface Unclosed {
  expected: Expected
  /** For rows that have all left the connection, whether their reader has finished with them. */
  isRead?: () => boolean
}

/** What reports and features may read of one test. */
export interface RunView {
  readonly settings: { readonly queryMatcher: QueryMatcher; readonly monitorConnections: boolean }
  readonly plan: Plan
  /** Every call seen. */
  readonly calls: readonly ReceivedCall[]
  /** What was thrown at the code under test, which may have caught it. */
  readonly failures: readonly unknown[]
  /** The transactions that are open. */
  readonly transactions: ReadonlySet<Transaction>
  /** The connections that are checked out. */
  readonly loans: ReadonlySet<Loan>
  /** Streams and prepared statements that have to be closed. */
  readonly unclosed: ReadonlyMap<ReceivedCall, Unclosed>
  /** Counts the calls that have been sent. */
  readonly clock: number
  readonly advise: Advise | undefined
  pending(): Expected[]
}
