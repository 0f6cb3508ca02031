import { EventEmitter } from 'node:events'

/** What a connection has for its `stream`. Nothing is written to it: it only knows whether it is open, and paused. */
export class IdleSocket extends EventEmitter {
  destroyed = false
  readonly #onEnd: () => void
  #isPaused = false
  #onResume: (() => void) | undefined = undefined

  /** `onEnd` is called when the connection's owner cuts it. */
  constructor(onEnd: () => void) {
    super()
    this.#onEnd = onEnd
  }

  get readable(): boolean {
    return !this.destroyed
  }

  get writable(): boolean {
    return !this.destroyed
  }

  end(): this {
    if (!this.destroyed) this.#onEnd()
    return this.close()
  }

  destroy(): this {
    return this.end()
  }

  /** The other side has closed it. */
  close(): this {
    if (this.destroyed) return this
    this.destroyed = true
    this.resume()
    Promise.resolve().then(() => {
      this.emit('end')
      this.emit('close')
    })
    return this
  }

  isPaused(): boolean {
    return this.#isPaused
  }

  pause(): this {
    this.#isPaused = !this.destroyed
    return this
  }

  resume(): this {
    this.#onResume?.()
    this.forgetPause()
    return this
  }

  forgetPause(): void {
    this.#isPaused = false
    this.#onResume = undefined
  }

  resumed(): Promise<void> {
    return new Promise((resolve) => {
      this.#onResume = resolve
    })
  }

  ref(): this {
    return this
  }

  unref(): this {
    return this
  }

  setKeepAlive(): this {
    return this
  }

  setNoDelay(): this {
    return this
  }
}
