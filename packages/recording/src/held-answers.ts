import { type Line, nextTurn, realTimers } from '@ts-sqlmock/core'

/** Holds the answers that the code did not wait for when it was recorded, so that it gives up again. */
export class HeldAnswers {
  readonly #held = new Map<Line, () => void>()
  /** By line, the run's clock when the code last gave up. */
  readonly #givenUpAt = new WeakMap<Line, number>()

  get isHolding(): boolean {
    return this.#held.size > 0
  }

  /** Resolves to true once the code has given up, and to false if `ms` pass first. */
  hold(line: Line, sentAt: number, ms: number): Promise<boolean> {
    if (sentAt <= (this.#givenUpAt.get(line) ?? -1)) return Promise.resolve(true)
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined
      const release = (hasGivenUp = true): void => {
        realTimers.clearTimeout(timer)
        this.#held.delete(line)
        resolve(hasGivenUp)
      }
      this.#held.set(line, release)
      // A turn later, so that a timer which the code sets along with its call comes first.
      nextTurn().then(() => {
        if (this.#held.get(line) === release) timer = realTimers.setTimeout(release, ms + 1, false)
      })
    })
  }

  givenUp(line: Line, clock: number): void {
    this.#givenUpAt.set(line, clock)
    this.#held.get(line)?.()
  }

  releaseAll(): void {
    for (const release of this.#held.values()) release()
  }
}
