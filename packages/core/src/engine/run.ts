import type { Expected } from '../expectations/expected.ts'
import { Plan } from '../expectations/plan.ts'
import { nextTurn } from '../real-time.ts'
import type { Advise, RunView, Unclosed } from '../report/run-view.ts'
import type { Call } from '../server/call.ts'
import type { Loan } from '../server/loan.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Transaction } from '../server/transaction.ts'
import type { Feature, FeatureMaker } from './feature.ts'
import type { Settings } from './settings.ts'

const CALLS_PER_TURN = 200

/** Everything that a mock knows about one test. `reset()` starts another. */
export class Run implements RunView {
  readonly settings: Settings
  readonly plan: Plan
  readonly calls: ReceivedCall[] = []
  readonly failures: unknown[] = []
  readonly transactions: Set<Transaction> = new Set()
  readonly loans: Set<Loan> = new Set()
  readonly unclosed: Map<ReceivedCall, Unclosed> = new Map()
  /** What has to be undone when the test is over. */
  readonly leftovers: Set<{ leave(): void }> = new Set()
  /** What may explain a failed verification. */
  readonly notes: Set<string> = new Set()
  readonly features: readonly Feature[]
  /** The feature that stands behind the expectations. */
  readonly answerer: Feature | undefined
  clock = 0
  /** How long the history was at the last failure. */
  lastFailureAt = -1
  isOver = false
  #history: Call[] | undefined = undefined
  #pause: Promise<void> | undefined = undefined

  constructor(settings: Settings, makers: readonly FeatureMaker[]) {
    this.settings = settings
    this.plan = new Plan(settings.ordered, settings.valueConverter)
    this.features = makers.map((make) => make(this))
    this.answerer = this.features.find((feature) => feature.answer)
  }

  /** The calls as users see them. It is made when first asked for, and kept up from then on. */
  get history(): readonly Call[] {
    this.#history ??= this.calls.map(({ entry }) => entry)
    return this.#history
  }

  get advise(): Advise | undefined {
    return this.features.find((feature) => feature.advise)?.advise
  }

  /** Now and then all answers wait for one turn of the event loop, so that a loop of calls cannot starve a timer. */
  get pause(): Promise<void> | undefined {
    if (this.clock % CALLS_PER_TURN === 0) {
      this.#pause ??= nextTurn().then(() => {
        this.#pause = undefined
      })
    }
    return this.#pause
  }

  enter(call: ReceivedCall): void {
    call.outcome.number = this.calls.push(call)
    this.#history?.push(call.entry)
  }

  end(): void {
    this.isOver = true
    for (const leftover of this.leftovers) leftover.leave()
    this.leftovers.clear()
    for (const feature of this.features) feature.end?.()
  }

  remember<T>(failure: T): T {
    this.failures.push(failure)
    this.lastFailureAt = this.calls.length
    return failure
  }

  pending(): Expected[] {
    const own = this.plan.all.filter((expected) => expected.isPending)
    return this.features.length === 0
      ? own
      : own.concat(...this.features.map((item) => item.pending?.() ?? []))
  }
}
