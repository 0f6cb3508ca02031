import type { Answer, ResultSet } from '../answers/answer.ts'
import type { WriteOutcome } from '../answers/result.ts'
import { type CallSite, showCallSite } from '../call-site.ts'
import type { OrderGraph } from '../order/order-graph.ts'
import type { Step } from '../order/step.ts'
import type { Call, CallKind } from '../server/call.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { TransactionModes } from '../sql/transaction-control.ts'
import { quote } from '../values/literal.ts'
import { type CompiledPattern, showPattern } from './pattern.ts'
import type { Expectation } from './types.ts'

/** A declared transaction. Begins that overlap without a block around them share one. */
export interface Scope {
  begins: Expected[]
  ends: Expected[]
}

export const KIND_NAMES: Partial<Record<CallKind, string>> = {
  release: 'release savepoint',
  rollbackTo: 'rollback to savepoint',
}

/** Everything that was declared about one expectation. Users reach it through `handle`. */
export class Expected {
  readonly kind: CallKind
  readonly pattern: CompiledPattern | undefined
  /** Where it was declared, or what stands for that. */
  readonly site: CallSite | string
  readonly step: Step<Expected>
  /** Its place in the order of declaration. */
  readonly position: number
  handle: Expectation | undefined = undefined

  args: readonly unknown[] | undefined = undefined
  /** `args` are those of its query builder, until the test gives others. */
  hasBuilderArgs = false
  namedArgs: readonly (readonly [string, unknown])[] | undefined = undefined
  modes: TransactionModes | undefined = undefined
  savepoint: string | undefined = undefined
  /** For the end of a nested block, the savepoint that began it. */
  endOf: Expected | undefined = undefined
  /** For a savepoint, the name that the code gave it. */
  nameUsed: string | undefined = undefined
  preparedBy: Expected | undefined = undefined
  /** The transaction that it must run in. */
  scope: Scope | undefined = undefined
  /** For a begin, the transaction that it opens. */
  opens: Scope | undefined = undefined
  outside = false
  forbidden = false

  resultSets: readonly ResultSet[] | undefined = undefined
  result: WriteOutcome | undefined = undefined
  respond: ((call: Call) => unknown) | undefined = undefined
  /** An answer to give exactly as it is. */
  recorded: (() => Answer) | undefined = undefined
  error: object | undefined = undefined
  delayMs: number | undefined = undefined
  waitFor: PromiseLike<unknown> | undefined = undefined
  mustClose = false
  closeError: object | undefined = undefined
  /** The last call that it took. */
  takenBy: ReceivedCall | undefined = undefined
  /** Whether the index of candidates holds it. */
  listed = false

  constructor(
    kind: CallKind,
    pattern: CompiledPattern | undefined,
    site: CallSite | string,
    graph: OrderGraph<Expected>,
    position: number,
  ) {
    this.kind = kind
    this.pattern = pattern
    this.site = site
    this.position = position
    this.step = graph.add(this)
    this.step.offersAhead = kind === 'begin'
  }

  get hasAnswer(): boolean {
    return Boolean(this.resultSets ?? this.result ?? this.respond ?? this.error ?? this.recorded)
  }

  get isPending(): boolean {
    return this.step.count < this.step.min
  }

  /** Whether it is `anyTimes()` or `never()`. */
  get isOutsideOrder(): boolean {
    return this.step.standIn !== undefined
  }

  /** Of two that could take a call, the more specific does. */
  outranks(other: Expected): boolean {
    const difference =
      Number(this.forbidden) - Number(other.forbidden) ||
      Number(this.#checksValues) - Number(other.#checksValues) ||
      (this.pattern?.length ?? 0) - (other.pattern?.length ?? 0) ||
      other.position - this.position
    return difference > 0
  }

  get label(): string {
    const { isolationLevel, readOnly } = this.modes ?? {}
    return [
      KIND_NAMES[this.kind] ?? this.kind,
      this.pattern && showPattern(this.pattern.source),
      this.savepoint !== undefined && quote(this.savepoint),
      isolationLevel !== 'default' && isolationLevel,
      readOnly && 'read only',
    ]
      .filter(Boolean)
      .join(' ')
  }

  get place(): string {
    return typeof this.site === 'string' ? this.site : showCallSite(this.site)
  }

  toString(): string {
    const { place } = this
    return place ? `${this.label}   at ${place}` : this.label
  }

  get #checksValues(): boolean {
    return (this.args ?? this.namedArgs ?? this.modes ?? this.savepoint) !== undefined
  }
}
