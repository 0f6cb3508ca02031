import { messageOf, nextTurn } from '@ts-sqlmock/core'

const MOST_REMEMBERED = 10_000
const LONGEST_REMEMBERED = 2000

/** The notes of one test file. Each is on disk before its call returns, so a process that is killed loses none. */
export class NoteFile {
  readonly folder: string
  // Not imported: a test may have mocked these modules.
  readonly #fs = process.getBuiltinModule('node:fs')
  readonly #name = `${process.getBuiltinModule('node:crypto').randomUUID()}.jsonl`
  readonly #written = new Set<string>()
  #descriptor: number | undefined = undefined
  #hasFailed = false

  constructor(folder: string) {
    this.folder = folder
  }

  append(line: string): void {
    if (this.#hasFailed || this.#written.has(line)) return
    if (this.#written.size === MOST_REMEMBERED) this.#written.clear()
    if (line.length <= LONGEST_REMEMBERED) this.#written.add(line)
    try {
      this.#fs.writeFileSync(this.#descriptor ?? this.#open(), `${line}\n`)
    } catch (error) {
      this.#hasFailed = true
      // With no folder the check is over, and this process has outlived it.
      if (Reflect.get(Object(error), 'code') !== 'ENOENT')
        process.emitWarning(`ts-sqlmock check misses the further calls of this process: ${messageOf(error)}`)
    }
  }

  // Runners load this module anew for each test file, so a descriptor that stayed open would leak.
  #open(): number {
    const descriptor = this.#fs.openSync(`${this.folder}/${this.#name}`, 'a', 0o600)
    this.#descriptor = descriptor
    nextTurn().then(() => {
      this.#descriptor = undefined
      this.#fs.close(descriptor, () => {})
    })
    return descriptor
  }
}
