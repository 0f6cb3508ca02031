import { dbError, errorResult, rows } from 'ts-sqlmock'
import { isRetryable } from 'ts-sqlmock/transactions'
import { describe, expect, test } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  test('rows come as objects, from a builder or from CSV, and each call gets its own', async () => {
    const { mock, app } = setUp()
    const posts = [{ id: 1, title: 'One' }]
    mock.expectQuery('FROM posts').willReturnRows(posts).times(2)
    mock.expectQuery('FROM posts').willReturnRows(rows(['title', 'id']).addRow('One', 1))
    mock.expectQuery('FROM posts').willReturnRows(
      rows(['id', 'title']).fromCSV('1,One', {
        parse: (text, name) => (name === 'id' ? Number(text) : text),
      }),
    )
    for (let call = 0; call < 4; call++) {
      const found = await app.findPosts(1)
      expect(found).toEqual(posts)
      found[0].title = 'changed'
    }
  })

  test('the same SQL can fail once and then succeed', async () => {
    const { mock, app } = setUp()
    mock.expectExec('UPDATE posts').willReturnError(new Error('first'))
    mock.expectExec('UPDATE posts').willReturnResult({ rowsAffected: 1 })
    await expect(app.raiseViews(1)).rejects.toThrow('first')
    expect(await app.raiseViews(1)).toBe(1)
  })

  test('an error keeps its class and code, and its message does not grow', async () => {
    class Custom extends Error {
      code = 'E_CUSTOM'
    }
    const { mock, app } = setUp()
    const failure = new Custom('no')
    mock.expectExec('UPDATE posts').willReturnError(failure).times(2)
    const { message } = await rejectionOf(app.raiseViews(1))
    expect(await rejectionOf(app.raiseViews(1))).toBe(failure)
    expect(failure).toMatchObject({ code: 'E_CUSTOM', message })
  })

  test('willRespond computes the answer, and may be async or throw', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts').willRespond(async ({ args }) => [{ id: args[0], title: 'One' }])
    mock.expectExec('UPDATE posts').willRespond(() => ({ rowsAffected: 4 }))
    mock.expectExec('DELETE FROM posts').willRespond(() => Promise.reject(new Error('no')))
    expect(await app.findPosts(7)).toEqual([{ id: 7, title: 'One' }])
    expect(await app.raiseViews(1)).toBe(4)
    await expect(app.removePost(1)).rejects.toThrow('no')
    mock.expectationsWereMet()
  })

  test.each(['rowError', 'closeError'])('%s fails a buffered query as a whole', async (method) => {
    const { mock, app } = setUp()
    const failure = new Error('torn')
    const given = rows(['id', 'title']).addRows([1, 'a'], [2, 'b'])
    mock
      .expectQuery('FROM posts')
      .willReturnRows(method === 'rowError' ? given.rowError(1, failure) : given.closeError(failure))
    expect(await rejectionOf(app.findPosts(1))).toBe(failure)
  })

  test('errorResult fails when the count is read', async () => {
    const { mock, app } = setUp()
    mock.expectExec('UPDATE posts').willReturnResult(errorResult(new Error('no count')))
    await expect(app.raiseViews(1)).rejects.toThrow('no count')
  })

  test('a query that nothing answers fails at once', async () => {
    const { mock, app } = setUp()
    await expect(app.findPosts(1)).rejects.toThrow('no expectations are declared')
    expect(complaintOf(mock)).toContain("mock.expectQuery('SELECT id, title FROM posts WHERE author_id = ?")
  })

  test('two mocks share nothing', async () => {
    const [first, second] = [setUp(), setUp({ dialect })]
    first.mock.expectExec('UPDATE posts')
    await expect(second.app.raiseViews(1)).rejects.toThrow('no expectations are declared')
    expect(first.mock.history).toEqual([])
  })

  test.each(Object.keys(dbError))(
    'dbError.%s arrives as an error that is retryable only if it should be',
    async (kind) => {
      const { mock, app } = setUp()
      mock.expectExec('UPDATE posts').willReturnError(dbError[kind]())
      const error = await rejectionOf(app.raiseViews(1))
      expect(error.message).not.toContain('dbError')
      // SQLite has one error for all waiting.
      const retryable = ['deadlock', 'serializationFailure', ...(dialect === 'sqlite' ? ['lockTimeout'] : [])]
      expect(isRetryable(error)).toBe(retryable.includes(kind))
    },
  )

  test('a unique violation has the code of its driver', async () => {
    const { mock, app } = setUp()
    mock.expectExec('INSERT INTO posts').willReturnError(dbError.uniqueViolation({ columns: ['title'] }))
    const codes = {
      postgres: '23505',
      mysql: 'ER_DUP_ENTRY',
      sqlite: 'SQLITE_CONSTRAINT_UNIQUE',
      mssql: 'EREQUEST',
    }
    expect((await rejectionOf(app.addPost('A', 1))).code).toBe(orm === 'prisma' ? 'P2002' : codes[dialect])
  })
})
