import { type Answer, isObject, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { RealDatabase, type RealLease } from '../real-database.ts'
import type { PgClient, PgClientClass, PgQuery } from './pg-types.ts'
import { answerOfPg, type PgResult } from './result.ts'

interface RealClient extends PgClient {
  connect(): Promise<unknown>
  query(config: PgQuery): Promise<PgResult | PgResult[]>
  end(): Promise<void>
  ref?(): void
  unref?(): void
}

/** What a pool has to offer. */
interface Source {
  connect(): Promise<RealClient>
  end(): Promise<void>
}

export type RealPg = RealDatabase<Source, RealClient>

// A broken connection also fails the next query, which is where the test hears of it.
const ignore = (): void => {}

/** The pool that `mockPool`'s `real` returns. */
export function realPool(real: () => unknown): RealPg {
  return realPg(async () => {
    const pool = await real()
    if (isObject(pool) && 'totalCount' in pool)
      return (pool as unknown as RealClient).on('error', ignore) as never
    throw new SqlMockError('real must return a pg pool, as in real: () => new pg.Pool({ connectionString }).')
  }, false)
}

/** Real connections with the settings of an intercepted client. */
export function realTwinOf(client: PgClient, Client: PgClientClass): RealPg {
  let spareStream = client.connection?.stream
  const connect = async (): Promise<RealClient> => {
    const stream = spareStream?.destroyed ? undefined : spareStream
    spareStream = undefined
    const twin = new Client({
      ...client.connectionParameters,
      password: client.password,
      types: client._types,
      connectionTimeoutMillis: client._connectionTimeoutMillis,
      stream,
    }) as RealClient
    await twin.connect()
    return Object.assign(twin, { release: () => twin.end() })
  }
  return realPg(() => ({ connect, end: async () => {} }), true)
}

function realPg(open: () => Source | Promise<Source>, isOurs: boolean): RealPg {
  return new RealDatabase<Source, RealClient>({
    open,
    acquire: async (source) => (await source.connect()).on('error', ignore),
    async run(client, { native }) {
      const query = (native as PgQuery | undefined) ?? { text: 'ROLLBACK' }
      // Nobody may ever end the application's client, and that must not keep the process alive.
      if (isOurs) client.ref?.()
      try {
        return answerOfPg(await client.query(query), query.text ?? '')
      } finally {
        if (isOurs) client.unref?.()
      }
    },
    release(client) {
      if (isOurs) client.ref?.()
      else client.off('error', ignore)
      return client.release?.()
    },
    close: (source) => source.end(),
  })
}

/** The real connection behind one of the mock's. */
export class RealLine {
  readonly #lease: RealLease<RealClient>
  /** What a library has set on the mock's connection, perhaps before any database was wanted. */
  readonly #settings = new Map<string | undefined, PgQuery>()
  #isTaken = false

  constructor(database: RealPg) {
    this.#lease = database.lease()
  }

  get processID(): number | undefined {
    return this.#lease.current?.processID ?? undefined
  }

  keepSetting(query: PgQuery): void {
    this.#settings.set(query.text, query)
  }

  async run(request: Request): Promise<Answer> {
    if (!request.native) {
      const wasTaken = this.#isTaken
      this.#isTaken = false
      return wasTaken ? this.#lease.run(request) : SUCCESS
    }
    if (!this.#isTaken) for (const native of this.#settings.values()) await this.#lease.run({ native })
    this.#isTaken = true
    return this.#lease.run(request)
  }

  /** Gives the connection back, with no transaction open. */
  async release(inTransaction: boolean): Promise<void> {
    if (inTransaction) await this.run({ kind: 'rollback' }).catch(ignore)
    this.#isTaken = false
    await this.#lease.release()
  }
}
