import { isJsonValue } from './json.ts'
import { asBytes, isDate, isDecimal, isObject, isPlainObject } from './kinds.ts'
import { isMatcher } from './matchers.ts'

const UNSAFE_IN_A_STRING = /[\\'\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu
const SHORT_ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  "'": "\\'",
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
}

export function escapeCharacter(character: string): string {
  return character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('')
}

/** A JavaScript string literal on one line, with invisible characters spelled out. */
export function quote(text: string): string {
  return `'${text.replace(UNSAFE_IN_A_STRING, (character) => SHORT_ESCAPES[character] ?? escapeCharacter(character))}'`
}

/** A RegExp literal that matches exactly this text. */
export function exactRegExp(text: string): string {
  const escaped = text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter)
  return `/^${escaped}$/`
}

export function propertyKey(key: string): string {
  if (key === '__proto__') return `[${quote(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)
}

export function objectLiteral(entries: readonly (readonly [string, string])[]): string {
  return entries.length === 0
    ? '{}'
    : `{ ${entries.map(([key, code]) => `${propertyKey(key)}: ${code}`).join(', ')} }`
}

/** Code for a value that holds no others. */
export function scalarLiteral(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
  if (isDate(value))
    return Number.isNaN(value.getTime()) ? 'new Date(NaN)' : `new Date('${value.toISOString()}')`
  const bytes = asBytes(value)
  return bytes && `Buffer.from('${bytes.toString('hex')}', 'hex')`
}

/** Code that makes an equal value; undefined if there is none within `mostCharacters`. */
export function toLiteral(
  value: unknown,
  mostCharacters: number = Number.POSITIVE_INFINITY,
): string | undefined {
  const ancestors = new Set<object>()
  let left = mostCharacters
  const write = (item: unknown): string | undefined => {
    const size = typeof item === 'string' ? item.length : (asBytes(item)?.length ?? 0) * 2
    left -= size + 2
    if (left < 0) return undefined
    const scalar = scalarLiteral(isDecimal(item) ? item.toFixed() : item)
    if (scalar !== undefined || !isObject(item)) return scalar
    if (ancestors.has(item) || isMatcher(item) || !(Array.isArray(item) || isPlainObject(item)))
      return undefined
    ancestors.add(item)
    const codes = (Array.isArray(item) ? [...item] : Object.values(item)).map(write)
    ancestors.delete(item)
    if (!codes.every((code) => code !== undefined)) return undefined
    if (Array.isArray(item)) return `[${codes.join(', ')}]`
    if (isJsonValue(item)) return `json(${codes[0]})`
    return objectLiteral(Object.keys(item).map((key, index) => [key, codes[index] as string]))
  }
  return write(value)
}
