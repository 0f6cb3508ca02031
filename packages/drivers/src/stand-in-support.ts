import { type Connection, type Reply, type Request, SqlMockError } from '@ts-sqlmock/core'

export type Callback<Result extends unknown[] = []> = (error: unknown, ...result: Partial<Result>) => void

/** Gives a stand-in methods that say that they are not supported. */
export function refuseMethods(prototype: object, driver: string, names: readonly string[]): void {
  for (const name of names) {
    const value = (): never => {
      throw unsupported(driver, `${name}()`)
    }
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true })
  }
}

export function unsupported(driver: string, what: string): SqlMockError {
  return new SqlMockError(
    `The stand-in for ${driver} does not support ${what}. Test this code on a real database.`,
  )
}

/** Hands the outcome to the callback if there is one, and otherwise returns the promise. */
export function settle<T>(outcome: Promise<T>, callback: unknown, success?: null): Promise<T> | undefined {
  if (typeof callback !== 'function') return outcome
  outcome.then(
    (value) => void callback(success, value),
    (error) => void callback(error),
  )
  return undefined
}

/** By the id that a server would know them by, the connections whose answer is held. */
const waiting = new Map<number, Connection>()
let lastId = 0

export function newBackendId(): number {
  return ++lastId
}

/** Sends a request so that `cancelBackend` can reach it. It is sent at once, and answered in a later microtask. */
export async function sendCancellably(connection: Connection, id: number, request: Request): Promise<Reply> {
  const reply = connection.send(request)
  if (!(reply instanceof Promise)) return reply
  waiting.set(id, connection)
  try {
    return await reply
  } finally {
    waiting.delete(id)
  }
}

/** What `pg_cancel_backend` and `KILL QUERY` do. False if that connection holds no answer. */
export function cancelBackend(id: unknown): boolean {
  return waiting.get(Number(id))?.cancel() === true
}
