import { linkExplicitly, type Obstacle, OrderGraph, type Step } from '@ts-sqlmock/core'

type Matches<T> = (item: T) => boolean

const MOST_TRIES = 200_000

/**
 * Assigns statements to the steps of an order. Where one statement fits several steps, the choice is
 * taken back if a later statement needs it to have been another.
 */
export class Readings<T> {
  readonly #graph = new OrderGraph<T>(true)
  readonly #steps = new Map<T, Step<T>>()
  /** The steps not taken whose earlier ones all are. */
  readonly #open = new Set<Step<T>>()
  readonly #statements: Matches<T>[] = []
  readonly #taken: Step<T>[] = []
  #hadChoice = false

  constructor(source: readonly Step<T>[]) {
    for (const { item } of source) this.#steps.set(item as T, this.#graph.add(item))
    const own = ({ item }: Step<T>): Step<T> => this.#steps.get(item as T) as Step<T>
    for (const step of source) {
      for (const { to } of step.later) linkExplicitly(own(step), own(to), step.immediatelyBefore === to)
      if (step.earlier.length === 0) this.#open.add(own(step))
    }
  }

  /** The item that takes the statement. If there is none, nothing changes. */
  take(matches: Matches<T>): T | undefined | 'too many' {
    const [step, rival] = this.#choices(matches)
    this.#statements.push(matches)
    if (step) {
      this.#hadChoice ||= rival !== undefined
      this.#advance(step)
      return step.item
    }
    const mayFit = this.#hadChoice && this.#couldAllFit(matches)
    const before = [...this.#taken]
    const found = mayFit && this.#search()
    if (found === true) return this.#taken.at(-1)?.item
    this.#statements.pop()
    if (mayFit) {
      while (this.#taken.length > 0) this.#retreat()
      for (const earlier of before) this.#advance(earlier)
    }
    return found || undefined
  }

  isPending(item: T): boolean {
    return this.#steps.get(item)?.count === 0
  }

  obstacleTo(item: T): Obstacle<T> | undefined {
    return this.#graph.obstacleTo(this.#steps.get(item) as Step<T>)
  }

  ready(): T[] {
    return this.#choices(() => true).map(({ item }) => item as T)
  }

  #choices(matches: Matches<T>): Step<T>[] {
    return [...this.#open].filter((step) => !this.#graph.obstacleTo(step) && matches(step.item as T))
  }

  // Spares the search for a statement that nothing matches, or that has come once too often.
  #couldAllFit(matches: Matches<T>): boolean {
    const items = [...this.#steps.keys()]
    const fitting = new Set(items.filter(matches))
    if (fitting.size === 0 || [...fitting].some((item) => this.isPending(item))) return fitting.size > 0
    const others = items.filter((item) => !fitting.has(item))
    return this.#taken.some(
      (step, index) => fitting.has(step.item as T) && others.some(this.#statements[index] as Matches<T>),
    )
  }

  #search(): boolean | 'too many' {
    while (this.#taken.length > 0) this.#retreat()
    const numbers = new Map([...this.#steps.values()].map((step, index) => [step, index]))
    const seen = new Set<string>()
    const untried = [this.#choices(this.#statements[0] as Matches<T>)]
    for (let tries = 0; untried.length > 0; tries++) {
      if (tries > MOST_TRIES) return 'too many'
      const step = untried.at(-1)?.shift()
      if (!step) {
        untried.pop()
        if (untried.length > 0) this.#retreat()
        continue
      }
      this.#advance(step)
      const next = this.#statements[this.#taken.length]
      if (!next) return true
      // The open steps tell which are taken, so with the last one they are the whole state.
      const state = `${numbers.get(step)} ${[...this.#open].map((open) => numbers.get(open)).sort()}`
      untried.push(seen.has(state) ? [] : this.#choices(next))
      seen.add(state)
    }
    return false
  }

  #advance(step: Step<T>): void {
    this.#graph.take(step)
    this.#taken.push(step)
    this.#open.delete(step)
    for (const { to } of step.later) if (to.earlier.every(({ from }) => from.count > 0)) this.#open.add(to)
  }

  #retreat(): void {
    const step = this.#taken.pop() as Step<T>
    this.#graph.giveBack(step, this.#taken.at(-1))
    step.passed = false
    this.#open.add(step)
    for (const { to } of step.later) this.#open.delete(to)
  }
}
