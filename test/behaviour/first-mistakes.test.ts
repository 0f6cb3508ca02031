import { createMock } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { complaintOf, rejectionOf, thrownBy } from '../support/failures.ts'
import { APPS, EVERY_ORM } from '../support/orms.ts'

test.each([
  ['knex', 'mockClient'],
  ['kysely', 'mockDialect'],
  ['prisma', 'mockAdapter'],
])('%s, given the mock itself, names %s', (orm, adapter) => {
  const mock = createMock()
  expect(thrownBy(() => APPS[orm](orm === 'knex' ? { client: mock } : mock, 'postgres')).message).toContain(
    `${adapter}(mock)`,
  )
})

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  test('a forgotten await is suspected when no call has come', () => {
    const { mock } = setUp()
    mock.expectBegin()
    expect(complaintOf(mock)).toContain('Is the code under test awaited')
  })

  test('a second begin points at trx, and at inAnyOrder', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => mock.expectTransaction(() => {}))
    await rejectionOf(app.transaction(() => app.transaction(async () => {})))
    expect(complaintOf(mock)).toMatch(/not on the client \(db\)\n.*inAnyOrder/)
  })

  test('a delete that returns its rows does not pass for a read', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts').willReturnRows([{ id: 1 }])
    const sql = dialect === 'mssql' ? 'DELETE FROM posts OUTPUT deleted.id' : 'DELETE FROM posts RETURNING id'
    await expect(app.query(sql)).rejects.toThrow('it is a write')
  })

  test('an aggregate does not let through a column that is not selected', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts').willReturnRows([{ id: 1, title: 'a', n: 2 }])
    expect((await app.query('SELECT id, count(*) n FROM posts GROUP BY id')).map(Object.keys)).toEqual([
      ['id', 'n'],
    ])
    mock.expectQuery('FROM posts').willReturnRows([{ title: 'a', n: 2 }])
    await expect(app.query('SELECT views + 1 FROM posts')).rejects.toThrow('only 1 expression with no alias')
  })

  test.skipIf(dialect === 'mssql' || orm === 'prisma')(
    'an aggregate with no alias has the name that the database gives it',
    async () => {
      const { mock, app } = setUp()
      mock.expectQuery('FROM posts').willReturnRows([{ total: 2 }])
      await expect(app.query('SELECT count(*) FROM posts')).rejects.toThrow(
        dialect === 'postgres' ? "lacks ['count']" : "lacks ['count(*)']",
      )
    },
  )
})

test.each([
  ['SELECT .* FROM users', 'not a regular expression: write ...'],
  [/SELECT .* FROM users/, 'a RegExp sees letter case and quotes'],
  ['FROM users WHERE id = ?', 'write ... before id'],
])('the pattern %s gets a hint', async (pattern, hint) => {
  const { mock, send } = bareMock()
  mock.expectQuery(pattern)
  await expect(send('select "id" from "public"."users" where ("id" = $1 and 1=1)', 1)).rejects.toThrow(hint)
})

test.each([
  ['select count(*) as n from t', [], '.willReturnRows([{ n: 0 }])'],
  ['select count(*) from t group by a', [], '.willReturnRows([])'],
  [
    'insert into t (at) values ($1) returning id',
    [new Date()],
    '{ at: { match: () => true } }).willReturnRows([{ id: 1 }])',
  ],
  ['update t set a = $1', [Promise.resolve()], 'argument 1 is a promise'],
  ['select exists (select 1 from t)', [], '.willReturnRows([{ exists: false }])'],
  ['with d as (delete from t returning 1) select count(*) from d', [], '.willReturnRows([{ count: 0 }])'],
  ['delete from t where expires < $1', [Math.floor(Date.now() / 1000)], 'left unchecked'],
  ['insert into t (id) values ($1)', [crypto.randomUUID()], 'If a UUID below is made anew'],
  ['delete from t where id = $1', [undefined], 'argument 1 is undefined'],
])('the message for %s leads to a test that holds', async (sql, args, part) => {
  await expect(bareMock().send(sql, ...args)).rejects.toThrow(part)
})

test("a column that is cast, as Prisma's enums are, keeps its name", async () => {
  const { mock, send } = bareMock()
  mock.expectQuery('FROM users').willReturnRows([{ fullName: 'a' }])
  await expect(send('SELECT "users"."role"::text FROM "users"')).rejects.toThrow(
    "has ['fullName'], which the statement does not select, and lacks ['role']",
  )
})
