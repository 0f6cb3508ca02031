const REDRAW_MS = 100
const ERASE_LINE = '\r\x1b[K'

/** One line on a terminal that says what the check is doing. Anywhere else it writes nothing. */
export class Progress {
  #shownAt: number | undefined = undefined

  show(text: string): void {
    if (!process.stderr.isTTY) return
    process.stderr.write(`${ERASE_LINE}${text}…`)
    this.#shownAt = performance.now()
  }

  /** A function to call after each of `total` statements. */
  counter(total: number): () => void {
    let done = 0
    return () => {
      if (++done === 1 || performance.now() - (this.#shownAt ?? 0) > REDRAW_MS)
        this.show(`Checking statement ${done} of ${total}`)
    }
  }

  clear(): void {
    if (this.#shownAt !== undefined) process.stderr.write(ERASE_LINE)
  }
}
