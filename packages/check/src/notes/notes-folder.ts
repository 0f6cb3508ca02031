import { closeSync, mkdtempSync, openSync, readdirSync, readSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Note } from './note.ts'
import { reviveValue } from './revive-value.ts'

export const ENDING_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']

const NEWLINE = 10

/** A note with its values revived. */
export interface ReadNote extends Note {
  /** The same for all notes of one test file. */
  writer: string
}

/** The private folder that test processes write to. It goes however this process ends. */
export class NotesFolder {
  readonly path: string = mkdtempSync(join(resolve(tmpdir()), 'ts-sqlmock-check-'))
  readonly notes: ReadNote[] = []
  readonly #offsets = new Map<string, number>()
  readonly #chunk = Buffer.allocUnsafe(1 << 20)

  constructor() {
    process.on('exit', this.remove)
    for (const signal of ENDING_SIGNALS) process.prependListener(signal, this.#onSignal)
  }

  /** Adds to `notes` what has been written since the last time. */
  read(): void {
    for (const name of readdirSync(this.path)) this.#readFile(name)
  }

  readonly remove = (): void => {
    process.off('exit', this.remove)
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#onSignal)
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5, retryDelay: 10 })
  }

  // A listener keeps a signal from ending the process, so if nobody else has one it is sent again.
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.remove()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }

  // A line with no end is still being written, or its process was killed within it.
  #readFile(name: string): void {
    const descriptor = openSync(join(this.path, name), 'r')
    try {
      let position = this.#offsets.get(name) ?? 0
      let pending: Buffer[] = []
      for (;;) {
        const size = readSync(descriptor, this.#chunk, 0, this.#chunk.length, position)
        if (size === 0) return
        const bytes = this.#chunk.subarray(0, size)
        const end = bytes.lastIndexOf(NEWLINE)
        if (end >= 0) {
          const text = Buffer.concat([...pending, bytes.subarray(0, end)]).toString()
          for (const line of text.split('\n')) this.notes.push(revive(JSON.parse(line), name))
          this.#offsets.set(name, position + end + 1)
          pending = []
        }
        pending.push(Buffer.from(bytes.subarray(end + 1)))
        position += size
      }
    } finally {
      closeSync(descriptor)
    }
  }
}

function revive(note: ReadNote, writer: string): ReadNote {
  const reviveAll = (values: unknown[]): unknown[] =>
    values.map((value) => reviveValue(value, note.isRecorded === true))
  note.writer = writer
  note.args = reviveAll(note.args)
  note.sent &&= reviveAll(note.sent)
  if (note.rows) note.rows.values = note.rows.values.map(reviveAll)
  return note
}
