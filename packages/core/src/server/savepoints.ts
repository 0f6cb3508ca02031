/** A connection's savepoints, outermost first. Their names ignore case. */
export class Savepoints {
  #names: string[] = []

  get count(): number {
    return this.#names.length
  }

  has(name: string | undefined): boolean {
    return this.#indexOf(name) >= 0
  }

  add(name = ''): void {
    this.#names.push(name.toLowerCase())
  }

  release(name: string | undefined): void {
    this.#names.length = Math.max(0, this.#indexOf(name))
  }

  rollBackTo(name: string | undefined): void {
    this.#names.length = this.#indexOf(name) + 1
  }

  clear(): void {
    if (this.#names.length > 0) this.#names = []
  }

  #indexOf(name = ''): number {
    return this.#names.lastIndexOf(name.toLowerCase())
  }
}
