import type { CallSite } from '../call-site.ts'
import type { ReceivedCall } from './received-call.ts'
import type { Holder } from './stalls.ts'
import type { Transaction } from './transaction.ts'

/** What a connection is doing. */
export interface Occupation extends Holder {
  readonly transaction: Transaction | undefined
  readonly openStream: ReceivedCall | undefined
  readonly lastCall: ReceivedCall | undefined
}

/** A connection that has been checked out of its pool. */
export interface Loan {
  readonly connection: Occupation
  /** The stack that took it, where that was worth its cost. */
  readonly site: CallSite | undefined
  /** The run's clock at that time. */
  readonly takenAt: number
}
