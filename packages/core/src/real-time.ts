import timers from 'node:timers'

// Taken when the module loads, before a test can fake them.
export const realTimers: Pick<typeof timers, 'setTimeout' | 'clearTimeout' | 'setImmediate'> = { ...timers }

/** Resolves once all promise callbacks that are due have run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => realTimers.setImmediate(resolve))
}
