import { type CallSite, captureCaller } from '../call-site.ts'
import type { SqlMockError } from '../errors.ts'
import { stalledByPool } from '../report/connections.ts'
import type { Loan } from '../server/loan.ts'
import type { Request } from '../server/request.ts'
import { watchForStall } from '../server/stalls.ts'
import type { Connection } from './connection.ts'
import type { Run } from './run.ts'
import { Session } from './session.ts'
import { DEFAULT_STALL_MS } from './settings.ts'
import type { Target } from './target.ts'

interface OwnLoan extends Loan {
  readonly connection: Connection
  readonly run: Run | undefined
}

/** Who asks for a connection: the test, and the place in its code. */
export interface Borrower {
  readonly run: Run | undefined
  readonly site: CallSite | undefined
  /** The run's clock when it began to wait, if it had to. */
  waitsSince?: number | undefined
}

/** Knows who holds the connections of one pool, ours or a driver's own, and fails a wait that would never end. */
export class PoolWatch {
  readonly #target: Target
  readonly #size: () => number
  readonly #connections: () => Connection[]
  readonly #loans = new Map<Connection, OwnLoan>()

  /** `connections` lists all that the pool has, where one may be at work before it is lent. */
  constructor(target: Target, size: () => number, connections?: () => Connection[]) {
    this.#connections = connections ?? (() => this.holders)
    this.#target = target
    this.#size = size
  }

  /** How many connections are out. */
  get count(): number {
    return this.#loans.size
  }

  /** The connections that tests which are over never gave back. They must not starve the later ones. */
  get leftovers(): Connection[] {
    return [...this.#loans.values()].filter(({ run }) => run?.isOver).map(({ connection }) => connection)
  }

  /** The connections that are out, leftovers aside. */
  get holders(): Connection[] {
    return this.#liveLoans().map(({ connection }) => connection)
  }

  /** Call as the code asks for a connection. A stack is costly, so it is kept where the code asks `byHand`. */
  borrower(byHand = false): Borrower {
    const run = this.#target.find()?.run
    return { run, site: byHand || run?.settings.monitorConnections ? captureCaller() : undefined }
  }

  lend(connection: Connection, { run, site, waitsSince }: Borrower): void {
    const loan = {
      connection,
      site,
      run,
      takenAt: waitsSince === undefined ? (run?.clock ?? 0) : waitsSince - 1,
    }
    connection.wantedSince = waitsSince
    this.#loans.set(connection, loan)
    run?.loans.add(loan)
  }

  /** Call as the code gives a connection back, or destroys it. False if it was not out. */
  takeBack(connection: Connection): boolean {
    const loan = this.#loans.get(connection)
    if (!loan) return false
    this.#loans.delete(connection)
    loan.run?.loans.delete(loan)
    const { transaction } = connection
    if (transaction?.peers.has(transaction) && this.#size() > 1) transaction.givenBackAt = loan.run?.clock
    return true
  }

  /**
   * Throws at once the refusal of a statement that would wait for the connection of the very transaction that it
   * is declared in: the code has used `db` for `trx`.
   */
  refuseEarly(request: Request): void {
    const run = this.#target.find()?.run
    const driver = this.holders[0]?.driver
    const session = run && driver && new Session(run, { ...driver, real: undefined, synchronous: true })
    if (session?.belongsToOpenTransaction(request)) session.send(request)
  }

  /**
   * Call when the code has to wait. Returns the function to call when the wait is over. `retry` is called now and
   * then, since a holder's test may have ended, which makes its connection a leftover.
   */
  wait(
    what: 'a connection' | 'the end',
    borrower: Borrower,
    fail: (error: SqlMockError) => void,
    retry?: () => void,
  ): () => void {
    const { run, site } = borrower
    borrower.waitsSince ??= run?.clock
    const stallMs = run?.settings.stallMs ?? DEFAULT_STALL_MS
    return watchForStall(
      stallMs,
      this.#connections,
      () => {
        const error = stalledByPool(what, site, this.#liveLoans(), this.#size(), stallMs)
        fail(run ? run.remember(error) : error)
      },
      retry,
    )
  }

  #liveLoans(): OwnLoan[] {
    return [...this.#loans.values()].filter(({ run }) => !run?.isOver)
  }
}
