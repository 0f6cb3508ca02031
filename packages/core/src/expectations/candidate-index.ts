import type { OfferSink } from '../order/order-graph.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { standsForNow } from '../sql/fragment.ts'
import { isDecimal, isObject } from '../values/kinds.ts'
import type { Expected } from './expected.ts'

const FEW = 6
const MAY_HAVE_OTHER_SPELLINGS = /^\s*(?:[[{]|\d{4}-\d\d-\d\d[T ]|[+-]?[\d.]+(?:e[+-]?\d+)?$)/i

/**
 * The expectations that may be ready, kept so that a call looks at few of them. Once there are many,
 * each is filed under one thing that a matching call must hold: a token of its pattern or an argument.
 * Every list is sorted by rank.
 */
export class CandidateIndex implements OfferSink<Expected> {
  readonly #convertsValues: boolean
  #unfiled: Expected[] = []
  #filed: Map<string, Expected[]> | undefined

  constructor(convertsValues: boolean) {
    this.#convertsValues = convertsValues
  }

  offer(expected: Expected): void {
    if (expected.listed || isSpent(expected)) return
    expected.listed = true
    const list = this.#unfiled.length < FEW ? this.#unfiled : this.#shortestListFor(expected)
    let at = list.length
    while (at > 0 && expected.outranks(list[at - 1] as Expected)) at--
    if (at === list.length) list.push(expected)
    else list.splice(at, 0, expected)
  }

  clear(): void {
    for (const list of [this.#unfiled, ...(this.#filed?.values() ?? [])]) {
      for (const expected of list) expected.listed = false
    }
    this.#unfiled = []
    this.#filed = undefined
  }

  /** The highest ranked candidate that `accepts` the call. */
  findBest(call: ReceivedCall, accepts: (expected: Expected) => boolean): Expected | undefined {
    let best = search(this.#unfiled, undefined, accepts)
    const filed = this.#filed
    if (!filed?.size) return best
    const searched: Expected[][] = []
    const lookUp = (key: string | undefined): void => {
      const list = key === undefined ? undefined : filed.get(key)
      if (!list || searched.includes(list)) return
      searched.push(list)
      best = search(list, best, accepts)
      if (list.length === 0) filed.delete(key as string)
    }
    for (const value of call.args) lookUp(keyOfValue(isDecimal(value) ? String(value) : value))
    for (const token of call.statement?.tokens ?? []) lookUp(token.key)
    for (const token of call.alias?.statement?.tokens ?? []) lookUp(token.key)
    lookUp(call.kind)
    return best
  }

  #shortestListFor(expected: Expected): Expected[] {
    this.#filed ??= new Map()
    let shortest: Expected[] | undefined
    for (const key of this.#keysOf(expected)) {
      const list = this.#filed.get(key)
      if (!list) {
        const fresh: Expected[] = []
        this.#filed.set(key, fresh)
        return fresh
      }
      if (!shortest || list.length < shortest.length) shortest = list
    }
    return shortest ?? this.#unfiled
  }

  // The rarest come first: arguments, then the pattern from its end.
  #keysOf({ kind, pattern, args, namedArgs }: Expected): string[] {
    if (!pattern) return [kind]
    const keys: string[] = []
    const addValue = (value: unknown): void => {
      const isExact =
        typeof value === 'string' ? !MAY_HAVE_OTHER_SPELLINGS.test(value) : Number.isSafeInteger(value)
      if (isExact && !this.#convertsValues) keys.push(String(value))
    }
    args?.slice(0, FEW).forEach(addValue)
    for (const [, value] of namedArgs ?? []) addValue(value)
    const tokens = pattern.fragment?.tokens ?? []
    for (let index = tokens.length - 1; index >= 0; index--) {
      const token = tokens[index]
      if (
        token &&
        token.type !== 'symbol' &&
        token.type !== 'placeholder' &&
        !standsForNow(token) &&
        !token.otherKey &&
        !token.mayQualify
      )
        keys.push(token.key)
    }
    return keys
  }
}

function keyOfValue(value: unknown): string | undefined {
  if (isObject(value) || typeof value === 'function') return undefined
  // `5` is filed as '5', and must be found by a decimal that arrives as '5.0'.
  const isNumberText = typeof value === 'string' && /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(value)
  return String(isNumberText ? Number(value) : value)
}

function search(
  list: Expected[],
  best: Expected | undefined,
  accepts: (expected: Expected) => boolean,
): Expected | undefined {
  for (let index = 0; index < list.length; index++) {
    const expected = list[index] as Expected
    if (isSpent(expected)) {
      expected.listed = false
      if (index === 0) list.shift()
      else list.splice(index, 1)
      index--
    } else if (best && !expected.outranks(best)) break
    else if (accepts(expected)) return expected
  }
  return best
}

function isSpent({ step }: Expected): boolean {
  return step.passed || step.count >= step.max
}
