import timers from 'node:timers'
import { processWide } from './process-wide.ts'

// Taken when the package is imported, before a test can fake them. A part that loads later gets the same ones.
export const realTimers: Pick<typeof timers, 'setTimeout' | 'clearTimeout' | 'setImmediate'> = processWide(
  'realTimers',
  () => ({ ...timers }),
)

/** Resolves once all promise callbacks that are due have run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => realTimers.setImmediate(resolve))
}
