import { SqlMockError } from '../errors.ts'
import { valuesEqual } from './compare.ts'
import { type ArgMatcher, type Attempt, addEffect, type StatefulMatch, statefulMatcher } from './matchers.ts'
import { showValue } from './show-value.ts'

/** Captures values that the code under test makes up, and checks that it uses them again. */
export interface ValueRecorder {
  /** Matches any value, and captures it if the whole call matches. */
  record(name: string): ArgMatcher
  /** Matches the value captured under this name. */
  for(name: string): ArgMatcher
  /** The value captured under this name. */
  value<T = unknown>(name: string): T
}

interface Slot {
  captured: boolean
  value?: unknown
}

/**
 * A new recorder.
 * @example
 * const recorder = valueRecorder()
 * mock.expectExec('INSERT INTO users').withNamedArgs({ id: recorder.record('user') })
 * mock.expectExec('INSERT INTO posts').withNamedArgs({ author_id: recorder.for('user') })
 */
export function valueRecorder(): ValueRecorder {
  const slots = new Map<string, Slot>()

  const slotOf = (name: string): Slot => {
    const slot = slots.get(name)
    if (slot) return slot
    throw new SqlMockError(
      `Nothing is recorded as ${showValue(name)}. Write recorder.record(${showValue(name)}) first.`,
    )
  }

  const matcher = (method: 'record' | 'for', name: string, slot: Slot): ArgMatcher => {
    const match: StatefulMatch = (value, attempt, equal) => {
      if (slot.captured) return equal(slot.value, value)
      if (attempt.captures?.has(slot)) return equal(attempt.captures.get(slot), value)
      if (method === 'record')
        addEffect(attempt, slot, value, () => Object.assign(slot, { captured: true, value }))
      return method === 'record'
    }
    const matchAlone = (value: unknown): boolean => {
      const attempt: Attempt = {}
      const matched = match(value, attempt, valuesEqual)
      for (const effect of attempt.effects ?? []) effect()
      return matched
    }
    const state = (): string =>
      slot.captured ? `which is ${showValue(slot.value)}` : 'which is not captured yet'
    return statefulMatcher(match, matchAlone, () => `recorder.${method}(${showValue(name)}), ${state()}`)
  }

  return {
    record(name) {
      if (slots.has(name)) {
        throw new SqlMockError(
          `${showValue(name)} is recorded twice. Use recorder.for(${showValue(name)}) to match it again.`,
        )
      }
      const slot: Slot = { captured: false }
      slots.set(name, slot)
      return matcher('record', name, slot)
    },
    for: (name) => matcher('for', name, slotOf(name)),
    value<T>(name: string): T {
      const slot = slotOf(name)
      if (slot.captured) return slot.value as T
      throw new SqlMockError(
        `No call has matched recorder.record(${showValue(name)}) yet, so it has no value.`,
      )
    },
  }
}
