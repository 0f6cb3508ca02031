import { count, eq, relations, sql } from 'drizzle-orm'
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3'
import * as my from 'drizzle-orm/mysql-core'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import * as lite from 'drizzle-orm/sqlite-core'
import { Kysely, ParseJSONResultsPlugin } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockPool as mysqlPool } from 'ts-sqlmock/mysql2'
import { mockPool as pgPool } from 'ts-sqlmock/pg'
import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'
import { pasteUntilGreen } from '../support/paste.ts'

const AT = new Date('2024-03-15T10:20:30.000Z')

const DRIZZLE = {
  postgres: {
    table: pg.pgTable,
    int: pg.integer,
    text: pg.text,
    time: pg.timestamp,
    json: pg.jsonb,
    open: (mock, schema) => onPg(pgPool(mock), { schema }),
  },
  mysql: {
    table: my.mysqlTable,
    int: my.int,
    text: my.text,
    time: my.datetime,
    json: my.json,
    open: (mock, schema) => onMysql(mysqlPool(mock).promise(), { schema, mode: 'default' }),
  },
  sqlite: {
    table: lite.sqliteTable,
    int: lite.integer,
    text: lite.text,
    time: (name) => lite.integer(name, { mode: 'timestamp' }),
    json: (name) => lite.text(name, { mode: 'json' }),
    open: (mock, schema) => onSqlite(mockDatabase(mock), { schema }),
  },
}

describe.each(Object.keys(DRIZZLE))('Drizzle on %s', (dialect) => {
  const { table, int, text, time, json, open } = DRIZZLE[dialect]
  const users = table('users', { id: int('id').primaryKey(), seenAt: time('seen_at') })
  const posts = table('posts', {
    id: int('id').primaryKey(),
    title: text('title'),
    authorId: int('author_id'),
  })
  const schema = {
    users,
    posts,
    ofUsers: relations(users, ({ many }) => ({ posts: many(posts) })),
    ofPosts: relations(posts, ({ one }) => ({
      author: one(users, { fields: [posts.authorId], references: [users.id] }),
    })),
  }
  const setUp = () => {
    const mock = createMock({ dialect })
    return { mock, db: open(mock, schema) }
  }

  test('related rows may be objects, at any depth', async () => {
    const { mock, db } = setUp()
    mock
      .expectQuery('FROM users')
      .willReturnRows([{ id: 1, posts: [{ author_id: 1, id: 7, author: { id: 1 } }, [8, 'b', 1, null]] }])
    expect(await db.query.users.findMany({ with: { posts: { with: { author: true } } } })).toEqual([
      {
        id: 1,
        seenAt: null,
        posts: [
          { id: 7, title: null, authorId: 1, author: { id: 1, seenAt: null } },
          { id: 8, title: 'b', authorId: 1, author: null },
        ],
      },
    ])
  })

  test("a related row under the ORM's own names is refused", async () => {
    const { mock, db } = setUp()
    mock.expectQuery('FROM users').willReturnRows([{ id: 1, posts: [{ id: 7, authorId: 1 }] }])
    await rejectionOf(db.query.users.findMany({ with: { posts: true } }))
    expect(complaintOf(mock)).toContain(
      "has ['authorId'], but the statement builds it from ['id', 'title', 'author_id']",
    )
  })

  test('two columns of one name take qualified keys', async () => {
    const { mock, db } = setUp()
    mock.expectQuery('JOIN posts').willReturnRows([{ 'posts.id': 7, 'users.id': 1 }])
    expect(
      await db
        .select({ user: users.id, post: posts.id })
        .from(users)
        .innerJoin(posts, eq(users.id, posts.authorId)),
    ).toEqual([{ user: 1, post: 7 }])
  })

  test("expressions are paired by their function's name", async () => {
    const { mock, db } = setUp()
    mock.expectQuery('FROM posts').willReturnRows([{ length: 3, lower: 'abc' }])
    expect(await db.select({ a: sql`lower(title)`, b: sql`length(title)` }).from(posts)).toEqual([
      { a: 'abc', b: 3 },
    ])
  })

  test('a Date is expected as the code gave it', async () => {
    const { mock, db } = setUp()
    const see = (seenAt) => db.update(users).set({ seenAt })
    mock.expectExec('UPDATE users').withNamedArgs({ seen_at: AT })
    await rejectionOf(see(new Date(AT.getTime() + 1000)))
    expect(complaintOf(mock)).toContain('seen_at: expected')
    await see(AT)
    expect(mock.pending()).toEqual([])
  })

  test('a Date in a row arrives as that Date; in a related row SQLite asks for what it stores', async () => {
    const { mock, db } = setUp()
    mock.expectQuery('FROM users').willReturnRows([{ id: 1, seen_at: AT }])
    mock.expectQuery('FROM posts').willReturnRows([{ id: 7, author: { id: 1, seen_at: AT } }])
    expect(await db.select().from(users)).toEqual([{ id: 1, seenAt: AT }])
    const post = Promise.resolve(db.query.posts.findFirst({ with: { author: true } }))
    if (dialect === 'sqlite') await expect(post).rejects.toThrow("a Date for 'seen_at'")
    else expect(await post).toMatchObject({ author: { seenAt: AT } })
  })

  test.runIf(dialect === 'sqlite')('a Date suits a column of milliseconds too', async () => {
    const { mock, db } = setUp()
    mock.expectQuery('FROM t').willReturnRows([{ at: AT }])
    const events = table('t', { at: int('at', { mode: 'timestamp_ms' }) })
    expect(await db.select().from(events)).toEqual([{ at: AT }])
  })

  test('a related row may hold JSON and extras, and a list that is left out is empty', async () => {
    const mock = createMock({ dialect })
    const notes = table('notes', { userId: int('user_id'), body: json('body') })
    const db = open(mock, {
      users,
      notes,
      ofUsers: relations(users, ({ many }) => ({ notes: many(notes) })),
      ofNotes: relations(notes, ({ one }) => ({
        user: one(users, { fields: [notes.userId], references: [users.id] }),
      })),
    })
    mock
      .expectQuery('FROM users')
      .willReturnRows([{ id: 1, notes: [{ size: 7, body: { a: 1 } }] }, { id: 2 }])
    const extras = { size: sql`length(body)`.as('size') }
    expect(await db.query.users.findMany({ with: { notes: { extras } } })).toMatchObject([
      { notes: [{ body: { a: 1 }, size: 7 }] },
      { notes: [] },
    ])
  })

  test.runIf(dialect === 'mysql')("related rows may be objects in PlanetScale's mode", async () => {
    const mock = createMock({ dialect })
    const db = onMysql(mysqlPool(mock), { schema, mode: 'planetscale' })
    mock.expectQuery('FROM users').willReturnRows([{ id: 1, posts: [{ id: 7 }] }])
    expect(await db.query.users.findMany({ with: { posts: true } })).toMatchObject([{ posts: [{ id: 7 }] }])
  })

  test('two calls of one function go in the order of the row', async () => {
    const { mock, db } = setUp()
    const find = () => db.select({ total: count(), count: count(posts.title) }).from(posts)
    mock.expectQuery('FROM posts').willReturnRows([{ total: 3, count: 2 }])
    expect(await find()).toEqual([{ total: 3, count: 2 }])
    expect((await pasteUntilGreen(mock, find)).value).toEqual([{ total: 0, count: 0 }])
  })

  test('a suggested row shows its related rows', async () => {
    const { mock, db } = setUp()
    const find = () => db.query.users.findMany({ with: { posts: { with: { author: true } } } })
    expect((await pasteUntilGreen(mock, find)).value).toMatchObject([
      { posts: [{ authorId: 1, author: { id: 1 } }] },
    ])
  })

  test('a builder is a pattern', async () => {
    const { mock, db } = setUp()
    const find = (id) => db.select({ id: posts.id }).from(posts).where(eq(posts.id, id))
    mock.expectQuery(find(1)).willReturnRows([{ id: 1 }])
    await rejectionOf(find(2))
    expect(await find(1)).toEqual([{ id: 1 }])
  })
})

