import {
  asBytes,
  canonicalDecimal,
  inFormOf,
  isDecimal,
  isJsonValue,
  isObject,
  isPlainObject,
  json,
  keyOfValue,
  parseJsonContainer,
  timeOf,
} from '@ts-sqlmock/core'
import type { ColumnTest } from './columns.ts'
import { isRevivable, withPrototype } from './instances.ts'
import { mapFields } from './stored-value.ts'
import { TextSearch } from './text-search.ts'

/** A shorter secret is hidden only in its own column: anywhere else, an equal value is chance. */
const SHORTEST = 4
const FIRST_NUMBER = 900_000_000
const FIRST_TIME = Date.UTC(2099, 0, 1)
const MOST = 1_000_000

export const STAND_IN_TEXT: RegExp = /\[redacted \d+\]/g

/** Whether a recording holds this in the place of a secret. */
export function isStandIn(value: unknown): boolean {
  const time = timeOf(value)
  if (time !== undefined) return time > FIRST_TIME && time < FIRST_TIME + MOST * 1000
  const text = asBytes(value)?.toString('latin1', 0, 20) ?? (isObject(value) ? '' : String(value))
  return /^(?:\[redacted \d+\]|900\d{6})$/.test(text)
}

/** The values of redacted columns. Each gets a numbered stand-in of its own type, which the code can still handle. */
export class Secrets {
  readonly #isSecretName: ColumnTest
  readonly #numbers = new Map<string, number>()
  readonly #search = new TextSearch(SHORTEST)
  readonly #standInsByText = new Map<string, string>()

  constructor(isSecretName: ColumnTest) {
    this.#isSecretName = isSecretName
  }

  /** The value with its secrets replaced. It learns those that it meets, so all values go through twice. */
  hide(value: unknown, isSecret: boolean): unknown {
    if (isJsonValue(value)) return json(this.hide(value.value, isSecret))
    if (Array.isArray(value)) return value.map((item) => this.hide(item, isSecret))
    if (isPlainObject(value))
      return mapFields(value, (item, key) => this.hide(item, isSecret || this.#isSecretName(key)))
    if (isRevivable(value))
      return withPrototype(
        Object.getPrototypeOf(value),
        Object(this.hide({ ...(value as object) }, isSecret)),
      )
    const parsed = parseJsonContainer(value)
    if (parsed) {
      const hidden = JSON.stringify(this.hide(parsed, isSecret))
      return hidden === JSON.stringify(parsed) ? value : hidden
    }
    if (typeof value === 'boolean') return isSecret ? false : value
    if (value === null || value === undefined || value === '') return value
    const key = isObject(value) && !isAtom(value) ? undefined : keyOfValue(value)
    if (key === undefined) return isSecret ? '[redacted 0]' : value
    const number = isSecret
      ? this.#learn(key, value)
      : key.length >= SHORTEST
        ? this.#numbers.get(key)
        : undefined
    if (number !== undefined) return standIn(value, number)
    const bytes = asBytes(value)
    if (!bytes) return typeof value === 'string' ? this.hideInText(value) : value
    const text = bytes.toString()
    const hidden = this.hideInText(text)
    return hidden === text ? value : Buffer.from(hidden)
  }

  hideInText(text: string): string {
    return this.#search.replace(text, (found) => this.#standInsByText.get(found) as string)
  }

  #learn(key: string, value: unknown): number {
    const known = this.#numbers.get(key)
    if (known !== undefined) return known
    const number = this.#numbers.size + 1
    this.#numbers.set(key, number)
    const replacement =
      typeof value === 'string' ? String(standIn(value, number)) : textOf(standIn(value, number))
    for (const text of spellingsOf(value)) {
      this.#search.add(text)
      if (!this.#standInsByText.has(text)) this.#standInsByText.set(text, replacement)
    }
    return number
  }
}

function isAtom(value: object): boolean {
  return timeOf(value) !== undefined || isDecimal(value) || asBytes(value) !== undefined
}

function standIn(value: unknown, number: number): unknown {
  const text = `[redacted ${number}]`
  if (timeOf(value) !== undefined) return inFormOf(value, new Date(FIRST_TIME + number * 1000))
  if (asBytes(value)) return Buffer.isBuffer(value) ? Buffer.from(text) : new Uint8Array(Buffer.from(text))
  if (typeof value === 'string' && canonicalDecimal(value) === undefined) return text
  return inFormOf(isDecimal(value) ? '' : value, FIRST_NUMBER + number)
}

function textOf(value: unknown): string {
  const time = timeOf(value)
  return time === undefined ? String(asBytes(value) ?? value) : new Date(time).toISOString()
}

// As JSON, SQL and the drivers' messages would quote it.
function spellingsOf(value: unknown): string[] {
  const bytes = asBytes(value)
  if (bytes)
    return [
      bytes.toString(),
      bytes.toString('hex'),
      bytes.toString('hex').toUpperCase(),
      bytes.toString('base64'),
    ]
  const text = typeof value === 'string' ? value : textOf(value)
  const inJson = JSON.stringify(text).slice(1, -1)
  return [text, inJson, text.replaceAll("'", "''"), inJson.replaceAll("'", "\\'")]
}
