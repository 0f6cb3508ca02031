import { messageOf } from '../errors.ts'
import type { Dialect } from '../sql/dialect.ts'
import { readStatement, type Statement } from '../sql/statement.ts'
import { joinModes, readIsolationLevel, type TransactionModes } from '../sql/transaction-control.ts'
import { copyValue } from '../values/copy.ts'
import type { Call, CallKind } from './call.ts'
import { Outcome } from './outcome.ts'
import type { Front, Request } from './request.ts'
import type { Transaction } from './transaction.ts'

const RECEIVED = Symbol.for('ts-sqlmock.receivedCall')

const TEXT_OF_METHOD: Partial<Record<CallKind, string>> = {
  begin: 'BEGIN',
  commit: 'COMMIT',
  rollback: 'ROLLBACK',
  savepoint: 'SAVEPOINT',
  release: 'RELEASE SAVEPOINT',
  rollbackTo: 'ROLLBACK TO SAVEPOINT',
}

/** What a connection's past means for a call. */
export interface Situation {
  /** The transaction that the code takes the call to be in. For a begin, the one that it would open. */
  transaction: Transaction | undefined
  /** Whether the server has the connection in a transaction. */
  inTransaction: boolean
  /** Only some ORMs send it: a rollback after a failed commit, or a release after a rollback to that savepoint. */
  isOptional: boolean
  releasesInnerSavepoint: boolean
}

/** The connection that a call arrives on. */
export interface Receiver {
  readonly dialect: Dialect
  readonly front: Front
  readonly convert: ((value: unknown) => unknown) | undefined
  /** Whether `SET TRANSACTION` may follow a begin. */
  readonly modesMayFollow: boolean
  /** The modes that have been set for the next transaction. */
  readonly nextModes: TransactionModes | undefined
  situate(call: ReceivedCall): Situation
}

/** A call as it arrived. Only its `outcome` changes. */
export class ReceivedCall {
  readonly request: Request
  readonly front: Front
  readonly statement: Statement | undefined
  readonly kind: CallKind
  readonly sql: string
  /** A copy, since the code may change its values later. */
  readonly args: readonly unknown[]
  readonly convertedArgs: readonly unknown[]
  readonly savepoint: string | undefined
  /** `SET TRANSACTION`, which belongs to a begin. */
  readonly setsModes: boolean
  readonly modes: TransactionModes | undefined
  readonly modesMayFollow: boolean
  /** The run's clock when the code sent it, which may be before its connection was free. */
  readonly sentAt: number
  readonly transaction: Transaction | undefined
  readonly inTransaction: boolean
  readonly isOptional: boolean
  readonly releasesInnerSavepoint: boolean
  readonly outcome: Outcome
  readonly alias: ReceivedCall | undefined
  #entry: Call | undefined = undefined

  /** A statement within a longer text shares the `outcome` of that text. */
  constructor(request: Request, receiver: Receiver, sentAt = 0, outcome: Outcome = new Outcome()) {
    const { dialect, convert } = receiver
    const statement = request.sql === undefined ? undefined : readStatement(request.sql, dialect)
    const control = request.kind ? undefined : statement?.control
    this.request = request
    this.front = receiver.front
    this.statement = statement
    this.setsModes = control?.kind === 'setTransaction'
    this.kind =
      request.kind ??
      (control && control.kind !== 'setTransaction' ? control.kind : kindOfStatement(statement))
    this.savepoint = request.savepoint ?? control?.savepoint
    this.sql = request.sql ?? [TEXT_OF_METHOD[this.kind], this.savepoint].join(' ').trim()
    this.args = request.args?.map((value) => copyValue(value)) ?? []
    this.convertedArgs = convert ? this.args.map((value) => convert(value)) : this.args
    const own = this.isStatement && !control ? undefined : joinModes(control, modesOfMethod(request))
    this.modes = this.kind === 'begin' ? joinModes(receiver.nextModes, own) : own
    this.modesMayFollow = receiver.modesMayFollow
    this.sentAt = sentAt
    this.outcome = outcome
    const situation = receiver.situate(this)
    this.transaction = situation.transaction
    this.inTransaction = situation.inTransaction
    this.isOptional = situation.isOptional
    this.releasesInnerSavepoint = situation.releasesInnerSavepoint
    this.alias =
      request.alias &&
      new ReceivedCall({ ...request, ...request.alias, alias: undefined }, receiver, sentAt, outcome)
  }

  get isStatement(): boolean {
    return this.kind === 'query' || this.kind === 'exec'
  }

  get isConnectionEvent(): boolean {
    return this.kind === 'connect' || this.kind === 'prepare' || this.kind === 'ping' || this.kind === 'close'
  }

  /** Whether it is a text of several statements that the server runs one by one. */
  get isScript(): boolean {
    return this.isStatement && this.statement?.isScript === true
  }

  /** Whether it is a write or read that runs outside its transaction, because MySQL has committed that. */
  get followsImplicitCommit(): boolean {
    return (
      this.isStatement &&
      !this.inTransaction &&
      this.transaction?.committedEarlyBy !== undefined &&
      this.statement?.commitsImplicitly === false
    )
  }

  /** How the history shows it. Most tests never ask. */
  get entry(): Call {
    const { kind, sql, args, inTransaction } = this
    const { failure } = this.outcome
    this.#entry ??= Object.defineProperty({ kind, sql, args, inTransaction }, RECEIVED, { value: this })
    return failure ? Object.assign(this.#entry, { error: failure.thrown }) : this.#entry
  }

  fail(error: unknown, thrown: unknown): void {
    this.outcome.failure = { error, message: messageOf(error), thrown }
    if (this.#entry) Object.assign(this.#entry, { error: thrown })
  }
}

/** The engine's own record behind an entry of a history. */
export function receivedCallOf(call: Call): ReceivedCall | undefined {
  return Reflect.get(call, RECEIVED)
}

function modesOfMethod({ isolationLevel, readOnly }: Request): TransactionModes {
  return { isolationLevel: isolationLevel ? readIsolationLevel(isolationLevel) : undefined, readOnly }
}

function kindOfStatement(statement: Statement | undefined): CallKind {
  return statement?.type.isQuery && !statement.type.writes ? 'query' : 'exec'
}
