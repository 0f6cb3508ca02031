/** A connection's savepoints, outermost first. Their names ignore case. Each keeps what a rollback to it brings back. */
export class Savepoints<Kept> {
  #names: string[] = []
  readonly #kept: Kept[] = []

  get count(): number {
    return this.#names.length
  }

  has(name: string | undefined): boolean {
    return this.#indexOf(name) >= 0
  }

  add(name: string | undefined, kept: Kept): void {
    this.#kept[this.#names.length] = kept
    this.#names.push(name?.toLowerCase() ?? '')
  }

  release(name: string | undefined): void {
    this.#names.length = Math.max(0, this.#indexOf(name))
  }

  rollBackTo(name: string | undefined): Kept | undefined {
    this.#names.length = this.#indexOf(name) + 1
    return this.#kept[this.#names.length - 1]
  }

  clear(): void {
    if (this.#names.length > 0) this.#names = []
  }

  #indexOf(name = ''): number {
    return this.#names.lastIndexOf(name.toLowerCase())
  }
}
