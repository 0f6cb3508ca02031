import type { Run } from '@ts-sqlmock/core'

/** Which tests have used each connection of a pool. Every test is to see its connections connect. */
export class Visits {
  readonly #runs = new WeakMap<object, Set<Run | undefined>>()

  /** Tells whether the connection was made for another test, and is new to this one. */
  note(connection: object, run: Run | undefined): boolean {
    const runs = this.#runs.get(connection) ?? new Set([run])
    const isNew = !runs.has(run)
    this.#runs.set(connection, runs.add(run))
    return isNew
  }

  /** Whether only tests that are over have used it. */
  isStale(connection: object, asking: Run | undefined): boolean {
    const runs = this.#runs.get(connection)
    if (!runs || runs.has(asking)) return false
    for (const run of runs) if (!run || run.isOver) runs.delete(run)
    return runs.size === 0
  }
}
