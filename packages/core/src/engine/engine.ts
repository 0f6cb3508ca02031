import { register } from '../dsn/registry.ts'
import { recordingSource } from '../recording/recording-source.ts'
import { Run } from './run.ts'
import type { Settings } from './settings.ts'
import { passThrough } from './source.ts'

const ENGINE = Symbol.for('ts-sqlmock.engine')
const FOR_UNANSWERED = passThrough(false)
const FOR_ALL = passThrough(true)

/** What stands behind a mock: its settings, and the run of the current test. */
export class Engine {
  readonly settings: Settings
  run: Run
  #freeDsn: (() => void) | undefined = undefined
  disposed = false

  constructor(settings: Settings) {
    this.settings = settings
    this.run = this.#newRun()
  }

  reset(): void {
    this.run.end()
    this.run = this.#newRun()
  }

  /** Ends the mock with no verification and no recording written, as after a test that has failed. */
  abandon(): void {
    this.disposed = true
    this.run.end()
    this.unregister()
  }

  /** Takes the DSN, if it has one. */
  register(): void {
    if (this.settings.dsn) this.#freeDsn ??= register(this.settings.dsn, this)
  }

  unregister(): void {
    this.#freeDsn?.()
    this.#freeDsn = undefined
  }

  #newRun(): Run {
    const { settings } = this
    const source = settings.recording
      ? recordingSource(settings, settings.recording)
      : settings.allowUnexpected
        ? FOR_ALL
        : FOR_UNANSWERED
    return new Run(settings, source)
  }
}

/** Lets adapters reach the engine, from this copy of the package or another. */
export function attachEngine(mock: object, engine: Engine): void {
  Object.defineProperty(mock, ENGINE, { value: engine })
}

export function engineOf(mock: unknown): Engine | undefined {
  return Reflect.get(Object(mock), ENGINE)
}
