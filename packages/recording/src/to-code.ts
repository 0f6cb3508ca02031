import {
  assertKnownKeys,
  type Call,
  declarationOf,
  indent,
  isCurrentTime,
  isObject,
  misuse,
  type ReceivedCall,
  receivedCallOf,
  type Transaction,
  toLiteral,
} from '@ts-sqlmock/core'
import { answerCode } from './answer-code.ts'
import { oneOf } from './columns.ts'

/** The options of `toCode`. */
export interface ToCodeOptions {
  /** Columns whose arguments are to match any value, as those that hold the current time do anyway. */
  volatile?: readonly string[]
}

/**
 * Calls as expectations with their answers, to paste into a test.
 * @example console.log(toCode(mock.history))
 */
export function toCode(history: readonly Call[], options: ToCodeOptions = {}): string {
  assertKnownKeys('toCode()', options, ['volatile'])
  if (!Array.isArray(options.volatile ?? []))
    throw misuse('volatile must be an array of column names', options.volatile)
  const all = Array.isArray(history)
    ? history.map((entry) => (isObject(entry) ? receivedCallOf(entry as never) : undefined))
    : [undefined]
  if (all.includes(undefined)) throw misuse('toCode() takes mock.history, or a part of it', history)
  const calls = (all as ReceivedCall[]).filter(({ isOptional }) => !isOptional)
  const isVolatile = oneOf(options.volatile ?? [])
  const varies = (value: unknown, name: string | undefined): boolean =>
    isVolatile(name) || isCurrentTime(value)
  const line = (call: ReceivedCall, isOutside = false): string =>
    declarationOf(call, 'fragment', false, varies) +
    (isOutside || call.followsImplicitCommit ? '.outsideTransaction()' : '') +
    answerCode(call)

  const open = new Set<Transaction | undefined>()
  let isConcurrent = false
  const lines = calls.map((call) => {
    const { kind, transaction } = call
    const { failure, number, endedAt } = call.outcome
    isConcurrent ||= endedAt > number || (kind === 'begin' && open.size > 0)
    if (kind === 'begin' && !failure) open.add(transaction)
    else if (kind === 'commit' || kind === 'rollback') open.delete(transaction)
    return line(call, call.isStatement && !transaction && open.size > 0)
  })
  return (isConcurrent ? inFreeOrder(calls, line) : lines).join('\n')
}

// Concurrent calls come in another order when no database delays them.
function inFreeOrder(calls: readonly ReceivedCall[], line: (call: ReceivedCall) => string): string[] {
  const groups = new Map<object, ReceivedCall[]>()
  for (const call of calls) {
    const key = call.transaction ?? call
    groups.set(key, groups.get(key) ?? [])
    groups.get(key)?.push(call)
  }
  const blocks = [...groups.values()].map((group) => {
    const [begin, end] = [group[0], group.at(-1)]
    if (begin?.kind !== 'begin' || (end?.kind !== 'commit' && end?.kind !== 'rollback'))
      return group.map((call) => line(call)).join('\n')
    const options = Object.entries({
      ...begin.modes,
      end: end.kind === 'rollback' ? end.kind : undefined,
    }).filter(([, value]) => value !== undefined)
    const body = group.slice(1, -1).map((call) => `${indent(line(call), '  ')}\n`)
    const more = options.length > 0 ? `, ${toLiteral(Object.fromEntries(options))}` : ''
    return `mock.expectTransaction(() => {\n${body.join('')}}${more})${end.outcome.failure ? `.end${answerCode(end)}` : ''}`
  })
  return ['mock.matchExpectationsInOrder(false)', ...blocks]
}
