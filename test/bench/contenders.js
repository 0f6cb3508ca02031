import { PGlite } from '@electric-sql/pglite'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import Database from 'better-sqlite3'
import knex from 'knex'
import PgClient from 'knex/lib/dialects/postgres/index.js'
import { createTracker, MockClient } from 'knex-mock-client'
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely'
import mockKnex from 'mock-knex'
import { newDb } from 'pg-mem'
import { createMock } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockAdapter } from 'ts-sqlmock/prisma'
import generated from '../generated/sqlite/client/index.js'
import { declare, onKnex, onKysely, onPrisma, POST, TABLE } from './short-test.js'

// Each group maps a contender's name to a function that runs one test. The first is the floor.

const noResult = (sql) => ({
  command: sql.slice(0, 6).toUpperCase(),
  rowCount: 1,
  rows: sql[0] === 's' ? [{ ...POST }] : [],
})
const thenDestroy = (run) => (db) => run(db).finally(() => db.destroy())
const [runKnex, runKysely] = [thenDestroy(onKnex), thenDestroy(onKysely)]

const verified = (run) => async () => {
  const mock = createMock()
  declare(mock)
  await run(mock)
  mock.expectationsWereMet()
}

/** Starting PGlite takes a second or more, so one is kept and its table made anew for each test. */
async function pgliteConnections() {
  const pglite = await PGlite.create()
  const query = async (sql, values) => {
    const { rows, affectedRows } = await pglite.query(sql, values)
    return { ...noResult(sql), rows, rowCount: affectedRows }
  }
  return {
    query,
    reset: () => pglite.exec(`DROP TABLE IF EXISTS posts; ${TABLE}`),
    close: () => pglite.close(),
  }
}

// It has no pool, as the mock's client has none of Knex's.
function knexOn(query) {
  return class extends PgClient {
    initializeDriver() {}
    initializePool() {}
    async acquireConnection() {
      return { __knexUid: 'only' }
    }
    async releaseConnection() {}
    async _query(_, given) {
      return Object.assign(given, { response: await query(given.sql, given.bindings) })
    }
  }
}

function knexGroup(pglite) {
  const [Nothing, OnPglite] = [knexOn(noResult), knexOn(pglite.query)]
  // mock-knex changes its client's class for good, so it must not get one that the others use.
  class OwnClass extends PgClient {}
  const memory = newDb()
  memory.public.none(TABLE)
  const backup = memory.backup()
  return {
    'a driver that does nothing': () => runKnex(knex({ client: Nothing, connection: {} })),
    'ts-sqlmock': verified((mock) => runKnex(knex({ client: mockClient(mock) }))),
    'better-sqlite3': () => {
      const pool = { afterCreate: (database, done) => done(null, database.exec(TABLE)) }
      return runKnex(
        knex({
          client: 'better-sqlite3',
          connection: { filename: ':memory:' },
          useNullAsDefault: true,
          pool,
        }),
      )
    },
    async 'mock-knex'() {
      const db = knex({ client: OwnClass })
      mockKnex.mock(db)
      const tracker = mockKnex.getTracker()
      tracker.install()
      tracker.on('query', (query) => query.response(query.method === 'select' ? [{ ...POST }] : 1))
      await onKnex(db)
      tracker.uninstall()
      mockKnex.unmock(db)
    },
    async 'knex-mock-client'() {
      const db = knex({ client: MockClient, dialect: 'pg' })
      const tracker = createTracker(db)
      tracker.on.select('posts').response([POST])
      tracker.on.update('posts').response(1)
      await runKnex(db)
      tracker.reset()
    },
    'pg-mem': () => {
      backup.restore()
      return runKnex(memory.adapters.createKnex())
    },
    PGlite: () => pglite.reset().then(() => runKnex(knex({ client: OnPglite, connection: {} }))),
  }
}

function kyselyGroup(pglite) {
  const over = (query) => {
    const pool = { connect: async () => ({ query, release() {} }), async end() {} }
    return runKysely(new Kysely({ dialect: new PostgresDialect({ pool }) }))
  }
  return {
    'a driver that does nothing': () => over(noResult),
    'ts-sqlmock': verified((mock) => runKysely(new Kysely({ dialect: mockDialect(mock) }))),
    'better-sqlite3': () =>
      runKysely(
        new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:').exec(TABLE) }) }),
      ),
    PGlite: () => pglite.reset().then(() => over(pglite.query)),
  }
}

// A new Prisma client costs more than many tests, so each contender keeps one.
function prismaGroup() {
  const nothing = async () => {}
  const queryable = {
    provider: 'sqlite',
    adapterName: 'nothing',
    options: { usePhantomQuery: true },
    queryRaw: async () => ({
      columnNames: ['id', 'title'],
      columnTypes: [0, 7],
      rows: [[POST.id, POST.title]],
    }),
    executeRaw: async () => 1,
    startTransaction: async () => queryable,
    connect: async () => queryable,
    commit: nothing,
    rollback: nothing,
    dispose: nothing,
  }
  const mock = createMock({ dialect: 'sqlite' })
  const [floor, mocked, real] = [
    queryable,
    mockAdapter(mock),
    new PrismaBetterSqlite3({ url: ':memory:' }),
  ].map((adapter) => new generated.PrismaClient({ adapter }))
  return {
    'a driver that does nothing': () => onPrisma(floor),
    async 'ts-sqlmock'() {
      declare(mock)
      await onPrisma(mocked)
      mock.expectationsWereMet()
      mock.reset()
    },
    async 'better-sqlite3'() {
      for (const sql of ['DROP TABLE IF EXISTS posts', ...TABLE.split(';')]) await real.$executeRawUnsafe(sql)
      await onPrisma(real)
    },
  }
}

export async function openContenders() {
  const pglite = await pgliteConnections()
  return {
    groups: { Knex: knexGroup(pglite), Kysely: kyselyGroup(pglite), Prisma: prismaGroup() },
    close: pglite.close,
  }
}
