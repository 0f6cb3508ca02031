import type { Answer } from '../answers/answer.ts'
import { messageOf } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import type { ValueConverter } from '../expectations/plan.ts'
import type { Call, CallKind } from '../expectations/types.ts'
import type { Request } from '../seam.ts'
import type { Dialect } from '../sql/dialect.ts'
import { readStatement, type Statement } from '../sql/statement.ts'
import { readIsolationLevel, type TransactionModes } from '../sql/transaction-control.ts'
import { copyValue } from '../values/copy.ts'
import type { Transaction } from './transaction.ts'

const INCOMING = Symbol.for('ts-sqlmock.incoming')

const TEXT_OF_METHOD: Partial<Record<CallKind, string>> = {
  begin: 'BEGIN',
  commit: 'COMMIT',
  rollback: 'ROLLBACK',
  savepoint: 'SAVEPOINT',
  release: 'RELEASE SAVEPOINT',
  rollbackTo: 'ROLLBACK TO SAVEPOINT',
}

/** A call as the engine sees it, from its arrival to its outcome. */
export class Incoming {
  readonly request: Request
  readonly statement: Statement | undefined
  readonly sql: string
  /** A copy, since the code may change its values later. */
  readonly args: readonly unknown[]
  readonly convertedArgs: readonly unknown[]
  readonly savepoint: string | undefined
  /** `SET TRANSACTION`, which belongs to a begin. */
  readonly setsModes: boolean
  kind: CallKind
  modes: TransactionModes | undefined
  modesMayFollow = false
  /** The transaction that its connection is in. */
  transaction: Transaction | undefined = undefined
  preparedBy: Expected | undefined = undefined
  /** It is one that only some ORMs send, and needs no expectation. */
  implied = false
  releasesInnerSavepoint = false
  /** Its place in the history, from 1. It is 0 for a call that passes unseen. */
  number = 0
  /** Whether its connection was in a transaction when it arrived. */
  inTransaction = false
  answer: Answer | undefined = undefined
  /** What it failed with, before an ORM could change its message. `thrown` has the driver's form. */
  failure: { error: unknown; message: string; thrown: unknown } | undefined = undefined
  /** How long the history was when it ended. */
  endedAt = 0
  /** The source's `progress` when it was sent. */
  sourceProgress: number | undefined = undefined
  #entry: Call | undefined = undefined

  constructor(request: Request, dialect: Dialect, convert: ValueConverter | undefined) {
    const statement = request.sql === undefined ? undefined : readStatement(request.sql, dialect)
    const control = request.kind ? undefined : statement?.control
    this.request = request
    this.statement = statement
    this.setsModes = control?.kind === 'setTransaction'
    this.kind =
      request.kind ??
      (control && control.kind !== 'setTransaction' ? control.kind : kindOfStatement(statement))
    this.savepoint = request.savepoint ?? control?.savepoint
    this.sql = request.sql ?? [TEXT_OF_METHOD[this.kind], this.savepoint].join(' ').trim()
    this.args = request.args?.map((value) => copyValue(value)) ?? []
    this.convertedArgs = convert ? this.args.map((value) => convert(value)) : this.args
    const isolationLevel = request.isolationLevel ? readIsolationLevel(request.isolationLevel) : undefined
    this.modes =
      this.isStatement && !control
        ? undefined
        : joinModes(control, { isolationLevel, readOnly: request.readOnly })
  }

  get isStatement(): boolean {
    return this.kind === 'query' || this.kind === 'exec'
  }

  get isConnectionEvent(): boolean {
    return this.kind === 'connect' || this.kind === 'prepare' || this.kind === 'ping' || this.kind === 'close'
  }

  /** How the history shows it. Most tests never ask. */
  get entry(): Call {
    const { kind, sql, args, inTransaction, failure } = this
    this.#entry ??= Object.defineProperty({ kind, sql, args, inTransaction }, INCOMING, { value: this })
    return failure ? Object.assign(this.#entry, { error: failure.thrown }) : this.#entry
  }

  fail(error: unknown, thrown: unknown): void {
    this.failure = { error, message: messageOf(error), thrown }
    if (this.#entry) Object.assign(this.#entry, { error: thrown })
  }
}

/** The engine's own record behind an entry of a history. */
export function incomingOf(call: Call): Incoming | undefined {
  return Reflect.get(call, INCOMING)
}

export function joinModes(
  first: TransactionModes | undefined,
  then: TransactionModes | undefined,
): TransactionModes | undefined {
  const isolationLevel = then?.isolationLevel ?? first?.isolationLevel
  const readOnly = then?.readOnly ?? first?.readOnly
  return isolationLevel === undefined && readOnly === undefined ? undefined : { isolationLevel, readOnly }
}

function kindOfStatement(statement: Statement | undefined): CallKind {
  return statement?.type.isQuery && !statement.type.writes ? 'query' : 'exec'
}
