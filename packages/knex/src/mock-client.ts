/// <reference path="./knex-internals.d.ts" />
import type { Transform } from 'node:stream'
import {
  type AdapterOptions,
  assertOneOf,
  type Dsn,
  isObject,
  type Mock,
  type RowStream,
  rowArrays,
  rowObjects,
  SqlMockError,
  targetOfAdapter,
} from '@ts-sqlmock/core'
import type { Knex } from 'knex'
import { getDialectByNameOrAlias } from 'knex/lib/dialects/index.js'
import { beforeKnexPrefix } from './error-message.ts'
import { FLAVORS, type KnexClientName, readsArrays, USUAL_CLIENTS } from './flavors.ts'
import { KnexConnection } from './knex-connection.ts'
import { KnexPool } from './knex-pool.ts'
import type { KnexClient, KnexConfig, KnexQuery, KnexTransaction } from './knex-types.ts'
import { realKnex } from './real-knex.ts'
import { streamRows } from './stream-rows.ts'

/** The options of `mockClient`. */
export interface MockClientOptions extends AdapterOptions<Knex.Config> {
  /** Which of Knex's clients compiles the SQL. Default: `pg`, `mysql2`, `better-sqlite3` or `mssql`, by dialect. */
  client?: KnexClientName
}

type ClientClass = new (config: KnexConfig) => KnexClient<KnexConnection>

/** What a client and its connections need. It is reached through the config, since a transaction's client has no fields of ours. */
interface Setup {
  connect(real: ReturnType<typeof realKnex> | undefined): KnexConnection
  newPool(): KnexPool
}

const CLIENT_NAMES = Object.keys(FLAVORS)
const baseClasses = new Map<KnexClientName, ClientClass>()
const SETUP = Symbol('setup')

/**
 * A Knex client that talks to a mock, or to whichever is registered for a DSN.
 * @example const db = knex({ ...config, client: mockClient(mock) })
 */
export function mockClient(mockOrDsn: Mock | Dsn, options: MockClientOptions = {}): typeof Knex.Client {
  const given = isObject(options) ? (options.client as KnexClientName | undefined) : undefined
  assertOneOf('client', given, CLIENT_NAMES)
  const implied =
    given && options.dialect === undefined ? { ...options, dialect: FLAVORS[given].dialect } : options
  const target = targetOfAdapter('mockClient()', mockOrDsn, implied, ['client'])
  const name = given ?? USUAL_CLIENTS[target.dialect]
  const flavor = FLAVORS[name]
  if (flavor.dialect !== target.dialect) {
    throw new SqlMockError(
      `Knex's client '${name}' needs a mock with { dialect: '${flavor.dialect}' }, not '${target.dialect}'.`,
    )
  }
  const setup: Setup = {
    connect: (real) => new KnexConnection(target, flavor, real?.lease(), name),
    newPool() {
      const real = options.real && realKnex(options.real, target.dialect)
      return new KnexPool(
        target,
        () => setup.connect(real),
        () => real?.close(),
      )
    },
  }
  const Base = baseClassOf(name)
  // Not a subclass: with a new class for each mock, V8 cannot keep Knex's own code optimized.
  function Client(config: KnexConfig): object {
    const own = { ...config, client: new.target }
    return Reflect.construct(Base, [own], new.target === Client ? Base : new.target)
  }
  Client.prototype = Base.prototype
  return Object.defineProperty(Client, SETUP, { value: setup }) as unknown as typeof Knex.Client
}

function baseClassOf(name: KnexClientName): ClientClass {
  const known = baseClasses.get(name)
  if (known) return known
  const made = extendRealClient(name)
  baseClasses.set(name, made)
  return made
}

function extendRealClient(name: KnexClientName): ClientClass {
  const flavor = FLAVORS[name]
  const setupOf = ({ config }: KnexClient<KnexConnection>): Setup => Reflect.get(config.client, SETUP)

  return class MockClient extends (getDialectByNameOrAlias(name) as ClientClass) {
    constructor(config: KnexConfig) {
      super(
        flavor.dialect === 'sqlite' && !config.connection ? { useNullAsDefault: true, ...config } : config,
      )
      this.connectionSettings ??= {}
      this.initializePool()
    }

    override initializeDriver(): void {}

    override initializePool(): void {
      this.pool ??= setupOf(this).newPool()
    }

    override database(): string {
      return super.database() ?? 'test'
    }

    override async acquireRawConnection(): Promise<KnexConnection> {
      const raw = setupOf(this).connect(undefined)
      await raw.sendControl('connect')
      return raw
    }

    override destroyRawConnection(raw: KnexConnection): Promise<void> {
      return raw.sendControl('close')
    }

    override transaction(
      container: unknown,
      config: unknown,
      outer: unknown,
    ): KnexTransaction<KnexConnection> {
      return watchTransaction(super.transaction(container, config, outer), name === 'oracledb')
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

    override async _stream(connection: KnexConnection, query: KnexQuery, stream: Transform): Promise<void> {
      // Knex releases it twice, and by the second time it could be someone else's.
      connection.isReusable = false
      const giveUp = (): void => connection.connection.hurry()
      stream.once('close', giveUp)
      try {
        const reply = await connection.sendQuery(query, true)
        stream.off('close', giveUp)
        const read = readsArrays(query) ? rowArrays : rowObjects
        const rows = reply.resultSets.flatMap((set): unknown[] => read(set, flavor.dialect))
        await streamRows(stream, rows, reply.stream as RowStream)
      } catch (error) {
        stream.destroy(error as Error)
        throw error
      }
    }
  }
}

// Some dialects send no text for a transaction's modes, and none says why it rolls back.
function watchTransaction(
  transaction: KnexTransaction<KnexConnection>,
  beginsUnseen: boolean,
): KnexTransaction<KnexConnection> {
  const { begin, rollback, rollbackTo } = transaction
  transaction.begin = (connection) => {
    const { isolationLevel, readOnly } = transaction
    if (isolationLevel || readOnly) connection.next = { isolationLevel, readOnly: readOnly || undefined }
    return beginsUnseen ? connection.sendControl('begin') : begin.call(transaction, connection)
  }
  const withCause =
    (unwind: typeof rollback): typeof rollback =>
    (connection, cause) => {
      connection.next = { cause }
      try {
        return unwind.call(transaction, connection, cause)
      } finally {
        connection.next = undefined
      }
    }
  transaction.rollback = withCause(rollback)
  transaction.rollbackTo = withCause(rollbackTo)
  return transaction
}
