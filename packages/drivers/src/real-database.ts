import { type Answer, messageOf, type Request, SqlMockError, withoutCredentials } from '@ts-sqlmock/core'
import { withRealConnection } from './interception/real-connection.ts'

/** How an adapter reaches what its `real` option returns. */
export interface RealPort<Database, RealConnection> {
  open(): Database | Promise<Database>
  acquire(database: Database): RealConnection | Promise<RealConnection>
  run(connection: RealConnection, request: Request, database: Database): Promise<Answer>
  release(connection: RealConnection, database: Database): unknown
  close(database: Database): unknown
}

/** The real connection behind one of the mock's. It is taken at the first call that needs it. */
export interface RealLease<RealConnection> {
  run(request: Request): Promise<Answer>
  /** Gives the connection back, once the calls under way have ended. */
  release(): Promise<void>
  readonly current: RealConnection | undefined
}

/** A real database that is opened only when a call needs it. No interception holds for it. */
export class RealDatabase<Database, RealConnection> {
  readonly #port: RealPort<Database, RealConnection>
  readonly #held = new Set<RealLease<RealConnection>>()
  #opening: Promise<Database> | undefined = undefined

  constructor(port: RealPort<Database, RealConnection>) {
    this.#port = {
      open: () => withRealConnection(() => port.open()),
      acquire: (...args) => withRealConnection(() => port.acquire(...args)),
      run: (...args) => withRealConnection(() => port.run(...args)),
      release: (...args) => withRealConnection(() => port.release(...args)),
      close: (...args) => withRealConnection(() => port.close(...args)),
    }
  }

  lease(): RealLease<RealConnection> {
    const port = this.#port
    let taken: { database: Database; connection: RealConnection } | undefined
    let tail: Promise<unknown> = Promise.resolve()
    const inTurn = <T>(step: () => Promise<T>): Promise<T> => {
      const outcome = tail.then(step)
      tail = outcome.catch(() => {})
      return outcome
    }
    const giveBack = async (): Promise<void> => {
      const given = taken
      taken = undefined
      this.#held.delete(lease)
      if (given) await port.release(given.connection, given.database)
    }
    const lease: RealLease<RealConnection> = {
      run: (request) =>
        inTurn(async () => {
          taken ??= await this.#take()
          this.#held.add(lease)
          try {
            return await port.run(taken.connection, request, taken.database)
          } finally {
            // After the engine's own rollback the ORM may never come back for this connection.
            if (!request.native) await giveBack()
          }
        }),
      release: () => inTurn(giveBack),
      get current() {
        return taken?.connection
      },
    }
    return lease
  }

  async open(): Promise<Database> {
    this.#opening ??= Promise.resolve(this.#port.open()).catch((error) => {
      this.#opening = undefined
      throw error
    })
    return this.#opening
  }

  async close(): Promise<void> {
    const opening = this.#opening
    if (!opening) return
    await Promise.all([...this.#held].map((lease) => lease.release()))
    this.#opening = undefined
    await this.#port.close(await opening)
  }

  async #take(): Promise<{ database: Database; connection: RealConnection }> {
    try {
      const database = await this.open()
      return { database, connection: await this.#port.acquire(database) }
    } catch (error) {
      if (error instanceof SqlMockError) throw error
      throw unreachable(error)
    }
  }
}

/** This is a fault of the test's setup: it must not pass for an answer, or be recorded as one. */
export function unreachable(error: unknown): SqlMockError {
  const reason = withoutCredentials(messageOf(error) || String(Reflect.get(Object(error), 'code')))
  return new SqlMockError(`The real database could not be reached: ${reason}`, { cause: error })
}

export function otherDialect(real: string, mock: string): SqlMockError {
  return new SqlMockError(
    `The real database speaks ${real}, but the mock speaks ${mock}. Give createMock() that { dialect }.`,
  )
}
