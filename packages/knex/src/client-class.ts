/// <reference path="./knex-internals.d.ts" />
import type { Transform } from 'node:stream'
import { type RowStream, rowArrays, rowObjects, SqlMockError } from '@ts-sqlmock/core'
import { getDialectByNameOrAlias } from 'knex/lib/dialects/index.js'
import { keepCopiesMocked } from './copied-config.ts'
import { beforeKnexPrefix } from './error-message.ts'
import { FLAVORS, type KnexClientName, readsArrays } from './flavors.ts'
import { KnexConnection } from './knex-connection.ts'
import { KnexPool } from './knex-pool.ts'
import type {
  KnexClient,
  KnexConfig,
  KnexQuery,
  KnexRunner,
  KnexTransaction,
  StreamOptions,
} from './knex-types.ts'
import { findSetup, type Setup } from './setup.ts'
import { streamRows } from './stream-rows.ts'
import { supplyFor } from './supply.ts'
import { noteBorrower, watchTransaction } from './watch-transaction.ts'

type ClientClass = new (config: KnexConfig) => KnexClient<KnexConnection>

const classes = new Map<unknown, ClientClass>()

/** Knex's client of this name, with a mock where its driver would be. One class serves all mocks. */
export function clientClassOf(name: KnexClientName): ClientClass {
  const known = classes.get(name)
  if (known) return known
  const Real = getDialectByNameOrAlias(name) as ClientClass
  const made = Object.defineProperty(extendClient(Real, name), 'name', { value: Real.name })
  // Knex's Oracle client would read it by itself.
  if (FLAVORS[name].standIn)
    Object.defineProperty(made.prototype, 'driver', { value: loadedWhenRead(Real.prototype), writable: true })
  classes.set(name, made)
  keepCopiesMocked((copied) => classes.get(copied))
  return made
}

// No driver has to be installed unless the application itself asks for something of it.
function loadedWhenRead(client: KnexClient<unknown>): object {
  return new Proxy({}, { get: (_, key) => Reflect.get(client._driver(), key) })
}

function extendClient(Real: ClientClass, name: KnexClientName): ClientClass {
  const flavor = FLAVORS[name]

  return class extends Real {
    declare pool: KnexPool | undefined

    constructor(config: KnexConfig) {
      super(config)
      this.connectionSettings ??= {}
    }

    override initializeDriver(): void {}

    override initializePool(config: KnexConfig = this.config): void {
      const { target } = findSetup(this.config) as Setup
      this.pool ??= new KnexPool(target, this, config, supplyFor(this, flavor, config))
    }

    override database(): string {
      return super.database() ?? 'test'
    }

    override runner(builder: unknown): KnexRunner {
      const runner = super.runner(builder)
      if (this.pool) this.pool.nextRunner = runner
      return runner
    }

    override async acquireConnection(): Promise<KnexConnection> {
      const { pool } = this
      if (!pool) return super.acquireConnection()
      try {
        return pool.handOver(await pool.acquire().promise)
      } catch (error) {
        if (!(error instanceof SqlMockError))
          this.logger.warn(`Acquire connection error: ${Object(error).stack ?? error}`)
        throw error
      }
    }

    override async acquireRawConnection(): Promise<KnexConnection> {
      const { target } = findSetup(this.config) as Setup
      const raw = new KnexConnection(target, flavor, flavor.profile(undefined), undefined)
      await raw.sendControl('connect')
      return raw
    }

    /** PostgreSQL's way to a connection of its driver. */
    _acquireOnlyConnection(): Promise<KnexConnection> {
      return this.acquireRawConnection()
    }

    override destroyRawConnection(raw: KnexConnection): Promise<void> {
      return raw.sendControl('close')
    }

    override transaction(
      container: unknown,
      config: unknown,
      outer: unknown,
    ): KnexTransaction<KnexConnection> {
      const transaction = super.transaction(container, config, outer)
      watchTransaction(transaction, name === 'oracledb')
      if (this.pool) noteBorrower(transaction, this.pool)
      return transaction
    }

    override async cancelQuery(connection: KnexConnection): Promise<void> {
      if (!connection.connection.cancel()) await connection.lease?.current?.cancel()
    }

    override async _query(connection: KnexConnection, query: KnexQuery): Promise<KnexQuery> {
      if (!query.sql) throw new Error('The query is empty')
      try {
        const reply = connection.sendQuery(query, false)
        flavor.respond(query, reply instanceof Promise ? await reply : reply, connection.inTransaction)
        return query
      } catch (error) {
        throw beforeKnexPrefix(error)
      }
    }

    override async _stream(
      connection: KnexConnection,
      query: KnexQuery,
      stream: Transform,
      options?: StreamOptions,
    ): Promise<void> {
      // Knex releases it twice, and by the second time it could be someone else's.
      connection.isReusable = false
      const giveUp = (): void => connection.connection.hurry()
      stream.once('close', giveUp)
      try {
        const reply = await connection.sendQuery(query, true)
        stream.off('close', giveUp)
        const read = readsArrays(query) ? rowArrays : rowObjects
        const rows = reply.resultSets.flatMap((set): unknown[] => read(set, flavor.dialect))
        await streamRows(stream, rows, reply.stream as RowStream, flavor.streaming, options)
      } catch (error) {
        stream.destroy(error as Error)
        throw error
      }
    }
  }
}
