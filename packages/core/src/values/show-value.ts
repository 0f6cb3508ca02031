import { inspect } from 'node:util'
import type { Difference } from './compare.ts'
import { isJsonValue } from './json.ts'
import { asBytes, classNameOf, isDecimal, isObject, isPlainObject, nullKindOf } from './kinds.ts'
import { escapeCharacter, objectLiteral, propertyKey, quote, scalarLiteral } from './literal.ts'
import { isMatcher } from './matchers.ts'

const MOST_CHARACTERS = 120
const MOST_ITEMS = 12
const MOST_DEPTH = 3

/** The part of a long text around `focus`, with a mark where it was cut. */
export function shorten(text: string, most: number, focus = 0): string {
  if (text.length <= most) return text
  const start = Math.max(0, Math.min(focus - Math.floor(most / 2), text.length - most))
  return `${start > 0 ? '…' : ''}${text.slice(start, start + most)}${start + most < text.length ? '…' : ''}`
}

/** A short description of any value. It never throws. */
export function showValue(value: unknown): string {
  try {
    return shorten(show(value, 0, 0), 5 * MOST_CHARACTERS)
  } catch {
    return '(a value that cannot be shown)'
  }
}

/** `label.path: expected …, received …`. Values that differ never print alike. */
export function showDifference(label: string, { path, expected, actual, note }: Difference): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${propertyKey(key)}`)).join('')
  let [wanted, found] = showPair(expected, actual)
  if (wanted.normalize('NFKC') === found.normalize('NFKC')) {
    wanted = wanted.replace(/[^ -~…]/g, escapeCharacter)
    found = found.replace(/[^ -~…]/g, escapeCharacter)
  }
  if (wanted === found) found += ', which is another one'
  return `${label}${shorten(place, MOST_CHARACTERS, place.length)}: expected ${wanted}, received ${found}${note ? ` (${shorten(note, 300)})` : ''}`
}

function showPair(expected: unknown, actual: unknown): [string, string] {
  const [first, second] = [expected, actual].map((value) =>
    typeof value === 'string' ? value : asBytes(value),
  )
  if (first !== undefined && second !== undefined) {
    let focus = 0
    while (focus < first.length && first[focus] === second[focus]) focus++
    return [show(expected, 0, focus), show(actual, 0, focus)]
  }
  if (Array.isArray(expected) && Array.isArray(actual)) {
    return [
      `${count(expected.length, 'item')} ${showValue(expected)}`,
      `${actual.length} ${showValue(actual)}`,
    ]
  }
  return [showValue(expected), showValue(actual)]
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

function show(value: unknown, depth: number, focus: number): string {
  if (typeof value === 'string') {
    const size = value.length > MOST_CHARACTERS ? ` (${value.length} characters)` : ''
    return quote(shorten(value, MOST_CHARACTERS, focus)) + size
  }
  const bytes = asBytes(value)
  if (bytes && bytes.length * 2 > MOST_CHARACTERS) {
    const start = Math.max(0, focus - 8)
    return `${bytes.length} bytes, from byte ${start}: ${bytes.toString('hex', start, start + 24)}…`
  }
  const scalar = scalarLiteral(value)
  if (scalar !== undefined) return shorten(scalar, 2 * MOST_CHARACTERS)
  if (!isObject(value)) return inspect(value)
  if (isMatcher(value)) return showMatcher(value, depth)
  if (isDecimal(value)) return `Decimal(${quote(String(value))})`
  if (nullKindOf(value)) return String(value)
  if (isJsonValue(value)) return `json(${show(value.value, depth + 1, 0)})`
  if (!Array.isArray(value) && !isPlainObject(value)) {
    const hidesState = Object.keys(value).length === 0 && !String(value).startsWith('[object ')
    if (hidesState) return `${classNameOf(value)}(${show(String(value), depth, 0)})`
    return inspect(value, {
      depth: 1,
      breakLength: Number.POSITIVE_INFINITY,
      maxArrayLength: MOST_ITEMS,
      maxStringLength: 60,
    })
  }
  if (depth >= MOST_DEPTH) return Array.isArray(value) ? '[…]' : '{…}'
  const size = Array.isArray(value) ? value.length : Object.keys(value).length
  const more = size > MOST_ITEMS ? `, … ${size - MOST_ITEMS} more` : ''
  if (Array.isArray(value)) {
    return `[${Array.from(value.slice(0, MOST_ITEMS), (item) => show(item, depth + 1, 0)).join(', ')}${more}]`
  }
  const keys = Object.keys(value).slice(0, MOST_ITEMS)
  return objectLiteral(keys.map((key) => [key, show(value[key], depth + 1, 0)])).replace(/ }$/, `${more} }`)
}

function showMatcher(matcher: Record<PropertyKey, unknown>, depth: number): string {
  const own = typeof matcher.toString === 'function' ? String(matcher) : '[object '
  if (typeof matcher.toAsymmetricMatcher === 'function') return String(matcher.toAsymmetricMatcher())
  if ('sample' in matcher) return `${own} ${show(matcher.sample, depth + 1, 0)}`
  const text = own.startsWith('[object ') ? `a match for ${matcher.match ?? matcher.asymmetricMatch}` : own
  return shorten(text.replace(/\s+/g, ' '), 2 * MOST_CHARACTERS)
}
