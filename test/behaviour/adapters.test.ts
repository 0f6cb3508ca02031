import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import bookshelf from 'bookshelf'
import knex from 'knex'
import { createMock, sweepFaults } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { intercept, mockAdapter } from 'ts-sqlmock/prisma'
import { describe, expect, test } from 'vitest'
import { engineOf } from '../../packages/core/src/index.ts'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { APPS, EVERY_ORM, ORMS, prismaFor } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'
import { forbidSockets } from '../support/sockets.ts'

const HERE = /taken at test\/behaviour\/adapters\.test\.ts:\d+/
const ADAPTERS = { postgres: PrismaPg, mysql: PrismaMariaDb, sqlite: PrismaBetterSqlite3 }

describe('with no database', () => {
  forbidSockets()

  describe.each(EVERY_ORM.filter(({ orm }) => orm !== 'prisma'))(
    '$orm on $dialect',
    ({ orm, dialect, setUp, open }) => {
      const begin = ({ db }) => (orm === 'knex' ? db.transaction() : db.startTransaction().execute())
      const end = (trx, how) => (orm === 'knex' ? trx[how]() : trx[how]().execute())

      test('monitorConnections names the place that took one', async () => {
        const { mock, app } = setUp({ monitorConnections: true, monitorTransactions: false })
        const trx = await begin(app)
        expect(complaintOf(mock)).toMatch(HERE)
        await end(trx, 'commit')
        await new Promise(setImmediate)
        mock.expectationsWereMet()
      })

      test('a connection that an earlier test kept starves no other', async () => {
        const { mock, app } = setUp({ monitorTransactions: false, stallMs: 80 })
        await begin(app)
        mock.reset()
        mock.expectExec('UPDATE posts')
        await app.raiseViews(1)
        await app.close()
        mock.expectationsWereMet()
      })

      test('the sweep finds a connection that a failure leaves out, and none that is given back', async () => {
        const problemsOf = async (isCareful) => {
          const work = async (db) => {
            const held = await (orm === 'knex'
              ? db.client.acquireConnection()
              : db.startTransaction().execute())
            const finish = () =>
              orm === 'knex' ? db('posts').del().connection(held) : held.commit().execute()
            await finish().catch(async (error) => {
              if (isCareful)
                await (orm === 'knex' ? db.client.releaseConnection(held) : held.rollback().execute())
              throw error
            })
            if (orm === 'knex') await db.client.releaseConnection(held)
          }
          const scenario = (mock) => {
            mock.expectExec('DELETE FROM posts').maybe()
            return work(open(mock).db).finally(() => new Promise(setImmediate))
          }
          return sweepFaults(scenario, {
            dialect,
            monitorTransactions: false,
            monitorConnections: orm === 'kysely',
          }).then(
            () => [],
            ({ findings }) => findings.map(({ problem }) => problem),
          )
        }
        expect(await problemsOf(false)).toEqual(['leaked'])
        expect(await problemsOf(true)).toEqual([])
      })
    },
  )

  test("a connection that Kysely keeps after its rollback has failed is not the application's leak", async () => {
    const mock = createMock({ monitorConnections: true })
    const driver = mockDialect(mock).createDriver()
    mock.expectBegin()
    mock.expectRollback().willReturnError(new Error('no'))
    const connection = await driver.acquireConnection()
    await driver.beginTransaction(connection, {})
    await rejectionOf(driver.rollbackTransaction(connection))
    mock.expectationsWereMet()
  })

  describe('Knex', () => {
    test('db for trx is refused at once on a full pool', async () => {
      const mock = createMock({ stallMs: 60_000 })
      const app = APPS.knex({ client: mockClient(mock), pool: { min: 0, max: 1 } })
      mock.expectTransaction(() => mock.expectExec('UPDATE posts').withNamedArgs({ id: 1 }))
      await expect(app.transaction(() => app.raiseViews(1))).rejects.toThrow('trx')
    })

    test('a connection that was taken by hand is named when destroy() would hang', async () => {
      const db = knex({ client: mockClient(createMock({ stallMs: 50 })) })
      await db.client.acquireConnection()
      await expect(db.destroy()).rejects.toThrow(HERE)
    })

    test.each([
      ['postgres', (connection, done) => connection.query("SET timezone = 'UTC'", done), 'SET timezone'],
      ['mysql', (connection, done) => connection.query('SET NAMES utf8mb4', done), 'SET NAMES'],
      [
        'sqlite',
        (connection, done) => done(null, connection.pragma('foreign_keys = ON')),
        'PRAGMA foreign_keys',
      ],
    ])(
      "afterCreate's statements on %s need no expectation, and meet one",
      async (dialect, afterCreate, text) => {
        const mock = createMock({ dialect })
        const app = APPS.knex({ client: mockClient(mock), pool: { afterCreate } })
        mock.expectExec('UPDATE posts')
        await app.raiseViews(1)
        expect(mock.history).toHaveLength(1)
        mock.reset()
        mock.expectExec(text)
        mock.expectExec('UPDATE posts')
        await app.raiseViews(1)
        mock.expectationsWereMet()
      },
    )

    test('later, a statement sent by hand needs one', async () => {
      const db = knex({ client: mockClient(createMock()), pool: { afterCreate: (_, done) => done() } })
      await expect((await db.client.acquireConnection()).query('DELETE FROM posts')).rejects.toThrow(
        'mock.expectExec(',
      )
    })

    test("Bookshelf sends production's SQL", async () => {
      const mock = createMock()
      const Post = bookshelf(knex({ client: mockClient(mock) })).Model.extend({ tableName: 'posts' })
      mock
        .expectQuery('INSERT INTO posts (title) VALUES (?) RETURNING *;')
        .willReturnRows([{ id: 7, title: 'a' }])
      expect((await new Post({ title: 'a' }).save()).id).toBe(7)
      mock.expectationsWereMet()
    })

    test.each([
      ['as it is', (config) => config],
      ['copied', (config) => ({ ...config, connection: 'postgres://db.invalid/other' })],
    ])("a client made from a mock's config %s talks to that mock", async (_, derive) => {
      const mock = createMock()
      const { config } = knex({ client: mockClient(mock) }).client
      mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
      await APPS.knex(derive(config)).transaction((trx) => trx.raiseViews(1))
      mock.expectationsWereMet()
    })
  })

  describe("Prisma's rows", () => {
    const mock = createMock()
    const { db } = ORMS.prisma(mock, 'postgres')
    const { Prisma } = prismaFor('postgres')
    const answer = (...sets) => {
      mock.reset()
      for (const rows of sets) mock.expectQuery('SELECT').willReturnRows(rows)
    }
    const withTags = () => db.post.findMany({ select: { tags: true } })
    const withPosts = () =>
      db.user.findMany({ select: { posts: { select: { title: true }, where: { views: 3 } } } })
    const withAuthor = () => db.post.findMany({ select: { author: { select: { email: true } } } })
    const withBoxes = () => db.shelf.findMany({ select: { boxes: { where: { size: { in: [1] } } } } })
    const withShelf = () => db.box.findMany({ select: { shelf: true } })
    const SHELF = { room: 1, code: 'a' }
    const merged = () =>
      Promise.all([1, 2].map((id) => db.user.findUnique({ where: { id }, select: { email: true } })))

    test.each([
      [withTags, [{ id: 1 }], [{ id: 5, label: 't' }], "{ id: 5, label: 't', 'PostToTag@Post': 1 }"],
      [withPosts, [{ id: 1 }], [{ title: 'a' }], "{ title: 'a', author_id: 1 }"],
      [withPosts, [{}], [{ title: 'a', author_id: 4 }], '{ id: 4 }'],
      [withAuthor, [{ id: 1, author_id: 2 }], [{ email: 'a' }], "{ id: 2, email: 'a' }"],
      [withAuthor, [{ id: 1 }], [{ id: 2, email: 'a' }], '{ id: 1, author_id: 2 }'],
      [withBoxes, [SHELF], [{ id: 5, shelfCode: 'a' }], "{ id: 5, shelfRoom: 1, shelfCode: 'a' }"],
      [withShelf, [{ id: 5, shelfCode: 'a' }], [SHELF], "{ id: 5, shelfRoom: 1, shelfCode: 'a' }"],
      [merged, [{ email: 'a' }], [], "{ id: 1, email: 'a' }"],
    ])('that lack a key to be joined by are refused (%#)', async (find, first, second, row) => {
      answer(first, second)
      await expect(find()).rejects.toThrow(`Write the row as ${row}`)
      expect(complaintOf(mock)).toContain('dropped in silence')
    })

    test("need no column for the application's own list, beside a composite key", async () => {
      answer([SHELF], [{ id: 5, shelfRoom: 1, shelfCode: 'a' }])
      expect(await withBoxes()).toMatchObject([{ boxes: [{ id: 5 }] }])
    })

    test('are refused after a held answer too', async () => {
      answer([{ id: 1 }])
      mock
        .expectQuery('FROM posts')
        .willReturnRows([{ title: 'a' }])
        .willDelayFor(1)
      await expect(withPosts()).rejects.toThrow("lacks ['author_id']")
    })

    test('that have their keys are joined, and others need none', async () => {
      answer([{ id: 1 }], [{ id: 5, label: 't', 'PostToTag@Post': 1 }], [{ id: 1 }], [], [{ title: 'a' }])
      expect(await withTags()).toEqual([{ tags: [{ id: 5, label: 't' }] }])
      expect(await withAuthor()).toEqual([{ author: null }])
      expect(await db.post.findMany({ where: { authorId: { in: [1] } } })).toMatchObject([
        { title: 'a', authorId: null },
      ])
      mock.expectationsWereMet()
    })

    test.each([
      [[], [{ id: 1 }]],
      [[1], [1, 2.5]],
      [[null, 1], [2.5]],
      [['a', 1], [true]],
      [1, 2.5],
      [1, { a: 1 }],
      [null, [[1], [2]].map((list) => ({ list }))],
    ])('have the type that all their values show: %j, %j', async (...values) => {
      const rows = values.map((value) => ({ value }))
      answer(rows)
      expect(await db.$queryRaw`SELECT value FROM report`).toEqual(rows)
    })

    test.each([
      [Prisma.JsonNull, Prisma.DbNull],
      [Prisma.DbNull, Prisma.JsonNull],
    ])('%s is an argument like any other', async (settings, other) => {
      answer()
      mock.expectExec('UPDATE users').withNamedArgs({ settings })
      mock.expectExec('UPDATE users').withArgs(settings).times(2)
      await db.user.updateMany({ data: { settings } })
      await db.user.updateMany({ data: { settings } })
      await expect(db.user.updateMany({ data: { settings: other } })).rejects.toThrow(`expected ${settings}`)
    })

    test('and so is a list of floats', async () => {
      const adapter = await mockAdapter(mock).connect()
      // As Prisma sends a Float[] field.
      const set = (...list) =>
        adapter.executeRaw({
          sql: 'UPDATE a SET f = $1',
          args: [list],
          argTypes: [{ scalarType: 'decimal', arity: 'list' }],
        })
      answer()
      mock
        .expectExec('UPDATE a')
        .withNamedArgs({ f: [1.5, 2] })
        .times(2)
      await set('1.5', '2')
      await expect(set('1.5', '2.1')).rejects.toThrow('f[1]: expected 2')
    })
  })

  describe('the check gets what would be sent', () => {
    const sent = async (dialect, orm, write) => {
      const mock = createMock({ dialect, monitorTransactions: false })
      const seen = []
      const { features } = engineOf(mock).run
      features.push({
        name: 'a spy',
        ended: (call, driver) => call.isStatement && seen.push(driver.encode(call).values),
      })
      mock.expectExec('UPDATE users')
      await write(ORMS[orm](mock, dialect).db)
      return seen[0]
    }
    const data = { active: true, visits: 7n, settings: ['x'], seenAt: new Date(1e12) }

    test.each([
      ['postgres', ['true', '7', '["x"]', '2001-09-09 01:46:40']],
      ['mysql', [true, 7n, '["x"]', '2001-09-09 01:46:40']],
      ['sqlite', [1, 7n, '["x"]', '2001-09-09T01:46:40.000+00:00']],
    ])('by Prisma on %s', async (dialect, values) => {
      expect(await sent(dialect, 'prisma', (db) => db.user.updateMany({ data }))).toEqual(values)
    })

    test('by Knex on sqlite', async () => {
      const write = (db) => db('users').update({ active: true, seen_at: data.seenAt })
      expect(await sent('sqlite', 'knex', write)).toEqual([1, 1e12])
    })
  })

  describe("Prisma's adapters under intercept", () => {
    test.each([
      ['postgres', () => new PrismaPg({ connectionString: 'postgres://db.invalid/shop', max: 1 })],
      ['mysql', () => new PrismaMariaDb('mysql://db.invalid/shop?connectionLimit=1')],
    ])('keep their limit on %s', async (dialect, make) => {
      const mock = createMock({ dialect, monitorTransactions: false, stallMs: 50 })
      using _ = intercept(ADAPTERS[dialect], mock)
      const app = APPS.prisma(make(), dialect)
      mock.expectQuery('FROM posts').willReturnRows([])
      await expect(app.transaction(() => app.findPosts(1))).rejects.toThrow('the pool has 1 connection')
    })

    test.each([
      ['query_timeout', 'Query read timeout'],
      ['statement_timeout', 'statement timeout'],
    ])('keep their %s', async (name, message) => {
      const mock = createMock()
      using _ = intercept(PrismaPg, mock)
      const app = APPS.prisma(new PrismaPg({ host: 'db.invalid', [name]: 10 }), 'postgres')
      mock.expectExec('DELETE').willDelayFor(60_000)
      await expect(app.removePost(1)).rejects.toThrow(message)
    })
  })

  test.each([true, false])(
    "Prisma hears the real adapter's word on joins (%s), in a replay too",
    async (joins) => {
      const recording = scratchFile('recording.json')
      const server = {
        executeRaw: async () => 1,
        getConnectionInfo: () => ({ supportsRelationJoins: joins }),
        dispose() {},
      }
      const real = () => ({ provider: 'mysql', connect: async () => server })
      for (const mode of ['record', 'replay']) {
        using mock = createMock({ dialect: 'mysql', recording, mode })
        const adapter = await mockAdapter(mock, mode === 'record' ? { real } : {}).connect()
        expect(adapter.getConnectionInfo().supportsRelationJoins).toBe(joins)
        await adapter.executeRaw({ sql: 'DELETE FROM posts', args: [], argTypes: [] })
      }
    },
  )
})

