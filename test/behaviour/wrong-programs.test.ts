import { UnexpectedCallError, UnmetExpectationsError } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

describe.each(EVERY_ORM)('$orm on $dialect', ({ setUp }) => {
  const declared = () => {
    const { mock, app } = setUp()
    mock.expectBegin()
    mock.expectExec('UPDATE posts').withNamedArgs({ id: 3 }).willReturnResult({ rowsAffected: 1 })
    mock.expectExec('INSERT INTO posts').withNamedArgs({ title: 'Hello', author_id: 2 })
    mock.expectCommit()
    return { mock, app }
  }
  const refusalOf = async (program) => {
    const { mock, app } = declared()
    const error = await rejectionOf(app.transaction((trx) => program(trx, app)))
    expect(error).toBeInstanceOf(UnexpectedCallError)
    expect(() => mock.expectationsWereMet()).toThrow(UnmetExpectationsError)
    return error.message
  }

  test('the right program passes', async () => {
    const { mock, app } = declared()
    await app.transaction(async (trx) => {
      expect(await trx.raiseViews(3)).toBe(1)
      await trx.addPost('Hello', 2)
    })
    mock.expectationsWereMet()
    expect(mock.history.map(({ kind, inTransaction }) => [kind, inTransaction])).toEqual([
      ['begin', false],
      ['exec', true],
      ['exec', true],
      ['commit', true],
    ])
  })

  test('other SQL fails', async () => {
    const message = await refusalOf((trx) => trx.removePost(3))
    expect(message).toMatch(/^call 2 does not match the next expectation/)
    expect(message).toMatch(
      /expected {2}exec 'UPDATE posts' {3}at test\/behaviour\/wrong-programs.test.ts:\d+/,
    )
    expect(message).toMatch(
      /mock\.expectExec\('DELETE FROM posts WHERE id = \?;.*'\)\.withNamedArgs\(\{ id: 3 \}\)/,
    )
  })

  test('other arguments fail', async () => {
    const message = await refusalOf(async (trx) => {
      await trx.raiseViews(3)
      await trx.addPost('Hello', 7)
    })
    expect(message).toContain('author_id: expected 2, received 7')
  })

  test('another order fails', async () => {
    expect(await refusalOf((trx) => trx.addPost('Hello', 2))).toContain("it waits for exec 'UPDATE posts'")
  })

  test('a missing call fails', async () => {
    const { mock, app } = declared()
    await rejectionOf(app.transaction((trx) => trx.raiseViews(3)))
    expect(complaintOf(mock)).toMatch(/not met:\s+exec 'INSERT INTO posts'/)
  })

  test('a program that does nothing fails', () => {
    expect(complaintOf(declared().mock)).toContain('4 expectations not met')
  })

  test('an extra call fails although its error is caught', async () => {
    const { mock, app } = declared()
    await app.transaction(async (trx) => {
      await trx.raiseViews(3)
      await trx.removePost(9).catch(() => {})
      await trx.addPost('Hello', 2)
    })
    expect(mock.pending()).toEqual([])
    expect(complaintOf(mock)).toContain('1 call failed, even if the code caught the error')
    expect(mock.history[2].error).toBeInstanceOf(UnexpectedCallError)
  })

  test('a statement outside its transaction fails', async () => {
    const message = await refusalOf((_, app) => app.raiseViews(3))
    expect(message).toContain('ran outside its transaction')
    expect(message).toContain('.outsideTransaction()')
  })

  test('a statement inside a transaction that it should follow fails', async () => {
    const { mock, app } = setUp({ ordered: false })
    mock.expectTransaction(() => {})
    mock.expectExec('UPDATE posts')
    await expect(app.transaction((trx) => trx.raiseViews(3))).rejects.toThrow(
      'declared outside any transaction',
    )
  })

  test('a transaction left open fails', async () => {
    const { mock, app } = setUp({ monitorTransactions: false })
    mock.expectExec('UPDATE posts')
    let finish: () => void
    let done: Promise<void>
    await new Promise((reached) => {
      done = app.transaction(async (trx) => {
        reached(await trx.raiseViews(3))
        await new Promise((resolve) => {
          finish = resolve
        })
      })
    })
    expect(complaintOf(mock)).toContain('1 transaction left open')
    finish()
    await done
    mock.expectationsWereMet()
  })

  test('a commit where a rollback is expected fails', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => {}, { end: 'rollback' })
    await expect(app.transaction(async () => {})).rejects.toThrow(
      /received {2}commit\n {2}expected {2}rollback/,
    )
    expect(complaintOf(mock)).toContain('1 expectation not met')
  })

  test('a read does not satisfy expectExec, nor a write expectQuery', async () => {
    const { mock, app } = setUp({ ordered: false })
    mock.expectExec('SELECT ... FROM posts')
    mock.expectQuery('UPDATE posts').willReturnRows([])
    await expect(app.findPosts(1)).rejects.toThrow('declare it with expectQuery')
    await expect(app.raiseViews(1)).rejects.toThrow('declare it with expectExec')
  })

  test('a query with no rows given asks for them', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts')
    await expect(app.findPosts(1)).rejects.toThrow('willReturnRows')
    expect(complaintOf(mock)).toContain('willReturnRows')
  })

  test('a misspelt column in a row is refused', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts').willReturnRows([{ id: 1, titel: 'One' }])
    await expect(app.findPosts(1)).rejects.toThrow(
      "has ['titel'], which the statement does not select, and lacks ['title']",
    )
  })

  test('never() fails a call that something else would take', async () => {
    const { mock, app } = setUp()
    mock.expectExec('DELETE FROM posts').withNamedArgs({ id: 1 }).anyTimes()
    mock.expectExec('DELETE').never()
    await expect(app.removePost(1)).rejects.toThrow('never()')
  })
})
