import { type Edge, Step } from './step.ts'

/** Why a step cannot be taken now. */
export type Obstacle<T> =
  | { reason: 'used up' | 'passed' }
  /** `other` has yet to come; should have been the last; must be the next. */
  | { reason: 'waiting' | 'interrupted' | 'reserved'; other: T }

/** Is told of each step that may have become ready, so that a call need not look at the rest. */
export interface OfferSink<T> {
  offer(item: T): void
  clear(): void
}

const USED_UP = { reason: 'used up' } as const
const PASSED = { reason: 'passed' } as const

/**
 * The one model of order: steps joined by "after" and "immediately after".
 * Offers are a cheap superset of what is ready; `obstacleTo` has the last word.
 */
export class OrderGraph<T> {
  readonly #steps: Step<T>[] = []
  readonly #sink: OfferSink<T> | undefined
  #admitted = 0
  #strict: boolean
  #last: Step<T> | undefined = undefined

  constructor(strict: boolean, sink?: OfferSink<T>) {
    this.#strict = strict
    this.#sink = sink
  }

  get strict(): boolean {
    return this.#strict
  }

  set strict(strict: boolean) {
    this.#strict = strict
    this.#startOffersAgain()
  }

  inForce(edge: Edge<T>): boolean {
    return this.#strict || edge.kind !== 'strict'
  }

  add(item?: T): Step<T> {
    const step = new Step(item)
    this.#steps.push(step)
    return step
  }

  /** To be called when a step, its item or its edges change. Free until the step has seen a call. */
  changed(step: Step<T>): void {
    if (step.admitted) this.#startOffersAgain()
  }

  /** Takes a step out of the order of declaration, leaving a junction in its place. */
  detach(step: Step<T>): void {
    const standIn = this.add()
    const isExplicit = (edge: Edge<T>): boolean => edge.kind === 'explicit'
    standIn.earlier = step.earlier.filter((edge) => !isExplicit(edge))
    standIn.later = step.later.filter((edge) => !isExplicit(edge))
    for (const edge of standIn.earlier) edge.to = standIn
    for (const edge of standIn.later) edge.from = standIn
    step.earlier = step.earlier.filter(isExplicit)
    step.later = step.later.filter(isExplicit)
    step.standIn = standIn
    this.changed(step)
  }

  /** Offers what has been added since the last call. Waiting till now lets a declaration finish first. */
  admit(): void {
    const steps = this.#steps
    if (this.#admitted === steps.length) return
    const ready: Step<T>[] = []
    for (; this.#admitted < steps.length; this.#admitted++) {
      const step = steps[this.#admitted] as Step<T>
      step.admitted = true
      step.blockers = 0
      for (const edge of step.earlier) if (this.inForce(edge) && !edge.from.released) step.blockers++
      if (step.blockers === 0) ready.push(step)
    }
    this.#offer(ready)
  }

  obstacleTo(step: Step<T>): Obstacle<T> | undefined {
    if (step.count >= step.max) return USED_UP
    if (step.passed) return PASSED
    const unmet = this.#firstUnmetBefore(step)
    if (unmet) return { reason: 'waiting', other: unmet.item as T }
    const last = this.#last
    if (last === step) return undefined
    const before = step.immediatelyAfter
    if (before && before.count > 0 && before !== last)
      return { reason: 'interrupted', other: before.item as T }
    const due = last?.immediatelyBefore
    const reserved =
      last && due && due !== step && !step.standIn && last.count >= last.min && due.count < due.min
    return reserved ? { reason: 'reserved', other: due.item as T } : undefined
  }

  take(step: Step<T>): void {
    step.count++
    if (!step.standIn || step.immediatelyBefore) this.#last = step
    for (let passing: Step<T>[] | undefined, at: Step<T> | undefined = step; at; at = passing?.pop()) {
      for (const edge of at.earlier) {
        if (edge.from.passed || !this.inForce(edge)) continue
        edge.from.passed = true
        passing ??= []
        passing.push(edge.from)
      }
    }
    if (step.released || step.count < step.min || step.blockers > 0) return
    const ready: Step<T>[] = []
    this.#release(step, ready)
    this.#offer(ready)
  }

  /** Undoes one `take`, and says which step is then the last. Steps that it passed stay passed. */
  giveBack(step: Step<T>, last: Step<T> | undefined): void {
    step.count--
    this.#last = last
    if (step.item !== undefined) this.#sink?.offer(step.item)
  }

  get last(): Step<T> | undefined {
    return this.#last
  }

  set last(step: Step<T> | undefined) {
    this.#last = step
  }

  #firstUnmetBefore(step: Step<T>): Step<T> | undefined {
    let reached: Set<Step<T>> | undefined
    let unvisited: Step<T>[] | undefined
    for (let at: Step<T> | undefined = step; at; at = unvisited?.pop()) {
      for (const edge of at.earlier) {
        const { from } = edge
        if (!this.inForce(edge)) continue
        if (from.count < from.min) return from
        if (from.passed || this.#followsOnlyPassed(from) || reached?.has(from)) continue
        reached ??= new Set()
        unvisited ??= []
        reached.add(from)
        unvisited.push(from)
      }
    }
    return undefined
  }

  // The usual case in a chain, settled without allocating.
  #followsOnlyPassed(step: Step<T>): boolean {
    return step.count > 0 && step.earlier.every((edge) => edge.from.passed || !this.inForce(edge))
  }

  #offer(ready: Step<T>[]): void {
    for (const step of ready) {
      if (step.item !== undefined) this.#sink?.offer(step.item)
      if (step.count >= step.min || step.offersAhead) this.#release(step, ready)
    }
  }

  #release(step: Step<T>, ready: Step<T>[]): void {
    step.released = true
    for (const edge of step.later) {
      if (this.inForce(edge) && edge.to.admitted && --edge.to.blockers === 0) ready.push(edge.to)
    }
  }

  #startOffersAgain(): void {
    for (let index = 0; index < this.#admitted; index++) {
      const step = this.#steps[index] as Step<T>
      step.admitted = false
      step.released = false
    }
    this.#admitted = 0
    this.#sink?.clear()
  }
}
