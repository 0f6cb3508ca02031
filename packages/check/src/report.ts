import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { count } from '@ts-sqlmock/core'
import type { Problem } from './engines/engine.ts'
import type { Note } from './notes/note.ts'
import { printable, showSql } from './show-sql.ts'

const NATURAL = new Intl.Collator('en', { numeric: true })
const RECORD_AGAIN = 'the recording no longer fits the schema: record it again, with SQLMOCK_MODE=record'

interface Occurrence {
  place: string
  sql: string
  message: string
  fix: string | undefined
}

/** The findings, by cause, and how many statements were judged. */
export class Report {
  readonly #causes = new Map<string, Map<string, Occurrence>>()
  readonly #skipped = new Map<string, number>()
  #checked = 0

  get hasFindings(): boolean {
    return this.#causes.size > 0
  }

  /** Counts one statement: as checked, unless there is a reason why it was not. */
  count(skipped: string | undefined): void {
    if (skipped === undefined) this.#checked++
    else this.#skipped.set(skipped, (this.#skipped.get(skipped) ?? 0) + 1)
  }

  add({ message, cause = message, fix }: Problem, sql: string, { place, isRecorded }: Note): void {
    const occurrences = this.#causes.get(cause) ?? new Map<string, Occurrence>()
    this.#causes.set(cause, occurrences)
    const key = isRecorded ? `${place} ${sql}` : place
    if (!occurrences.has(key))
      occurrences.set(key, {
        place: showPlace(isRecorded ? `${place}:${lineInRecording(place, sql)}` : place),
        sql,
        message,
        fix: isRecorded ? RECORD_AGAIN : fix,
      })
  }

  toString(): string {
    const byPlace = (a: Occurrence | undefined, b: Occurrence | undefined): number =>
      NATURAL.compare(a?.place ?? '', b?.place ?? '')
    const findings = [...this.#causes.values()]
      .map((occurrences) => [...occurrences.values()].sort(byPlace))
      .sort(([a], [b]) => byPlace(a, b))
    return [...findings.map(showFinding), this.#summary()].join('\n\n')
  }

  #summary(): string {
    const checked = `${count(this.#checked, 'statement')} checked, ${count(this.#causes.size, 'finding')}`
    const reasons = [...this.#skipped].sort(
      ([a, first], [b, second]) => second - first || NATURAL.compare(a, b),
    )
    const total = reasons.reduce((sum, [, amount]) => sum + amount, 0)
    const listed = reasons.map(
      ([reason, amount]) =>
        `${amount} ${amount === 1 ? reason.replace(/(setting|command)s$/, '$1') : reason}`,
    )
    return total === 0 ? checked : `${checked}; ${total} not checked (${listed.join(', ')})`
  }
}

// What the next place has in common with this one is said once, after the last of them.
function showFinding(occurrences: readonly Occurrence[]): string {
  const lines = occurrences.flatMap(({ place, sql, message, fix }, index) => {
    const next = occurrences[index + 1]
    const details = next?.message === message && next.fix === fix ? [] : [message, ...(fix ? [fix] : [])]
    return [
      `${index === 0 ? '✗' : ' '} ${place}   ${showSql(sql)}`,
      ...details.map((line) => `    ${line.replaceAll('\n', ' ')}`),
    ]
  })
  return printable(lines.join('\n'))
}

function showPlace(place: string): string {
  const nearby = isAbsolute(place) ? relative(process.cwd(), place) : place
  return nearby.startsWith('..') ? place : nearby || '(no expectation)'
}

function lineInRecording(file: string, sql: string): number {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
  return text.slice(0, text.indexOf(JSON.stringify(sql)) + 1).split('\n').length
}
