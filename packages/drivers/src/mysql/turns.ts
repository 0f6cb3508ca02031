import { AsyncResource } from 'node:async_hooks'

/** Does its part at once, or else resolves to what is to be told to the application. It never rejects. */
export type Turn = () => Promise<() => void> | undefined

/** A connection's queue of commands. Each runs in the context of the code that added it. */
export class Turns {
  readonly #line: Turn[] = []
  #isBusy = false

  add(turn: Turn): void {
    if (this.#isBusy || this.#line.length > 0) this.#line.push(AsyncResource.bind(() => this.#start(turn)))
    else this.#start(turn)
  }

  #start(turn: Turn): undefined {
    this.#isBusy = true
    const told = turn()
    if (!told) return this.#next()
    told.then((tell) => {
      this.#isBusy = false
      try {
        tell()
      } finally {
        if (!this.#isBusy) this.#next()
      }
    })
  }

  #next(): undefined {
    this.#isBusy = false
    this.#line.shift()?.()
  }
}
