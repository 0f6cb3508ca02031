import { CancelledError, createMock } from 'ts-sqlmock'
import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { complaintOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

afterEach(() => vi.useRealTimers())

function watch(promise) {
  const state = { settled: false }
  state.outcome = Promise.resolve(promise)
    .catch((error) => error)
    .finally(() => Object.assign(state, { settled: true }))
  return state
}

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  // Prisma loads its compiler at the first call, which no fake timer can hurry.
  const setUpFaked = async () => {
    const { mock, app } = setUp()
    mock.expectExec('DELETE')
    await app.removePost(1)
    mock.reset()
    vi.useFakeTimers()
    return { mock, app }
  }

  test('a transaction resolves under fake timers, and leaves none', async () => {
    vi.useFakeTimers()
    const { mock, app } = setUp()
    mock.expectTransaction(() => mock.expectQuery('FROM posts').willReturnRows([]))
    expect(await app.transaction((trx) => trx.findPosts(1))).toEqual([])
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each(['answer', 'error'])('willDelayFor holds an %s', async (kind) => {
    const { mock, app } = await setUpFaked()
    const failure = new Error('late')
    const expectation = mock.expectExec('UPDATE posts').willDelayFor(1000)
    if (kind === 'error') expectation.willReturnError(failure)
    const call = watch(app.raiseViews(1))
    await vi.advanceTimersByTimeAsync(999)
    expect(call.settled).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect(await call.outcome).toBe(kind === 'error' ? failure : 0)
  })

  test('willDelayFor and willWaitFor order answers under real timers', async () => {
    const { mock, app } = setUp({ ordered: false })
    let open: () => void
    mock.expectExec('UPDATE posts').willWaitFor(
      new Promise((resolve) => {
        open = resolve
      }),
    )
    mock.expectExec('DELETE FROM posts').willDelayFor(10)
    const update = watch(app.raiseViews(1))
    await app.removePost(1)
    expect(update.settled).toBe(false)
    open()
    expect(await update.outcome).toBe(0)
  })

  test.runIf(orm === 'knex').each(dialect === 'postgres' || dialect === 'mysql' ? [false, true] : [false])(
    'timeout() with cancel: %s ends the wait',
    async (cancel) => {
      const { mock, app } = await setUpFaked()
      mock.expectQuery('FROM posts').willReturnRows([]).willDelayFor(60_000)
      const call = watch(app.db('posts').timeout(50, { cancel }))
      await vi.advanceTimersByTimeAsync(50)
      expect(await call.outcome).toMatchObject({ name: 'KnexTimeoutError', timeout: 50 })
      expect(vi.getTimerCount()).toBe(0)
      expect(mock.history[0].error instanceof CancelledError).toBe(cancel)
      mock.expectationsWereMet()
    },
  )

  test.runIf(orm === 'prisma')("a transaction's timeout ends the wait", async () => {
    const { mock, app } = await setUpFaked()
    mock.expectTransaction(() => mock.expectExec('DELETE FROM posts').willDelayFor(60_000), {
      end: 'rollback',
    })
    const call = watch(app.db.$transaction((trx) => trx.post.deleteMany(), { timeout: 50 }))
    await vi.advanceTimersByTimeAsync(100)
    expect(await call.outcome).toMatchObject({ code: 'P2028' })
    expect(vi.getTimerCount()).toBe(0)
    mock.expectationsWereMet()
  })
})

test('a synchronous driver refuses a delay, and says why', () => {
  const mock = createMock({ dialect: 'sqlite' })
  mock.expectExec('DELETE').willDelayFor(1)
  expect(() => mockDatabase(mock).exec('DELETE FROM posts')).toThrow('better-sqlite3 is synchronous')
  expect(complaintOf(mock)).toContain('Remove willDelayFor()')
})
