import { AsyncLocalStorage } from 'node:async_hooks'
import { isPromise } from 'node:util/types'
import { processWide } from '@ts-sqlmock/core'

const scopes = processWide('realConnectionScopes', () => ({
  storage: new AsyncLocalStorage<true>(),
  open: 0,
}))

/**
 * Lets `use`, and all that it starts, reach a real database while an interception holds, through any copy of the driver.
 * It lasts until `use` returns or its promise settles. Code that runs meanwhile is intercepted as before.
 * A connection that was opened within it stays real; a pool does not, so make each call to a pool within it.
 * Call none of the application's callbacks from within it: hand results back through the promise.
 * @example await withRealConnection(() => client.connect())
 */
export function withRealConnection<T>(use: () => T): T {
  scopes.open++
  let result: T | undefined
  try {
    result = scopes.storage.run(true, use)
    return isPromise(result) ? (result.finally(leave) as T) : result
  } finally {
    if (!isPromise(result)) leave()
  }
}

// One count for all, since a pool may open the connection for one call from within an earlier one.
function leave(): void {
  if (--scopes.open === 0) scopes.storage.disable()
}

/** Whatever replaces or refuses a connection asks this first. */
export function isRealConnectionWanted(): boolean {
  return scopes.open > 0 && scopes.storage.getStore() === true
}