describe.each(EVERY_REAL.filter(({ orm }) => orm === 'prisma'))(
  "Prisma's adapter for $dialect",
  ({ dialect, absent, driverFor }) => {
    describe.skipIf(absent)('under intercept', () => {
      const database = useDatabase(dialect)
      const ids = async () => (await database.run('SELECT id FROM posts ORDER BY id')).map(({ id }) => id)
      const work = (app) => app.transaction((trx) => trx.removePost(1).then(() => trx.findPosts(1)))
      const run = async (mock, use, url = database.url) => {
        using _ = intercept(ADAPTERS[dialect], mock)
        const app = APPS.prisma(driverFor(url), dialect)
        try {
          return await use(app)
        } finally {
          await app.close()
        }
      }

      test('reaches its database only with allowUnexpected', async () => {
        await database.seed()
        const mock = createMock({ dialect, monitorTransactions: false })
        mock.expectExec('DELETE FROM posts')
        expect(await run(mock, (app) => app.removePost(1))).toBe(0)
        expect(await ids()).toEqual([1, 2, 3])
        expect(await run(createMock({ dialect, allowUnexpected: true }), work)).toEqual([
          { id: 2, title: 'Two' },
        ])
        expect(await ids()).toEqual([2, 3])
      })

      test('records, and then replays and is swept with none', async () => {
        const recording = scratchFile('recording.json')
        for (const mode of ['record', 'replay']) {
          await database.seed()
          using mock = createMock({ dialect, recording, mode })
          expect(await run(mock, work)).toEqual([{ id: 2, title: 'Two' }])
        }
        const swallows = (mock) => run(mock, (app) => work(app).catch(() => {}))
        const { findings } = await rejectionOf(sweepFaults(swallows, { dialect, recording }))
        expect(new Set(findings.map(({ problem }) => problem))).toEqual(new Set(['swallowed']))
        expect(await ids()).toEqual([1, 2, 3])
      })
    })
  },
)

describe.each(EVERY_REAL.filter(({ orm, dialect }) => orm === 'knex' && dialect !== 'sqlite'))(
  'Knex on $dialect',
  ({ dialect, absent, driverFor }) => {
    describe.skipIf(absent)('passing through', () => {
      const database = useDatabase(dialect)

      test("a statement sent by hand is in Knex's transaction", async () => {
        await database.seed()
        const app = ORMS.knex(createMock({ dialect, allowUnexpected: true }), dialect, {
          real: () => driverFor(database.url),
        })
        const found = await app.transaction(async ({ db, removePost }) => {
          const connection = await db.client.acquireConnection()
          await removePost(1)
          const result = await (connection.promise?.() ?? connection).query(
            'SELECT id FROM posts WHERE author_id = 1',
          )
          return result.rows ?? result[0]
        })
        await app.close()
        expect(found).toEqual([{ id: 2 }])
      })
    })
  },
)
