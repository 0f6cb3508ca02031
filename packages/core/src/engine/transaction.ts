import type { Expected, Scope } from '../expectations/expected.ts'
import type { TransactionModes } from '../sql/transaction-control.ts'
import type { Incoming } from './incoming.ts'

/** A transaction that the code under test has begun. */
export class Transaction {
  readonly openedBy: Incoming
  /** All open transactions of the mock, this one too while it lasts. */
  readonly peers: Set<Transaction>
  /** How many calls had been refused when it began. */
  readonly earlierFailures: number
  /** The expectation that took its begin. It may change until the transaction is `settled`. */
  begin: Expected | undefined
  modes: TransactionModes | undefined
  settled = false
  /** Whether `SET TRANSACTION` can still add to its modes. */
  isFresh = true
  /** PostgreSQL refuses everything until a rollback. */
  aborted = false
  /** MySQL has already rolled it back, as it does after a deadlock. */
  undone = false
  committed = false

  constructor(
    openedBy: Incoming,
    begin: Expected | undefined,
    peers: Set<Transaction>,
    earlierFailures: number,
  ) {
    this.openedBy = openedBy
    this.begin = begin
    this.modes = openedBy.modes
    this.peers = peers.add(this)
    this.earlierFailures = earlierFailures
  }

  get scope(): Scope | undefined {
    return this.begin?.opens
  }
}
