import { createMock, dbError } from 'ts-sqlmock'
import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { mockPool as mysqlPool } from 'ts-sqlmock/mysql2'
import { mockPool as pgPool } from 'ts-sqlmock/pg'
import { describe, expect, test } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

describe.each(EVERY_ORM)('$orm on $dialect', ({ setUp }) => {
  test('a connect, a ping and a close pass unseen', async () => {
    const { mock, app } = setUp()
    expect(await app.query('SELECT 1')).toHaveLength(1)
    await app.close()
    expect(mock.history).toEqual([])
  })

  test('each satisfies an expectation that waits for it', async () => {
    const { mock, app } = setUp()
    mock.expectConnect()
    mock.expectPing()
    mock.expectClose()
    await app.query('SELECT 1')
    expect(complaintOf(mock)).toMatch(/1 expectation not met:\s+close/)
    await app.close()
    mock.expectationsWereMet()
  })

  test('monitorPings refuses a ping that is not expected', async () => {
    await expect(setUp({ monitorPings: true }).app.query('SELECT 1')).rejects.toThrow('mock.expectPing()')
  })

  test('a ping can fail', async () => {
    const { mock, app } = setUp()
    mock.expectPing().willReturnError(new Error('down'))
    await expect(app.query('SELECT 1')).rejects.toThrow('down')
  })

  test('a connect can be refused, and tried again', async () => {
    const { mock, app } = setUp()
    mock.expectConnect().willReturnError(dbError.connectionRefused())
    mock.expectExec('DELETE')
    await rejectionOf(app.removePost(1))
    await app.removePost(1)
    mock.expectationsWereMet()
  })
})

// Each gives `run(id)` and `close()` of a prepared statement, and `unprepared(id)`.
const PREPARERS = {
  async postgres(mock) {
    const client = await pgPool(mock).connect()
    const text = 'DELETE FROM posts WHERE id = $1'
    return {
      run: (id) => client.query({ name: 'a', text }, [id]),
      unprepared: (id) => client.query(text, [id]),
      close: () => client.end(),
    }
  },
  async mysql(mock) {
    const connection = await mysqlPool(mock).promise().getConnection()
    const sql = 'DELETE FROM posts WHERE id = ?'
    const statement = await connection.prepare(sql)
    return {
      run: (id) => statement.execute([id]),
      unprepared: (id) => connection.query(sql, [id]),
      close: () => statement.close(),
    }
  },
  async sqlite(mock) {
    const db = mockDatabase(mock)
    const statement = db.prepare('DELETE FROM posts WHERE id = :id')
    return {
      run: async (id) => statement.run({ id }),
      unprepared: async (id) => db.exec(`DELETE FROM posts WHERE id = ${id}`),
      close: async () => db.close(),
    }
  },
}

describe.each(Object.entries(PREPARERS))('a prepared statement on %s', (dialect, prepare) => {
  test('is prepared once, run twice and closed', async () => {
    const mock = createMock({ dialect })
    const prepared = mock.expectPrepare('DELETE FROM posts').willBeClosed()
    prepared.expectExec().withNamedArgs({ id: 1 })
    prepared.expectExec().withArgs(2)
    const { run, close } = await prepare(mock)
    await run(1)
    await run(2)
    expect(complaintOf(mock)).toContain('the prepared statement of call 1')
    await close()
    mock.expectationsWereMet()
  })

  test('must be the one that is run', async () => {
    const mock = createMock({ dialect })
    mock.expectPrepare('DELETE FROM posts').expectExec().times(2)
    const { run, unprepared } = await prepare(mock)
    await run(1)
    await expect(unprepared(1)).rejects.toThrow('must be run through the statement prepared')
  })

  test('can fail to prepare, or to close', async () => {
    const mock = createMock({ dialect })
    mock.expectPrepare('DELETE').willReturnError(new Error('bad plan'))
    await expect(prepare(mock).then(({ run }) => run(1))).rejects.toThrow('bad plan')
    mock.expectPrepare('DELETE').willReturnCloseError(new Error('stuck')).expectExec()
    const { run, close } = await prepare(mock)
    await run(1)
    await expect(close()).rejects.toThrow('stuck')
  })
})
