import type { Answer } from '../answers/answer.ts'
import type { DatabaseFailure } from '../answers/db-error.ts'
import type { Dialect } from '../sql/dialect.ts'
import type { TransactionModes } from '../sql/transaction-control.ts'
import { type Incoming, joinModes } from './incoming.ts'
import type { Transaction } from './transaction.ts'

/** What a database would know about one connection: its transaction, its savepoints, and what has gone wrong. */
export class ConnectionState {
  readonly #dialect: Dialect
  readonly #abortsOnError: boolean
  #savepoints: string[] = []
  #rolledBackTo: string | undefined = undefined
  /** A transaction that a failure has ended, and that the ORM may yet roll back. */
  #broken: Transaction | undefined = undefined
  #nextModes: TransactionModes | undefined = undefined
  transaction: Transaction | undefined = undefined
  lost = false

  constructor(dialect: Dialect, survivesErrors: boolean) {
    this.#dialect = dialect
    this.#abortsOnError = dialect === 'postgres' && !survivesErrors
  }

  /** Tells a call what its connection's past means for it. */
  receive(call: Incoming): void {
    call.transaction = this.transaction
    if (call.isConnectionEvent) return
    const unwinds = call.kind === 'rollback' || (this.lost && call.kind === 'rollbackTo')
    if (call.kind === 'begin') {
      call.transaction = undefined
      call.modes = joinModes(this.#nextModes, call.modes)
    } else if (this.#broken && (unwinds || this.lost)) {
      call.transaction = this.#broken
      call.implied = unwinds
    } else if (call.kind === 'release' && this.#rolledBackTo === call.savepoint?.toLowerCase()) {
      call.implied = true
      call.releasesInnerSavepoint = this.#savepoints.length > 1
    }
    if (!this.lost) this.#broken = undefined
    if (!call.setsModes) this.#nextModes = undefined
    this.#rolledBackTo = undefined
  }

  /** Applies `SET TRANSACTION`. Before a begin, PostgreSQL ignores it. */
  setModes({ modes }: Incoming): void {
    if (this.transaction) this.transaction.modes = joinModes(this.transaction.modes, modes)
    else if (this.#dialect !== 'postgres') this.#nextModes = joinModes(this.#nextModes, modes)
  }

  /** What the database would say to this call whatever the test has declared. */
  forcedFailure({ kind, savepoint, isConnectionEvent }: Incoming): DatabaseFailure | undefined {
    if (this.lost) return kind === 'close' || kind === 'connect' ? undefined : { kind: 'connectionClosed' }
    if (isConnectionEvent || kind === 'commit' || kind === 'rollback') return undefined
    if (this.transaction?.aborted && kind !== 'rollbackTo') return { kind: 'transactionAborted' }
    const isUnknown = (kind === 'release' || kind === 'rollbackTo') && this.#indexOf(savepoint) < 0
    return isUnknown ? { kind: 'unknownSavepoint', savepoint } : undefined
  }

  succeed(call: Incoming, answer: Answer): void {
    switch (call.kind) {
      case 'begin':
        this.transaction = call.transaction
        break
      case 'commit':
        if (this.transaction) this.transaction.committed = !answer.rolledBack && !this.transaction.undone
        this.end()
        break
      case 'rollback':
        this.end()
        break
      case 'savepoint':
        this.#savepoints.push(call.savepoint?.toLowerCase() ?? '')
        break
      case 'release':
        this.#savepoints.length = Math.max(0, this.#indexOf(call.savepoint))
        break
      case 'rollbackTo':
        this.#savepoints.length = this.#indexOf(call.savepoint) + 1
        this.#rolledBackTo = call.savepoint?.toLowerCase()
        if (this.transaction) this.transaction.aborted = false
    }
  }

  fail(call: Incoming, failure: DatabaseFailure | undefined): void {
    if (failure && failure.kind !== 'recorded') this.#suffer(failure.kind)
    if (call.kind === 'begin') call.transaction?.peers.delete(call.transaction)
    else if (call.kind === 'rollback') this.end()
    else if (call.kind === 'commit') this.#break()
  }

  abort(): void {
    if (this.transaction && this.#abortsOnError) this.transaction.aborted = true
  }

  #suffer(kind: DatabaseFailure['kind']): void {
    if (kind === 'connectionLost' || kind === 'connectionRefused') {
      this.lost = true
      this.#break()
    } else if (this.#dialect === 'mysql' && (kind === 'deadlock' || kind === 'serializationFailure')) {
      if (this.transaction) this.transaction.undone = true
      this.#savepoints = []
    } else this.abort()
  }

  #break(): void {
    this.#broken = this.transaction ?? this.#broken
    this.end()
  }

  end(): void {
    this.transaction?.peers.delete(this.transaction)
    this.transaction = undefined
    this.#savepoints = []
  }

  #indexOf(savepoint: string | undefined): number {
    return this.#savepoints.lastIndexOf(savepoint?.toLowerCase() ?? '')
  }
}
