/** The order of the keys of each object among the values. A file lists them, since a formatter may sort keys. */
export class KeyOrders {
  readonly #orders = new Map<string, readonly string[]>()

  constructor(known: readonly (readonly string[])[] = []) {
    for (const keys of known) this.#orders.set(idOf(keys), keys)
  }

  get all(): (readonly string[])[] {
    return [...this.#orders.values()]
  }

  /** False if the same keys are already known in another order. */
  keep(keys: readonly string[]): boolean {
    if (keys.length < 2) return true
    const id = idOf(keys)
    const known = this.#orders.get(id) ?? keys
    this.#orders.set(id, known)
    return known.every((key, index) => key === keys[index])
  }

  restore(keys: readonly string[]): readonly string[] {
    return keys.length < 2 ? keys : (this.#orders.get(idOf(keys)) ?? keys)
  }
}

function idOf(keys: readonly string[]): string {
  return JSON.stringify(keys.toSorted())
}
