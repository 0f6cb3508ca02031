import type { Expected } from '../expectations/expected.ts'
import { Plan } from '../expectations/plan.ts'
import type { Call } from '../expectations/types.ts'
import type { Driver } from '../seam.ts'
import type { Incoming } from './incoming.ts'
import type { Route } from './route.ts'
import { Session } from './session.ts'
import type { Settings } from './settings.ts'
import type { AnswerSource } from './source.ts'
import type { Transaction } from './transaction.ts'

/** Everything that a mock knows about one test. `reset()` starts another. */
export class Run {
  readonly settings: Settings
  readonly plan: Plan
  readonly source: AnswerSource
  /** Every call seen. */
  readonly calls: Incoming[] = []
  /** What was thrown at the code under test, which may have caught it. */
  readonly failures: unknown[] = []
  /** The transactions that are open. */
  readonly transactions: Set<Transaction> = new Set()
  /** The connections on which the source has a transaction open. */
  readonly openAtSource: Set<Session> = new Set()
  /** Streams and prepared statements that have to be closed. */
  readonly unclosed: Map<Incoming, Expected> = new Map()
  /** Answers a call before any expectation is asked. The fault sweep uses it. */
  overrule: ((call: Incoming) => Route | undefined) | undefined = undefined
  /** The sweep has injected its fault, so the code is free to leave the declared path. */
  faulted = false
  /** Replaces the advice to declare a refused call. */
  advise:
    | ((call: Incoming, nearest: Expected | undefined, untimely: Expected | undefined) => string)
    | undefined = undefined
  #history: Call[] | undefined = undefined

  constructor(settings: Settings, source: AnswerSource) {
    this.settings = settings
    this.plan = new Plan(settings.ordered, settings.valueConverter)
    this.source = source
  }

  /** The calls as users see them. It is made when first asked for, and kept up from then on. */
  get history(): readonly Call[] {
    this.#history ??= this.calls.map(({ entry }) => entry)
    return this.#history
  }

  enter(call: Incoming): void {
    call.number = this.calls.push(call)
    this.#history?.push(call.entry)
  }

  openSession(driver: Driver): Session {
    return new Session(this, driver)
  }

  /** To be called when the test is over. */
  end(): void {
    for (const session of this.openAtSource) session.leave()
    this.openAtSource.clear()
  }

  remember<T>(failure: T): T {
    this.failures.push(failure)
    return failure
  }

  pending(): Expected[] {
    const own = this.plan.all.filter((expected) => expected.isPending)
    return this.source.inner ? [...own, ...this.source.inner.pending()] : own
  }
}
