import { AsyncResource } from 'node:async_hooks'

interface Turn {
  start(): void
  abandon(error: unknown): void
}

/** A pg client sends a query only when the one before has been answered. The rest wait here, and can be lost. */
export class QueryQueue {
  /** The first is under way. */
  readonly #turns: Turn[] = []
  readonly #onDrain: () => void

  constructor(onDrain: () => void) {
    this.#onDrain = onDrain
  }

  get isBusy(): boolean {
    return this.#turns.length > 0
  }

  /**
   * `timeoutMs` is pg's `query_timeout`: it counts the wait too, and only the caller gives up, not the server.
   * `work` gets the way to stop that clock.
   */
  run<T>(work: (stopClock: () => void) => Promise<T>, timeoutMs?: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        const place = this.#turns.indexOf(turn)
        if (place > 0) this.#turns.splice(place, 1)
        reject(new Error('Query read timeout'))
      }
      const timer = timeoutMs ? setTimeout(giveUp, timeoutMs) : undefined
      const stopClock = (): void => timer && clearTimeout(timer)
      const ending =
        <Outcome>(tell: (outcome: Outcome) => void) =>
        (outcome: Outcome): void => {
          stopClock()
          tell(outcome)
          this.#finish(turn)
        }
      const turn: Turn = {
        start: () => void work(stopClock).then(ending(resolve), ending(reject)),
        abandon: ending(reject),
      }
      this.#add(turn)
    })
  }

  /** Runs `step` once the queries that are in line now have ended, which may be at once. */
  afterQueued(step: () => void): void {
    const run = (): void => {
      step()
      this.#finish(turn)
    }
    const turn: Turn = { start: run, abandon: run }
    if (this.isBusy) this.#add(turn)
    else step()
  }

  abandonAll(error: () => unknown): void {
    if (!this.isBusy) return
    const thrown = error()
    for (const turn of this.#turns.splice(0)) turn.abandon(thrown)
  }

  #add(turn: Turn): void {
    if (this.#turns.push(turn) === 1) turn.start()
    // It must reach the mock of the test that sent it, whichever query it follows.
    else turn.start = AsyncResource.bind(turn.start)
  }

  #finish(turn: Turn): void {
    if (this.#turns[0] !== turn) return
    this.#turns.shift()
    const [next] = this.#turns as (Turn | undefined)[]
    if (next) next.start()
    else this.#onDrain()
  }
}
