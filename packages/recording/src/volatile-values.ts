import {
  asBytes,
  inFormOf,
  isDecimal,
  isJsonValue,
  isPlainObject,
  json,
  keyOfValue,
  parseJsonContainer,
  timeOf,
} from '@ts-sqlmock/core'
import type { ColumnTest } from './columns.ts'
import { isStandIn, STAND_IN_TEXT } from './secrets.ts'
import { mapFields } from './stored-value.ts'
import { TextSearch } from './text-search.ts'

/** By the key of a recorded value, what stands for it in this run. */
export type Replacements = Map<string, unknown>

/** Two clock readings that were equal when recording need not be equal again. */
const DRIFT_MS = 2000
const SHORTEST_WITHIN_TEXT = 8

/** Knows which recorded values may change, and what each has become in this run. */
export class VolatileValues {
  readonly #isVolatile: ColumnTest
  readonly #hasStandIns: boolean
  /** What the code made up. */
  readonly #free = new Set<string>()
  /** What the database gave. The code has to send that very value back. */
  readonly #given = new Set<string>()
  readonly #search = new TextSearch(SHORTEST_WITHIN_TEXT)
  readonly #replacements: Replacements = new Map()
  readonly #inUse = new Set<string | undefined>()

  constructor(isVolatile: ColumnTest, hasStandIns: boolean) {
    this.#isVolatile = isVolatile
    this.#hasStandIns = hasStandIns
  }

