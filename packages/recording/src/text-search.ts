/** Finds any of many texts within another, in time that does not grow with their number. */
export class TextSearch {
  readonly #shortest: number
  readonly #texts = new Set<string>()
  readonly #lengthsByStart = new Map<string, number[]>()

  /** Texts shorter than `shortest` are not looked for. */
  constructor(shortest: number) {
    this.#shortest = shortest
  }

  add(text: string): void {
    if (text.length < this.#shortest) return
    this.#texts.add(text)
    const start = text.slice(0, this.#shortest)
    const lengths = this.#lengthsByStart.get(start) ?? []
    if (!lengths.includes(text.length))
      this.#lengthsByStart.set(
        start,
        [...lengths, text.length].sort((a, b) => b - a),
      )
  }

  /** Replaces each that is found, the longest first. */
  replace(text: string, replacement: (found: string, offset: number) => string): string {
    if (this.#texts.size === 0) return text
    let result = ''
    let from = 0
    for (let at = 0; at + this.#shortest <= text.length; at++) {
      const lengths = this.#lengthsByStart.get(text.slice(at, at + this.#shortest))
      const length = lengths?.find(
        (size) => at + size <= text.length && this.#texts.has(text.slice(at, at + size)),
      )
      if (length === undefined) continue
      result += text.slice(from, at) + replacement(text.slice(at, at + length), at)
      from = at + length
      at = from - 1
    }
    return result + text.slice(from)
  }
}
