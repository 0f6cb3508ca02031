import { dbError } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { describe, expect, test } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { APPS, EVERY_ORM } from '../support/orms.ts'

const kindsOf = (mock) => mock.history.map(({ kind }) => kind)

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  test('a failed statement rolls back, and the caller gets the very error', async () => {
    const { mock, app } = setUp()
    const failure = Object.assign(new Error('disk full'), { code: 'E_DISK' })
    mock.expectTransaction(() => mock.expectExec('INSERT INTO posts').willReturnError(failure), {
      end: 'rollback',
    })
    const error = await rejectionOf(app.transaction((trx) => trx.addPost('A', 1)))
    expect(error).toBe(failure)
    expect(error.code).toBe('E_DISK')
    mock.expectationsWereMet()
  })

  test.each(['begin', 'end'])('the %s can be made to fail', async (side) => {
    const { mock, app } = setUp()
    const failure = new Error('no luck')
    if (side === 'begin') mock.expectBegin().willReturnError(failure)
    else mock.expectTransaction(() => {}).end.willReturnError(failure)
    expect(await rejectionOf(app.transaction(async () => {}))).toBe(failure)
    mock.expectationsWereMet()
  })

  test('an isolation level is part of the begin', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => {}, { isolationLevel: 'serializable' })
    await app.transaction(async () => {}, { isolationLevel: 'serializable' })
    mock.expectationsWereMet()
    expect(kindsOf(mock)).toEqual(['begin', 'commit'])
  })

  test('a missing isolation level fails', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => {}, { isolationLevel: 'serializable' })
    await expect(app.transaction(async () => {})).rejects.toThrow(
      "isolationLevel: expected 'serializable', received none",
    )
  })

  test('nested transactions are savepoints', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => {
      mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
      mock.expectTransaction(
        () => mock.expectExec('INSERT INTO posts').willReturnError(dbError.uniqueViolation()),
        {
          end: 'rollback',
        },
      )
      mock.expectExec('DELETE FROM posts')
    })
    await app.transaction(async (trx) => {
      await trx.transaction((inner) => inner.raiseViews(1))
      await rejectionOf(trx.transaction((inner) => inner.addPost('A', 1)))
      await trx.removePost(1)
    })
    mock.expectationsWereMet()
  })

  test('a savepoint that is not expected fails', async () => {
    const { mock, app } = setUp()
    mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
    await rejectionOf(app.transaction((trx) => trx.transaction((inner) => inner.raiseViews(1))))
    expect(complaintOf(mock)).toContain('mock.expectSavepoint()')
  })

  // There such a statement would wait for ever for the one connection.
  const hasOneConnection = dialect === 'sqlite' && orm !== 'prisma'

  test.skipIf(hasOneConnection)(
    'outsideTransaction() declares a statement on another connection',
    async () => {
      const { mock, app } = setUp()
      mock.expectTransaction(() => mock.expectExec('UPDATE posts').outsideTransaction())
      await app.transaction(() => app.raiseViews(1))
      mock.expectationsWereMet()

      mock.expectTransaction(() => mock.expectExec('UPDATE posts').outsideTransaction())
      await expect(app.transaction((trx) => trx.raiseViews(1))).rejects.toThrow(
        'declared outside any transaction',
      )
    },
  )

  const declareTwoBlocks = (mock) => {
    for (const id of [1, 2]) {
      mock.expectTransaction(() => {
        mock.expectExec('UPDATE posts').withNamedArgs({ id })
        mock.expectExec('DELETE FROM posts').withNamedArgs({ id })
      })
    }
  }
  const both = (app, pairs) =>
    Promise.all(
      pairs.map(([raised, removed]) =>
        app.transaction(async (trx) => {
          await trx.raiseViews(raised)
          await trx.removePost(removed)
        }),
      ),
    )

  test('concurrent transactions find their own blocks', async () => {
    const { mock, app } = setUp({ ordered: false })
    declareTwoBlocks(mock)
    await both(app, [
      [2, 2],
      [1, 1],
    ])
    mock.expectationsWereMet()
  })

  test("concurrent transactions may not run each other's statements", async () => {
    const { mock, app } = setUp({ ordered: false })
    declareTwoBlocks(mock)
    await rejectionOf(
      both(app, [
        [1, 2],
        [2, 1],
      ]),
    )
    // On SQLite the second has not begun by then.
    expect(complaintOf(mock)).toContain(
      dialect === 'sqlite' ? 'id: expected 1, received 2' : 'ran in another transaction',
    )
  })

  test('monitorTransactions: false needs no expectations for control', async () => {
    const { mock, app } = setUp({ monitorTransactions: false })
    mock.expectExec('UPDATE posts')
    await app.transaction((trx) => trx.transaction((inner) => inner.raiseViews(1)))
    mock.expectationsWereMet()
    expect(kindsOf(mock).slice(0, 3)).toEqual(['begin', 'savepoint', 'exec'])
  })

  test('only PostgreSQL refuses the rest of a transaction after an error', async () => {
    const { mock, app } = setUp({ monitorTransactions: false })
    mock.expectExec('INSERT INTO posts').willReturnError(dbError.uniqueViolation())
    mock.expectExec('UPDATE posts').willReturnResult({ rowsAffected: 1 })
    const outcome = app.transaction(async (trx) => {
      await trx.addPost('A', 1).catch(() => {})
      return trx.raiseViews(1)
    })
    if (dialect === 'postgres') await expect(outcome).rejects.toThrow('current transaction is aborted')
    else expect(await outcome).toBe(1)
  })

  test('a lost connection is not used again', async () => {
    const { mock, app } = setUp()
    mock.expectBegin()
    mock.expectExec('UPDATE posts').willReturnError(dbError.connectionLost())
    mock.expectRollback()
    mock.expectConnect()
    mock.expectExec('DELETE FROM posts').willReturnResult({ rowsAffected: 1 })
    await rejectionOf(app.transaction((trx) => trx.raiseViews(1)))
    expect(await app.removePost(1)).toBe(1)
    mock.expectationsWereMet()
  })

  test.runIf(orm !== 'prisma' && dialect !== 'sqlite')(
    'a transaction sent as text through a pool is refused',
    async () => {
      const { mock, app } = setUp()
      mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
      await app.execute('BEGIN')
      await expect(app.raiseViews(1)).rejects.toThrow('whose connection had gone back to its pool')
    },
  )

  test.runIf(orm === 'knex' || hasOneConnection)(
    'transaction control sent as text counts the same',
    async () => {
      const { mock, app: usual } = setUp()
      const app =
        dialect === 'sqlite' ? usual : APPS.knex({ client: mockClient(mock), pool: { min: 0, max: 1 } })
      mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
      await app.execute('BEGIN')
      await app.raiseViews(1)
      await app.execute('COMMIT')
      mock.expectationsWereMet()
    },
  )

  test('reset() forgets an open transaction, and its late rollback fails nothing', async () => {
    const { mock, app } = setUp()
    mock.expectBegin()
    const late = app.transaction(async () => {
      mock.reset()
      throw new Error('late')
    })
    await expect(late).rejects.toThrow('late')
    mock.expectationsWereMet()
    expect(mock.history).toEqual([])
  })
})
