import { DISPOSE } from '@ts-sqlmock/core'
import { ownError } from './error.ts'
import type { Seam } from './seam.ts'
import type { SqlConnection } from './sql-connection.ts'
import type { SqlPool } from './sql-pool.ts'
import type { Sql } from './types.ts'

export const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('nodejs.asyncDispose')

type Kind = 'transaction' | 'reserve'

/** `begin` and `reserve`: postgres.js's own, each on a connection from the pool. */
export function leasesOf(pool: SqlPool, seam: Seam, major: number): Pick<Sql, 'begin' | 'reserve'> {
  const lease = <T>(kind: Kind, use: (connection: SqlConnection) => Promise<T>): Promise<T> => {
    const { granted, withdraw } = waitFor(pool, kind)
    return major === 3 ? granted.then(use) : withCancel(granted.then(use), withdraw)
  }
  return {
    begin: (...args) =>
      lease('transaction', (connection) =>
        seam.begin(connection, args).finally(() => pool.release(connection)),
      ),
    reserve: () =>
      lease('reserve', async (connection) => {
        const reserved = await seam.reserve(connection)
        const releaseOwn = reserved.release
        let isReleased = false
        const release = (): void => {
          if (isReleased) return
          isReleased = true
          releaseOwn()
          pool.release(connection)
        }
        const disposal = major === 4 && { [DISPOSE]: release, [ASYNC_DISPOSE]: async () => release() }
        return Object.assign(reserved, { release }, disposal)
      }),
  }
}

function waitFor(pool: SqlPool, kind: Kind): { granted: Promise<SqlConnection>; withdraw(): void } {
  let withdraw = (): void => {}
  const granted = new Promise<SqlConnection>((resolve, reject) => {
    let isWithdrawn = false
    withdraw = () => {
      isWithdrawn = true
      reject(ownError('57014', `canceling the ${kind} waiting for a connection due to user request`))
    }
    Promise.resolve(pool.acquire(kind)).then(
      (connection) => (isWithdrawn ? pool.release(connection) : resolve(connection)),
      reject,
    )
  })
  return { granted, withdraw }
}

/** In version 4 the wait for a connection can be given up. */
function withCancel<T>(promise: Promise<T>, withdraw: () => void): Promise<T> {
  return Object.assign(promise, {
    cancel: async () => withdraw(),
    signal(signal: AbortSignal | undefined): Promise<T> {
      if (signal?.aborted) withdraw()
      const forget = (): void => signal?.removeEventListener('abort', withdraw)
      signal?.addEventListener('abort', withdraw)
      promise.then(forget, forget)
      return promise
    },
  })
}
