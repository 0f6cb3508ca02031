import { looksGenerated, type ReceivedCall, valuesEqual } from '@ts-sqlmock/core'

/** Tells whether two calls are the same one, made twice. An id or a time may be made anew for each attempt. */
export class SameCall {
  /** By SQL, the arguments that have been seen to change from run to run. */
  readonly #varying = new Map<string, Set<number>>()

  /** Learns from two calls that stand at the same place in two runs. */
  compare(first: ReceivedCall, second: ReceivedCall): void {
    first.args.forEach((value, index) => {
      if (valuesEqual(value, second.args[index])) return
      this.#varying.set(first.sql, (this.#varying.get(first.sql) ?? new Set<number>()).add(index))
    })
  }

  test(first: ReceivedCall, second: ReceivedCall, exactly = false): boolean {
    if (first.kind !== second.kind) return false
    if (!first.isStatement) return true
    const varying = this.#varying.get(first.sql)
    const agrees = (value: unknown, index: number): boolean =>
      valuesEqual(value, second.args[index]) ||
      (!exactly &&
        (varying?.has(index) === true || (looksGenerated(value) && looksGenerated(second.args[index]))))
    return first.sql === second.sql && first.args.length === second.args.length && first.args.every(agrees)
  }
}
