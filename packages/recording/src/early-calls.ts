import { nextTurn, realTimers } from '@ts-sqlmock/core'

const PATIENCE_MS = 1000

interface Held {
  isDue(): boolean
  send(): void
}

/**
 * Holds calls that have run ahead. Of two concurrent tasks, the one that the database was slow to answer
 * is not slow in replay, so its next call may come before the other task has caught up.
 */
export class EarlyCalls {
  #held: Held[] = []
  #timer: NodeJS.Timeout | undefined = undefined
  #isScanDue = false
  readonly #isWorthWaiting: () => boolean

  /** While `isWorthWaiting`, the other task is only slow, and nothing fails. */
  constructor(isWorthWaiting: () => boolean) {
    this.#isWorthWaiting = isWorthWaiting
  }

  /** Calls `send` when the call is due, or when nothing has happened for a while, so that it fails. */
  hold<T>(isDue: () => boolean, send: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const sendNow = (): void => {
        try {
          resolve(send())
        } catch (error) {
          reject(error)
        }
      }
      this.#held.push({ isDue, send: sendNow })
      if (!this.#timer) this.#beginWaiting()
    })
  }

  /** To be called whenever a recorded call has been taken. */
  progressed(): void {
    if (this.#held.length === 0 || this.#isScanDue) return
    this.#isScanDue = true
    nextTurn().then(() => {
      this.#isScanDue = false
      const at = this.#held.findIndex(({ isDue }) => isDue())
      // Sending it is progress in turn, which brings the next scan.
      if (at >= 0) this.#held.splice(at, 1)[0]?.send()
      this.#beginWaiting()
    })
  }

  #beginWaiting(): void {
    realTimers.clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#held.length === 0) return
    this.#timer = realTimers.setTimeout(() => {
      if (this.#isWorthWaiting()) return this.#beginWaiting()
      this.#timer = undefined
      for (const { send } of this.#held.splice(0)) send()
    }, PATIENCE_MS)
  }
}