test("a list is expected as the code gave it to Drizzle's array column", async () => {
  const mock = createMock()
  const notes = pg.pgTable('notes', { tags: pg.text('tags').array(), marks: pg.integer('marks').array() })
  const add = (tags) =>
    onPg(pgPool(mock))
      .insert(notes)
      .values({ tags, marks: [1, 2] })
  mock.expectExec('INSERT INTO notes').withNamedArgs({ tags: ['a,"b"', null], marks: [1, 2] })
  await rejectionOf(add(['a', 'b']))
  await add(['a,"b"', null])
  expect(mock.pending()).toEqual([])
})

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  test('an alias needs no AS', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM t').willReturnRows([{ w: 1 }])
    mock.expectQuery('FROM t').willReturnRows([{ width: 1 }])
    expect(await app.query('SELECT width w FROM t')).toEqual([{ w: 1 }])
    await expect(app.query('SELECT width w FROM t')).rejects.toThrow("lacks ['w']")
  })

  test.skipIf(orm === 'prisma' || dialect === 'mssql')(
    'an expression that is read by name has the name that the database gives it',
    async () => {
      const { mock, app } = setUp()
      const sql = `SELECT ${dialect === 'postgres' ? 'count(*)::int' : 'count(*) + 0'} FROM t`
      mock.expectQuery('FROM t').willReturnRows([{ total: 2 }])
      await expect(app.query(sql)).rejects.toThrow(
        dialect === 'postgres' ? "lacks ['count']" : "lacks ['count(*) + 0']",
      )
      mock.expectQuery('FROM t').willReturnRows([{ one: 1 }])
      expect(await app.query('SELECT 1 FROM t')).toEqual([{ [dialect === 'postgres' ? '?column?' : '1']: 1 }])
    },
  )

  test.skipIf(orm === 'prisma')(
    'of two columns with one name, the last is read, under a star too',
    async () => {
      const { mock, app } = setUp()
      mock
        .expectQuery('JOIN pets')
        .times(2)
        .willReturnRows([{ 'owners.id': 1, 'pets.id': 7 }])
      const both = dialect === 'mssql' && orm === 'knex' ? [1, 7] : 7
      expect(await app.query('SELECT owners.id, pets.id FROM owners JOIN pets ON true')).toEqual([
        { id: both },
      ])
      expect(await app.query('SELECT * FROM owners JOIN pets ON true')).toEqual([{ id: both }])
    },
  )

  test.skipIf(orm === 'prisma')('JSON is text where the driver does not parse it', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM t').willReturnRows([{ a: { b: 1 }, c: [1] }])
    const isText = dialect === 'sqlite' || dialect === 'mssql'
    expect(await app.query('SELECT a, c FROM t')).toEqual([
      isText ? { a: '{"b":1}', c: '[1]' } : { a: { b: 1 }, c: [1] },
    ])
  })
})

