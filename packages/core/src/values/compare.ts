import { types } from 'node:util'
import { assertDepth } from './copy.ts'
import { isJsonValue, parseJsonContainer } from './json.ts'
import {
  asBytes,
  canonicalDecimal,
  classNameOf,
  ISO_TIME,
  isDate,
  isDecimal,
  isObject,
  isPlainObject,
  nullKindOf,
} from './kinds.ts'
import { type Attempt, askPredicate, isMatcher, statefulMatchOf } from './matchers.ts'

/**
 * How an argument was encoded on its way to the mock, where its value alone does not tell:
 * - `decimal`: a number as text;
 * - `datetime`: a Date that the code may have given as text;
 * - `json`: a value read back from JSON;
 * - `sqlite`: booleans and dates may have become numbers or text;
 * - `text`: numbers, booleans and dates have become text;
 * - `sentAs`: the driver turns it into this value, so a test may name either.
 */
export type Encoding = 'decimal' | 'datetime' | 'json' | 'sqlite' | 'text' | { readonly sentAs: unknown }

/** The first place where two values differ. */
export interface Difference {
  path: (string | number)[]
  expected: unknown
  actual: unknown
  note?: string
}

/** Undefined if `actual` is what `expected`, which may hold matchers, asks for. */
export function findDifference(
  expected: unknown,
  actual: unknown,
  attempt: Attempt,
  encoding?: Encoding,
): Difference | undefined {
  if (expected === actual && !isObject(expected)) return undefined
  if (encoding && matchesEncoded(expected, actual, encoding)) return undefined
  const isListEncoded = encoding === 'decimal' || encoding === 'datetime'
  if (isListEncoded && Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length)
    return findInList(expected, actual, attempt, encoding)
  return new Comparison(attempt).compare(expected, actual, encoding === 'json', 0)
}

function findInList(
  expected: readonly unknown[],
  actual: readonly unknown[],
  attempt: Attempt,
  encoding: Encoding,
): Difference | undefined {
  for (const [index, item] of expected.entries()) {
    const difference = findDifference(item, actual[index], attempt, encoding)
    if (difference) return { ...difference, path: [index, ...difference.path] }
  }
  return undefined
}

export function valuesEqual(expected: unknown, actual: unknown): boolean {
  return findDifference(expected, actual, {}) === undefined
}

function matchesEncoded(expected: unknown, actual: unknown, encoding: Encoding): boolean {
  if (typeof encoding === 'object') return !isMatcher(expected) && valuesEqual(expected, encoding.sentAs)
  switch (encoding) {
    case 'decimal':
      return decimalsEqual(expected, actual)
    case 'datetime':
      return (
        typeof expected === 'string' && ISO_TIME.test(expected) && valuesEqual(new Date(expected), actual)
      )
    case 'json': {
      const parsed = parseJsonContainer(expected)
      return parsed !== undefined && valuesEqual(parsed, actual)
    }
    case 'text':
      if (typeof actual !== 'string') return false
      return isDate(expected)
        ? expected.getTime() === Date.parse(actual)
        : !isObject(expected) && String(expected) === actual
    case 'sqlite':
      if (typeof expected === 'boolean') return valuesEqual(Number(expected), actual)
      if (!isDate(expected)) return false
      return valuesEqual(
        expected.getTime(),
        typeof actual === 'string' && ISO_TIME.test(actual) ? Date.parse(actual) : actual,
      )
  }
}

function decimalsEqual(a: unknown, b: unknown): boolean {
  const canonical = (value: unknown): string | undefined =>
    isDecimal(value) || ['string', 'number', 'bigint'].includes(typeof value)
      ? canonicalDecimal(String(value))
      : undefined
  const first = canonical(a)
  return first === undefined ? isDecimal(a) && String(a) === String(b) : first === canonical(b)
}

function primitivesEqual(a: unknown, b: unknown): boolean {
  if (typeof a === 'bigint' && typeof b === 'number') return Number.isInteger(b) && a === BigInt(b)
  if (typeof a === 'number' && typeof b === 'bigint') return primitivesEqual(b, a)
  return a === b || Object.is(a, b)
}

