import {
  type Feature,
  type Imposed,
  NO_ROWS,
  type ReceivedCall,
  type RunView,
  SUCCESS,
} from '@ts-sqlmock/core'
import type { SameCall } from './same-call.ts'

const NO_ANSWER: Imposed = { to: 'answer', answer: new Promise(() => {}) }
const MOST_EXTRA_CALLS = 2000

/** Fails one call of a run, and answers all that follow as the successful run did. */
export class Fault implements Feature {
  readonly name = 'sweepFaults()'
  /** The call that was made to fail. */
  call: ReceivedCall | undefined = undefined
  readonly #run: RunView
  readonly #baseline: readonly ReceivedCall[]
  readonly #target: ReceivedCall
  readonly #same: SameCall
  readonly #error: object
  readonly #onRunaway: () => void
  /** Where in the successful run the code seems to be. */
  #cursor: number
  #lastBegin = 0

  constructor(
    run: RunView,
    baseline: readonly ReceivedCall[],
    target: ReceivedCall,
    same: SameCall,
    error: object,
    onRunaway: () => void,
  ) {
    this.#run = run
    this.#baseline = baseline
    this.#target = target
    this.#same = same
    this.#error = error
    this.#onRunaway = onRunaway
    this.#cursor = baseline.indexOf(target)
  }

  overrule(call: ReceivedCall): Imposed | undefined {
    return this.call ? this.#afterFault(call) : this.#beforeFault(call)
  }

  /** After the fault the code is free to leave the declared path. */
  verify(): { isWaived: boolean } {
    return { isWaived: this.call !== undefined }
  }

  #beforeFault(call: ReceivedCall): Imposed | undefined {
    const twin = this.#baseline[this.#run.calls.length]
    const mayPassUnseen =
      call.setsModes || call.request.fallback !== undefined || call.statement?.isPing === true
    if (call.kind !== twin?.kind || (mayPassUnseen && call.sql !== twin.sql)) return undefined
    this.#same.compare(twin, call)
    if (call.kind === 'begin') this.#lastBegin = this.#run.calls.length
    if (twin !== this.#target) return undefined
    this.call = call
    return { to: 'error', error: this.#error }
  }

  #afterFault(call: ReceivedCall): Imposed {
    // A loop that never yields to a timer would otherwise hang the sweep itself.
    if (this.#run.calls.length > 10 * this.#baseline.length + MOST_EXTRA_CALLS) {
      this.#onRunaway()
      return NO_ANSWER
    }
    if (call.kind === 'rollback' || (call.kind === 'begin' && this.call?.kind === 'commit'))
      this.#cursor = this.#lastBegin
    if (!call.isStatement || call.setsModes) return { to: 'answer', answer: SUCCESS }
    const twin = this.#findTwin(call)?.outcome
    if (twin?.failure) return { to: 'error', error: twin.failure.error }
    const empty = call.statement?.type.returnsRows === 'yes' ? { ...SUCCESS, resultSets: [NO_ROWS] } : SUCCESS
    return { to: 'answer', answer: twin?.answer ?? call.request.fallback ?? empty }
  }

  #findTwin(call: ReceivedCall): ReceivedCall | undefined {
    const baseline = this.#baseline
    for (const exactly of [true, false]) {
      for (let step = 0; step < baseline.length; step++) {
        const at = (this.#cursor + step) % baseline.length
        if (!this.#same.test(baseline[at] as ReceivedCall, call, exactly)) continue
        this.#cursor = at + 1
        return baseline[at]
      }
    }
    return undefined
  }
}
