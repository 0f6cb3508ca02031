import type { TransactionModes } from '../sql/transaction-control.ts'
import type { Outcome } from './outcome.ts'

/** A transaction that the code under test has begun. */
export class Transaction {
  /** All open transactions of the mock, this one too while it lasts. */
  readonly peers: Set<Transaction>
  /** No begin of its own opened it, but a text of several statements, a savepoint or the server. */
  readonly isImplicit: boolean
  /** The call that opened it. */
  openedBy: Outcome
  modes: TransactionModes | undefined
  /** Whether nothing but `SET TRANSACTION` has followed its begin. */
  isFresh = true
  /** Whether a statement has taken its snapshot. */
  hasQueried = false
  /** With autocommit off, MySQL has yet to start it: nothing has been read or written. */
  isDormant = false
  /** PostgreSQL refuses everything until a rollback. */
  aborted = false
  /** MySQL has already rolled it back, as it does after a deadlock. */
  undone = false
  committed = false
  /** The statement at which MySQL committed it. The code still takes it to be open. */
  committedEarlyBy: Outcome | undefined = undefined
  /** The run's clock when its connection went back to a pool that has others, with it still open. */
  givenBackAt: number | undefined = undefined

  constructor(
    peers: Set<Transaction>,
    openedBy: Outcome,
    modes: TransactionModes | undefined,
    isImplicit: boolean,
  ) {
    this.peers = peers
    this.openedBy = openedBy
    this.modes = modes
    this.isImplicit = isImplicit
  }
}
