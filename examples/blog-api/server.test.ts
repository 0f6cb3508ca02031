import { once } from 'node:events'
import { column, createMock, dbError, rows } from 'ts-sqlmock'
import { afterAll, expect, test } from 'vitest'

const dsn = 'postgres://blog@db.example/blog'
process.env.DATABASE_URL = dsn
const { server } = await import('./server.ts')
await once(server.listen(0, '127.0.0.1'), 'listening')
afterAll(() => server.close())

async function request(post?) {
  const options = post && { method: 'POST', body: JSON.stringify(post) }
  const response = await fetch(`http://127.0.0.1:${server.address().port}/posts`, options)
  return [response.status, await response.json()]
}

test('lists the posts', async () => {
  using mock = createMock({ dsn })
  mock.expectQuery('SELECT * FROM posts ORDER BY id;').willReturnRows(
    rows([column('id').ofType('int'), 'title', 'body']).fromCSV(`
      id, title, body
      1,  Hello, The first post
    `),
  )

  expect(await request()).toEqual([200, [{ id: 1, title: 'Hello', body: 'The first post' }]])
})

test('adds a post', async () => {
  using mock = createMock({ dsn })
  mock
    .expectExec('INSERT INTO posts (title, body) VALUES (?, ?) RETURNING id;')
    .withArgs('Hello', 'Text')
    .willReturnRows([{ id: 7 }])

  expect(await request({ title: 'Hello', body: 'Text' })).toEqual([201, { id: 7 }])
})

test('answers 409 for a title that is taken', async () => {
  using mock = createMock({ dsn })
  mock.expectExec('INSERT INTO posts').willReturnError(dbError.uniqueViolation({ columns: ['title'] }))

  expect(await request({ title: 'Hello', body: 'Text' })).toEqual([409, { error: 'That title is taken' }])
})

test('sends no SQL for a post with no body', async () => {
  using mock = createMock({ dsn })

  expect((await request({ title: 'Hello' }))[0]).toBe(400)
  expect(mock.history).toEqual([])
})
