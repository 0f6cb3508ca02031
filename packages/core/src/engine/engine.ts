import { register } from '../dsn/registry.ts'
import { extendMessage, messageOf } from '../errors.ts'
import { verify } from '../report/verification.ts'
import type { FeatureMaker } from './feature.ts'
import { Run } from './run.ts'
import type { Settings } from './settings.ts'

const ENGINE = Symbol.for('ts-sqlmock.engine')

/** What stands behind a mock: its settings, its features, and the run of the current test. */
export class Engine {
  readonly settings: Settings
  readonly #makers: readonly FeatureMaker[]
  run: Run
  #freeDsn: (() => void) | undefined = undefined
  disposed = false
  /** Its test is over for good, and every later call fails. */
  isSealed = false

  constructor(settings: Settings, makers: readonly FeatureMaker[]) {
    this.settings = settings
    this.#makers = makers
    this.run = new Run(settings, makers)
  }

  reset(): void {
    this.run.end()
    this.run = new Run(this.settings, this.#makers)
  }

  /** Throws one error that lists everything wrong with the run. The stack starts at whoever called `caller`. */
  verify(caller: (...args: never[]) => unknown): void {
    const { run } = this
    const words = run.features.map((feature) => feature.verify?.())
    if (words.some((word) => word?.isWaived)) return
    verify(run, [...run.notes, ...words.flatMap((word) => word?.advice ?? [])], caller)
  }

  /** Adds to a failed test's error what the features know of its cause. */
  explainFailure(error: unknown): void {
    for (const feature of this.run.features) {
      const note = feature.explainFailure?.()
      if (note && !messageOf(error).includes(note)) extendMessage(error, note)
    }
  }

  /** Tells the features that the test has passed. */
  finish(): void {
    for (const feature of this.run.features) feature.finish?.()
  }

  /** Ends the mock with no verification and no `finish`, as after a test that has failed. */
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
}

/** Lets adapters reach the engine, from this copy of the package or another. */
export function attachEngine(mock: object, engine: Engine): void {
  Object.defineProperty(mock, ENGINE, { value: engine })
}

export function engineOf(mock: unknown): Engine | undefined {
  return Reflect.get(Object(mock), ENGINE)
}