  /** To be called with each recorded value, in order, before the replay. */
  survey(value: unknown, inVolatileColumn: boolean, sender: 'code' | 'database'): void {
    this.#walk(value, undefined, inVolatileColumn, (leaf, _, isVolatile) => {
      const key = keyOfValue(leaf)
      if (key === undefined) return leaf
      if (this.#hasStandIns && typeof leaf === 'string')
        for (const [text] of leaf.matchAll(STAND_IN_TEXT)) this.#setFree(text)
      if (this.#hasStandIns && isStandIn(leaf)) this.#setFree(key)
      else if (sender === 'database') {
        // A small number in some other column is a count as likely as it is an id.
        if (isVolatile || isDistinctive(leaf)) this.#given.add(key)
      } else if (isVolatile && !this.#given.has(key)) this.#setFree(key)
      return leaf
    })
  }

  /** What the code should have sent for a recorded value. Those that it is free to choose go to `proposed`. */
  expected(recorded: unknown, actual: unknown, inVolatileColumn: boolean, proposed: Replacements): unknown {
    return this.#walk(recorded, actual, inVolatileColumn, (leaf, sent, isVolatile) => {
      if (isVolatile && typeof leaf === 'boolean' && typeof sent === 'boolean') return sent
      const key = this.#freeKeyOf(leaf, isVolatile)
      if (key === undefined) return typeof leaf === 'string' ? this.#expectedText(leaf, sent, proposed) : leaf
      const known = this.#replacements.get(key) ?? proposed.get(key)
      if (known === undefined)
        return kindOf(sent) === kindOf(leaf) && this.#propose(key, sent, proposed) ? sent : leaf
      const isSame =
        keyOfValue(sent) === keyOfValue(known) || Math.abs(clockOf(sent) - clockOf(known)) <= DRIFT_MS
      // Code that has read a secret knows only its stand-in.
      const isStandInItself = this.#hasStandIns && isStandIn(leaf) && keyOfValue(sent) === key
      return isSame || isStandInItself ? sent : inFormOf(leaf, known)
    })
  }

  accept(proposed: Replacements): void {
    for (const [key, value] of proposed) {
      if (this.#hasStandIns && isStandIn(value)) continue
      this.#replacements.set(key, value)
      this.#inUse.add(keyOfValue(value))
    }
  }

  /** A value of a recorded answer, as the database would give it in this run. */
  current(recorded: unknown, inVolatileColumn: boolean): unknown {
    return this.#walk(recorded, undefined, inVolatileColumn, (leaf, _, isVolatile) => {
      const key = this.#freeKeyOf(leaf, isVolatile)
      const known = key === undefined ? undefined : this.#replacements.get(key)
      if (known !== undefined) return inFormOf(leaf, known)
      if (typeof leaf !== 'string') return leaf
      return this.#search.replace(leaf, (found) => String(this.#replacements.get(found) ?? found))
    })
  }

  #setFree(key: string): void {
    this.#free.add(key)
    this.#search.add(key)
  }

  #freeKeyOf(value: unknown, isVolatile: boolean): string | undefined {
    const key = isVolatile || isDistinctive(value) ? keyOfValue(value) : undefined
    return key !== undefined && this.#free.has(key) ? key : undefined
  }

  // Values that differed when recording must differ again, or one id could do for two rows. Times may fall together.
  #propose(key: string, value: unknown, proposed: Replacements): boolean {
    const own = keyOfValue(value)
    if (own === undefined) return false
    const mayRepeat = !Number.isNaN(clockOf(value))
    if (!mayRepeat && (this.#inUse.has(own) || proposed.has(`\0taken ${own}`))) return false
    proposed.set(key, value).set(`\0taken ${own}`, value)
    return true
  }

  // A value within a longer text, as an id is in a URL.
  #expectedText(recorded: string, sent: unknown, proposed: Replacements): string {
    let shift = 0
    return this.#search.replace(recorded, (found, offset) => {
      const rest = recorded.slice(offset + found.length)
      const isUnknown = (this.#replacements.get(found) ?? proposed.get(found)) === undefined
      const standsLast =
        typeof sent === 'string' && sent.endsWith(rest) && sent.length - rest.length > offset + shift
      if (isUnknown && standsLast)
        this.#propose(found, sent.slice(offset + shift, sent.length - rest.length), proposed)
      const now = String(this.#replacements.get(found) ?? proposed.get(found) ?? found)
      shift += now.length - found.length
      return now
    })
  }

  #walk(
    recorded: unknown,
    actual: unknown,
    isVolatile: boolean,
    visit: (leaf: unknown, actual: unknown, isVolatile: boolean) => unknown,
  ): unknown {
    const inner = (item: unknown, key: string | number, volatile: boolean): unknown =>
      this.#walk(item, Object.hasOwn(Object(actual), key) ? Object(actual)[key] : undefined, volatile, visit)
    if (isJsonValue(recorded)) return json(this.#walk(recorded.value, actual, isVolatile, visit))
    if (Array.isArray(recorded)) return recorded.map((item, index) => inner(item, index, isVolatile))
    if (isPlainObject(recorded))
      return mapFields(recorded, (item, key) => inner(item, key, isVolatile || this.#isVolatile(key)))
    const parsed = parseJsonContainer(recorded)
    if (!parsed) return visit(recorded, actual, isVolatile)
    const sent = parseJsonContainer(actual)
    const text = JSON.stringify(this.#walk(parsed, sent, isVolatile, visit))
    return text === JSON.stringify(sent) ? actual : text === JSON.stringify(parsed) ? recorded : text
  }
}

/** Whether it would hardly turn up twice by chance, so that it is the same value in any column. */
function isDistinctive(value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return Math.abs(Number(value)) >= 1e6
  if (typeof value === 'string') return value.length >= (/^\d+$/.test(value) ? 7 : 4)
  return timeOf(value) !== undefined || asBytes(value) !== undefined
}

/** A time in any form, such as `Date.now()`. NaN for anything else. */
function clockOf(value: unknown): number {
  return timeOf(value) ?? (typeof value === 'number' && value > 1e12 && value < 1e13 ? value : Number.NaN)
}

function kindOf(value: unknown): string {
  if (Number.isNaN(value)) return 'nothing'
  if (timeOf(value) !== undefined) return 'time'
  // A redacted Decimal is recorded as text.
  if (isDecimal(value)) return 'string'
  return asBytes(value) ? 'bytes' : typeof value === 'bigint' ? 'number' : typeof value
}
