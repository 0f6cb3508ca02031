import { sql } from 'kysely'
import { createMock, dbError, transcript } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { rejectionOf } from '../support/failures.ts'
import { EVERY_ORM, ORMS } from '../support/orms.ts'

const BUILDERS = {
  knex: {
    read: (db, operator, id) => db('posts').select('title').where('id', operator, id),
    run: (query) => query.then(),
  },
  kysely: {
    read: (db, operator, id) => db.selectFrom('posts').select('title').where('id', operator, id),
    run: (query) => query.execute(),
  },
}

describe.each(EVERY_ORM.filter(({ orm }) => orm !== 'prisma'))(
  'a builder of $orm on $dialect',
  ({ orm, setUp }) => {
    const { read, run } = BUILDERS[orm]

    test('stands for its whole statement and its arguments, and is not run', async () => {
      const { mock, app } = setUp()
      mock.expectQuery(read(app.db, '=', 1)).willReturnRows([{ title: 'A' }])
      await new Promise(setImmediate)
      expect(mock.history).toEqual([])
      await expect(run(read(app.db, '>', 1))).rejects.toThrow('the SQL has > where the pattern has =')
      await expect(run(read(app.db, '=', 1).orderBy('id'))).rejects.toThrow('where the pattern has its end')
      await expect(run(read(app.db, '=', 2))).rejects.toThrow('expected 1, received 2')
      expect(await run(read(app.db, '=', 1))).toEqual([{ title: 'A' }])
    })

    test.each([
      ['withArgs', 2],
      ['withNamedArgs', { id: 2 }],
    ])('gives way to %s', async (method, value) => {
      const { mock, app } = setUp()
      mock
        .expectQuery(read(app.db, '=', 1))
        [method](value)
        .willReturnRows([])
      await rejectionOf(run(read(app.db, '=', 1)))
      expect(await run(read(app.db, '=', 2))).toEqual([])
    })
  },
)

test('a builder is anchored at its start too', async () => {
  const { mock, takes } = bareMock()
  mock.expectQuery({ toSQL: () => ({ sql: 'select a from t', params: [] }) }).willReturnRows([])
  expect(await takes('select a from u union select a from t')).toBe(false)
  expect(await takes('select a from t;')).toBe(true)
})

test.each([
  [sql`select 1`, 'does not compile'],
  [{ toSQL: () => 'select 1' }, 'must compile to { sql }'],
  [{ toSQL: () => [{ sql: 'a' }, { sql: 'b' }] }, 'stands for 2 statements'],
])('a builder that gives no statement is refused where it is written (%#)', (builder, message) => {
  expect(() => createMock().expectQuery(builder)).toThrow(message)
})

describe.each(EVERY_ORM)('the transcript of $orm on $dialect', ({ setUp }) => {
  test('is the same in every run, and is indented within transactions', async () => {
    const record = async (id) => {
      const { mock, app } = setUp({ monitorTransactions: false })
      mock.expectExec('posts').anyTimes()
      await app.transaction(async (trx) => {
        await trx.removePost(id)
        await trx.transaction((inner) => inner.raiseViews(id))
      })
      await app.removePost(id)
      return transcript(mock)
    }
    const text = await record(1)
    expect(await record(2)).toBe(text)
    expect(text).toMatch(
      /^begin\n {2}delete .*\n {2}savepoint #1\n {4}update .*\n( {2}release savepoint #1\n)?commit\ndelete [^\n]*$/i,
    )
  })
})

test('a transcript shows arguments when asked, and failures', async () => {
  const mock = createMock()
  const app = ORMS.knex(mock)
  mock.expectExec('INSERT INTO posts').willReturnError(dbError.deadlock())
  await rejectionOf(app.addPost('two\nlines', 7))
  const statement = 'insert into "posts" ("author_id", "title", "views") values ($1, $2, $3)'
  expect(transcript(mock)).toBe(`${statement} -- failed`)
  expect(transcript(mock, { args: true })).toBe(`${statement} -- [7, 'two\\nlines', 0] failed`)
  expect(() => transcript(mock.history)).toThrow('takes a mock')
  expect(() => transcript(mock, { arguments: true })).toThrow("no option 'arguments'")
})

test('a transcript numbers generated names, and leaves out comments and the time', async () => {
  const { mock, send } = bareMock()
  mock.expectExec('...').anyTimes()
  await send('create table "_knex_temp_alter417" (\n  a int -- trace 12\n)')
  await send(
    `update _knex_temp_alter417 set a = '${new Date().toISOString()}', b = 'x' from _knex_temp_alter9`,
  )
  expect(transcript(mock)).toBe(
    `create table "_knex_temp_alter#1" ( a int )\nupdate _knex_temp_alter#1 set a = ?, b = 'x' from _knex_temp_alter#2`,
  )
})
