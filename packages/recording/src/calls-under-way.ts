import { createHook } from 'node:async_hooks'
import { type Line, nextTurn, type ReceivedCall } from '@ts-sqlmock/core'

/** A shorter timer only lets other work run. */
const SHORTEST_TIMER_MS = 5
/** A timer was no limit for a call that filled less of its span: it went off then by chance. */
const LEAST_SHARE = 0.25
const SECOND = 1000

/** A call that the real database has not answered yet. */
export interface UnderWay {
  readonly call: ReceivedCall
  readonly line: Line
  readonly startedAt: number
  /** Timers up to this one were set before the call, or along with it. */
  lastTimer: number
  /** How long replay must hold its answer for the code to give up again. */
  heldMs: number | undefined
}

/**
 * Notices when the code stops waiting for a call. An ORM says so. A `Promise.race` tells nobody, and shows
 * only in a timer that goes off meanwhile.
 */
export class CallsUnderWay {
  readonly all: Set<UnderWay> = new Set()
  readonly #timers = new Map<number, { number: number; ms: number }>()
  #timersSet = 0
  #firstCallAt: number | undefined = undefined
  readonly #hook = createHook({
    init: (id, type, _, timer) => type === 'Timeout' && this.#timerSet(id, timer),
    before: (id) => this.#timers.has(id) && this.#timerFired(id),
  }).enable()

  start(call: ReceivedCall, line: Line): UnderWay {
    const entry: UnderWay = { call, line, startedAt: now(), lastTimer: this.#timersSet, heldMs: undefined }
    this.#firstCallAt ??= entry.startedAt
    this.all.add(entry)
    if (!line.isSynchronous)
      nextTurn().then(() => {
        entry.lastTimer = this.#timersSet
      })
    return entry
  }

  givenUp(line: Line): void {
    for (const entry of this.all) if (entry.line === line) entry.heldMs = this.ampleMs()
  }

  /** Longer than any limit that has run out so far, even one that began with the first call. */
  ampleMs(): number {
    return (Math.ceil((now() - (this.#firstCallAt ?? 0)) / SECOND) + 1) * SECOND
  }

  stop(): void {
    this.#hook.disable()
  }

  #timerSet(id: number, timer: object): void {
    const { _idleTimeout: ms, _repeat: interval } = timer as { _idleTimeout: number; _repeat: unknown }
    if (ms >= SHORTEST_TIMER_MS && !interval) this.#timers.set(id, { number: ++this.#timersSet, ms })
  }

  #timerFired(id: number): void {
    const { number, ms } = this.#timers.get(id) as { number: number; ms: number }
    this.#timers.delete(id)
    for (const entry of this.all) {
      if (number <= entry.lastTimer && now() - entry.startedAt >= ms * LEAST_SHARE)
        entry.heldMs = Math.max(entry.heldMs ?? 0, Math.ceil(ms))
    }
  }
}

// No library of fake timers replaces this clock.
function now(): number {
  return process.uptime() * SECOND
}