class Comparison {
  readonly #attempt: Attempt
  /** Pairs under comparison or found equal, which ends cycles. */
  #visited: Map<object, Set<object>> | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  compare(expected: unknown, actual: unknown, inJson: boolean, depth: number): Difference | undefined {
    const unless = (equal: boolean): Difference | undefined =>
      equal ? undefined : { path: [], expected, actual }
    if (!isObject(expected)) {
      if (inJson && typeof expected === 'bigint' && typeof actual === 'string')
        return unless(String(expected) === actual)
      return unless(isDecimal(actual) ? decimalsEqual(actual, expected) : primitivesEqual(expected, actual))
    }
    assertDepth(depth)
    if (isMatcher(expected)) return this.#ask(expected, actual)
    if (isJsonValue(expected)) {
      if (!inJson && actual === JSON.stringify(expected.value)) return undefined
      return this.compare(expected.value, actual, true, depth + 1)
    }
    if (isDecimal(expected)) return unless(decimalsEqual(expected, actual))
    const nullKind = nullKindOf(expected)
    if (nullKind) return unless(actual === (nullKind === 'json' && !inJson ? 'null' : null))
    if (inJson && !isObject(actual) && typeof expected.toJSON === 'function')
      return unless(expected.toJSON() === actual)
    if (isDate(expected)) return unless(isDate(actual) && Object.is(expected.getTime(), actual.getTime()))
    const bytes = asBytes(expected)
    if (bytes) return unless(asBytes(actual)?.equals(bytes) === true)

    const parsed = inJson ? undefined : parseJsonContainer(actual)
    if (parsed) return this.compare(expected, parsed, true, depth)
    if (!isObject(actual) || !sameShape(expected, actual, inJson)) return unless(false)
    if (expected === actual || this.#visit(expected, actual)) return undefined
    if (types.isMap(expected) || types.isSet(expected)) {
      return this.compare([...expected], [...(actual as unknown as Iterable<unknown>)], inJson, depth + 1)
    }
    return this.#compareMembers(expected, actual, inJson, depth)
  }

  #compareMembers(
    expected: Record<PropertyKey, unknown>,
    actual: Record<PropertyKey, unknown>,
    inJson: boolean,
    depth: number,
  ): Difference | undefined {
    const keys = Array.isArray(expected)
      ? expected.keys()
      : new Set([...Object.keys(expected), ...Object.keys(actual)])
    for (const key of keys) {
      const present = Object.hasOwn(actual, key)
      const wanted = Object.hasOwn(expected, key) ? expected[key] : undefined
      // A matcher accepts any value, but not a missing one.
      const difference =
        !present && wanted !== undefined
          ? { path: [], expected: wanted, actual: undefined }
          : this.compare(wanted, present ? actual[key] : undefined, inJson, depth + 1)
      if (!difference) continue
      difference.path.unshift(key)
      return difference
    }
    return undefined
  }

  #ask(matcher: Record<PropertyKey, unknown>, actual: unknown): Difference | undefined {
    const stateful = statefulMatchOf(matcher)
    const verdict = askPredicate(() => {
      if (stateful) return stateful(actual, this.#attempt, valuesEqual)
      if (typeof matcher.asymmetricMatch !== 'function')
        return (matcher.match as (value: unknown) => unknown)(actual)
      // A matcher of objects or arrays looks inside JSON text.
      const looksInside = /Containing|ArrayOf/.test(String(matcher))
        ? !/String/.test(String(matcher))
        : isAnyContainer(matcher)
      return matcher.asymmetricMatch((looksInside && parseJsonContainer(actual)) || actual)
    })
    if (verdict === true) return undefined
    return { path: [], expected: matcher, actual, ...(verdict ? { note: verdict } : {}) }
  }

  #visit(expected: object, actual: object): boolean {
    this.#visited ??= new Map()
    const partners = this.#visited.get(expected) ?? new Set()
    if (partners.has(actual)) return true
    this.#visited.set(expected, partners.add(actual))
    return false
  }
}

function isAnyContainer(matcher: Record<PropertyKey, unknown>): boolean {
  return typeof matcher.sample === 'function' && ['Object', 'Array'].includes(matcher.sample.name)
}

function sameShape(expected: object, actual: object, inJson: boolean): boolean {
  if (Array.isArray(expected) || Array.isArray(actual)) {
    return Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length
  }
  if (isPlainObject(actual) && (inJson || isPlainObject(expected))) return true
  if (classNameOf(expected) !== classNameOf(actual)) return false
  // Instances such as URL keep their state private, and show it only as text.
  return (
    expected === actual ||
    ((Object.keys(expected).length > 0 || hasContent(expected)) && String(expected) === String(actual))
  )
}

function hasContent(value: object): boolean {
  return types.isMap(value) || types.isSet(value) || !String(value).startsWith('[object ')
}