test("Kysely's plugin parses that text", async () => {
  const mock = createMock({ dialect: 'sqlite' })
  const db = new Kysely({ dialect: mockDialect(mock), plugins: [new ParseJSONResultsPlugin()] })
  mock.expectQuery('FROM t').willReturnRows([{ pets: [{ id: 1 }] }])
  expect(await db.selectFrom('t').select('pets').execute()).toEqual([{ pets: [{ id: 1 }] }])
})

describe('withNamedArgs checks a value that is written into the SQL', () => {
  test.each([
    ['id = 1', { id: 1 }, { id: 2 }],
    ['"users"."id" = -1.5', { 'users.id': -1.5 }, { id: 1.5 }],
    ['id = 9007199254740993', { id: 9007199254740993n }, { id: 9007199254740992n }],
    ["name = 'O''Neil'", { name: "O'Neil" }, { name: 'ONeil' }],
    ["code = '1'", { code: '1' }, { code: 1 }],
    ['id IN (1, 2)', { id: [1, 2] }, { id: [1] }],
    ['active = true AND deleted_at IS NULL', { active: true, deleted_at: null }, { active: false }],
    ['active = 1 AND deleted_at IS NOT NULL', { active: true }, { deleted_at: null }],
    ["at > '2024-03-15 12:20:30.000 +02:00'", { at: AT }, { at: new Date(0) }],
    ["at > '2024-03-15 10:20:30'", { at: expect.any(Date) }, { at: expect.any(Number) }],
    [`doc = '{"a":1}'`, { doc: { a: 1 } }, { doc: { a: 2 } }],
    ["hash = X'00ff'", { hash: Buffer.from([0, 255]) }, { hash: Buffer.from([0]) }],
    ['true LIMIT 5', { limit: 5 }, { limit: 6 }],
  ])('%s', async (condition, right, wrong) => {
    const takesWith = (values) => {
      const { mock, takes } = bareMock()
      mock.expectExec('DELETE FROM users').withNamedArgs(values)
      return takes(`DELETE FROM users WHERE ${condition}`)
    }
    expect([await takesWith(right), await takesWith(wrong)]).toEqual([true, false])
  })
})

test.each([
  ['information_schema', true],
  ['FROM information_schema', true],
  ['information_schema.tables', true],
  ['FROM tables JOIN audit', false],
  ['information_schema.columns', false],
])('the pattern %s on a table in a schema: %s', async (pattern, isTaken) => {
  const { mock, takes } = bareMock()
  mock.expectQuery(pattern).willReturnRows([])
  expect(await takes('select * from information_schema.tables join audit.log on true')).toBe(isTaken)
})

test('a nested block needs no release, but must not be rolled back', async () => {
  for (const [end, isMet] of [
    [[], true],
    [['ROLLBACK TO SAVEPOINT a'], false],
  ]) {
    const { mock, takes } = bareMock()
    mock.expectTransaction(() => mock.expectTransaction(() => mock.expectExec('DELETE FROM t')))
    const taken = []
    for (const text of ['BEGIN', 'SAVEPOINT a', 'DELETE FROM t', ...end, 'COMMIT'])
      taken.push(await takes(text))
    expect(taken.every(Boolean)).toBe(isMet)
  }
})

test('in free order, a refusal names the earlier call that took the expectation', async () => {
  const { mock, send } = bareMock({ ordered: false })
  mock.expectExec('DELETE FROM posts WHERE')
  mock.expectExec('draft')
  await send('DELETE FROM posts WHERE draft')
  await expect(send('DELETE FROM posts WHERE old')).rejects.toThrow(
    /an earlier call took it: 1 DELETE FROM posts WHERE draft\n.*also matches exec 'draft'/,
  )
})
