import { dbError } from 'ts-sqlmock'
import { isRetryable, retryTransaction, withTransaction } from 'ts-sqlmock/transactions'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { connectRival } from '../conformance/rival.ts'
import { rejectionOf } from '../support/failures.ts'
import { APPS, EVERY_ORM } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'

const RAISE = {
  knex: (id) => (trx) => trx('posts').where({ id }).increment('views', 1),
  kysely: (id) => (trx) =>
    trx
      .updateTable('posts')
      .set((eb) => ({ views: eb('views', '+', 1) }))
      .where('id', '=', id)
      .execute(),
  prisma: (id) => (trx) => trx.post.updateMany({ where: { id }, data: { views: { increment: 1 } } }),
}

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, setUp }) => {
  const raise = RAISE[orm]

  test('the steps run in order in one transaction, and the last gives the value', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => [1, 2].map((id) => mock.expectExec('UPDATE posts').withNamedArgs({ id })))
    expect(await withTransaction(app.db, raise(1), raise(2), () => 'done')).toBe('done')
    mock.expectationsWereMet()
  })

  test.each([new Error('no'), undefined])('the first to throw %s rolls back', async (failure) => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => {}, { end: 'rollback' })
    expect(await rejectionOf(withTransaction(app.db, () => Promise.reject(failure), raise(1)))).toBe(failure)
    mock.expectationsWereMet()
  })

  test('a rollback that fails too is reported beside the error, where the ORM tells of it', async () => {
    const { mock, app } = setUp()
    const [first, second] = [new Error('step'), new Error('rollback')]
    mock.expectTransaction(() => {}, { end: 'rollback' }).end.willReturnError(second)
    const error = await rejectionOf(withTransaction(app.db, () => Promise.reject(first)))
    expect(orm === 'prisma' ? [error, second] : error.errors).toEqual([first, second])
  })

  test('no step runs when the begin fails', async () => {
    const { mock, app } = setUp()
    const step = vi.fn()
    mock.expectBegin().willReturnError(new Error('no begin'))
    await expect(withTransaction(app.db, step)).rejects.toThrow('no begin')
    expect(step).not.toHaveBeenCalled()
  })

  test('two failures and a success are three transactions', async () => {
    const { mock, app } = setUp({ monitorTransactions: false })
    mock.expectExec('UPDATE posts').willReturnError(dbError.deadlock()).times(2)
    mock.expectExec('UPDATE posts')
    await retryTransaction(app.db, { attempts: 3, retryIf: isRetryable }, raise(1))
    expect(
      mock.history
        .map(({ kind }) => kind)
        .filter((kind) => kind !== 'exec')
        .join(' '),
    ).toBe('begin rollback begin rollback begin commit')
  })
})

test('what is no client or no step is refused', async () => {
  await expect(withTransaction({}, () => {})).rejects.toThrow('Knex, Kysely or Prisma client')
  await expect(retryTransaction({ $transaction() {} }, { attempts: 2 }, Promise.resolve())).rejects.toThrow(
    'Step 1 is not a function',
  )
})

describe.each(EVERY_REAL)('$orm on real $dialect', ({ orm, dialect, absent, driverFor }) => {
  describe.skipIf(absent)('retryTransaction', () => {
    const database = useDatabase(dialect)
    const raise = RAISE[orm]
    const setUp = async () => {
      await database.seed()
      const [app, rival] = [
        APPS[orm](driverFor(database.url), dialect),
        await connectRival(dialect, database.url),
      ]
      onTestFinished(() => Promise.all([app.close(), rival.close()]))
      const retryIf = vi.fn(isRetryable)
      return {
        app,
        rival,
        retryIf,
        views: async () =>
          (await database.run('SELECT views FROM posts ORDER BY id')).map(({ views }) => views),
      }
    }

    test.skipIf(dialect === 'sqlite')('gets past a real deadlock', async () => {
      const { app, rival, retryIf, views } = await setUp()
      let rivalDone: Promise<void>
      const provoke = async () => {
        if (rivalDone) return
        await rival.run("BEGIN; UPDATE users SET full_name = 'x'; UPDATE posts SET views = 0 WHERE id = 2")
        rivalDone = rival.runOnceBlocking('UPDATE posts SET views = 0 WHERE id = 1; COMMIT')
      }
      await retryTransaction(app.db, { attempts: 2, retryIf }, () => rivalDone, raise(1), provoke, raise(2))
      expect([retryIf.mock.calls.length, await views()]).toEqual([1, [1, 1, 30]])
    })

    // MariaDB reports this conflict as a deadlock.
    test.skipIf(dialect === 'mysql')('gets past a real serialization failure', async () => {
      const { app, rival, retryIf, views } = await setUp()
      const raw = {
        knex: (trx, text) => trx.raw(text),
        kysely: (trx, text) => trx.executeQuery({ sql: text, parameters: [], query: { kind: 'RawNode' } }),
        prisma: (trx, text) => trx.$queryRawUnsafe(text),
      }[orm]
      const takeSnapshot = async (trx) => {
        if (dialect === 'postgres') await raw(trx, 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE')
        await raw(trx, 'SELECT views FROM posts')
      }
      const provoke = vi.fn().mockImplementationOnce(() => rival.run('UPDATE posts SET views = 0'))
      await retryTransaction(app.db, { attempts: 2, retryIf }, takeSnapshot, provoke, raise(1))
      expect([retryIf.mock.calls.length, await views()]).toEqual([1, [1, 0, 0]])
    })
  })
})
