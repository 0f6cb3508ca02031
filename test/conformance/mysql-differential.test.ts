import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import mysql from 'mysql2'
import { createMock, dbError, rows, sweepFaults, withMock } from 'ts-sqlmock'
import { intercept, mockPool } from 'ts-sqlmock/mysql2'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { connectTo, createDatabase, isAvailable } from '../support/databases.ts'
import { complaintOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { HANGS, MYSQL_CASES, SILENT } from './mysql-cases.ts'

const NOWHERE = 'mysql://app@db.invalid/shop'
const SEED = "DELETE FROM t; INSERT INTO t VALUES (1, 'a'), (2, 'b'); DROP TABLE IF EXISTS extra"
const STRICT = { connectionLimit: 10, multipleStatements: false, namedPlaceholders: false }
const hasServer = isAvailable('mysql')
let database: Awaited<ReturnType<typeof createDatabase>>
let admin: Awaited<ReturnType<typeof connectTo>>

beforeAll(async () => {
  if (!hasServer) return
  database = await createDatabase('mysql')
  admin = await connectTo('mysql', database.url)
  await admin.run('CREATE TABLE t (id int PRIMARY KEY, j varchar(20))')
})
afterAll(async () => {
  await admin?.close()
  await database?.drop()
})

/** Each gives a pool for a mock, and what has to be undone after it. `url` is the real database, if there is one. */
const FRONTS = {
  'the stand-in': (mock, options = {}, url?) => ({
    pool: mockPool(mock, { ...STRICT, ...options, real: url && (() => mysql.createPool(url)) }),
    [Symbol.dispose]() {},
  }),
  intercept: (mock, options = {}, uri = NOWHERE) => ({
    ...intercept(mysql, typeof mock === 'string' ? undefined : mock),
    pool: mysql.createPool({ uri, ...options }),
  }),
}
const outcomeOf = (run) => new Promise((resolve) => resolve(run())).catch((error) => error.code ?? error.name)
const cut = (pool) => {
  for (const connection of pool._allConnections.toArray()) connection.stream.on('error', () => {}).destroy()
}
const realPool = (options) =>
  mysql.createPool({ uri: database.url, ...options }).on('connection', (each) => each.on('error', () => {}))

describe.each(Object.entries(MYSQL_CASES))('%s', (_, cases) => {
  describe.each(Object.entries(cases))('%s', (_name, { run, declare, gives, options, left }) => {
    test.skipIf(!hasServer)('on MariaDB', async () => {
      await admin.run(SEED)
      const pool = realPool(options)
      expect(await outcomeOf(() => run(pool.promise(), pool))).toEqual(gives)
      await pool
        .promise()
        .end()
        .catch(() => {})
      if (left) expect((await admin.run('SELECT id FROM t ORDER BY id')).map(({ id }) => id)).toEqual(left)
    })

    test.for(Object.entries(FRONTS))('on %s', async ([, open]) => {
      const mock = createMock({ dialect: 'mysql', stallMs: 80 })
      declare?.(mock)
      using front = open(mock, options)
      expect(await outcomeOf(() => run(front.pool.promise(), front.pool))).toEqual(gives)
      mock.expectationsWereMet()
    })
  })
})

describe.each(Object.entries(SILENT))('%s', (_, { run, gives, says }) => {
  test.skipIf(!hasServer)('goes wrong in silence on MariaDB', async () => {
    await admin.run(SEED)
    const pool = realPool({}).promise()
    expect(await run(pool).finally(() => pool.end())).toEqual(gives)
  })

  test.for(Object.entries(FRONTS))('fails on %s', async ([, open]) => {
    const mock = createMock({ dialect: 'mysql', ordered: false })
    mock.expectQuery('...').willReturnRows([]).anyTimes()
    using front = open(mock)
    await expect(run(front.pool.promise())).rejects.toThrow(says)
    expect(complaintOf(mock)).toMatch(says)
  })
})

describe.each(Object.entries(HANGS))('%s', (_, { run, declare, options, says }) => {
  test.skipIf(!hasServer)('hangs on MariaDB', async () => {
    const pool = realPool(options)
    const ended = outcomeOf(() => run(pool.promise(), pool))
    expect(await Promise.race([ended, sleep(100, 'hangs')])).toBe('hangs')
    cut(pool)
    pool.end(() => {})
  })

  test.for(Object.entries(FRONTS))('fails on %s', async ([, open]) => {
    const mock = createMock({ dialect: 'mysql', stallMs: 50 })
    declare?.(mock)
    using front = open(mock, options)
    await expect(run(front.pool.promise(), front.pool)).rejects.toThrow(says)
  })
})

describe.each(Object.entries(FRONTS))('%s', (name, open) => {
  const newMock = (options?) => createMock({ dialect: 'mysql', stallMs: 80, ...options })

  test('monitorConnections names the place that took a connection, though the pool has ended', async () => {
    const mock = newMock({ monitorConnections: true })
    using front = open(mock)
    const connection = await front.pool.promise().getConnection()
    await front.pool.promise().end()
    expect(complaintOf(mock)).toMatch(/mysql-differential\.test\.ts:\d+/)
    connection.release()
    mock.expectationsWereMet()
  })

  test('each test sees its own connect, and what an earlier one kept does not starve it', async () => {
    const mock = newMock()
    using front = open(mock, { connectionLimit: 1 })
    const pool = front.pool.promise()
    for (const gives of [true, false, true]) {
      mock.expectConnect()
      const connection = await pool.getConnection()
      if (gives) connection.release()
      mock.expectationsWereMet()
      mock.reset()
    }
    mock.expectConnect().willReturnError(dbError.connectionRefused())
    await expect(pool.query('DO 1')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
  })

  test('under withMock, five tests share two connections', async () => {
    using front = open(NOWHERE, { connectionLimit: 2 })
    const pool = front.pool.promise()
    const one = (id) =>
      withMock({ dsn: NOWHERE, dialect: 'mysql' }, async (mock) => {
        mock.expectConnect()
        mock.expectTransaction(() => mock.expectExec('DELETE').withArgs(id).willDelayFor(2))
        mock.expectQuery('FROM t').willReturnRows([{ id }])
        const connection = await pool.getConnection()
        await Promise.all([
          connection.beginTransaction(),
          connection.execute('DELETE FROM t WHERE id = ?', [id]),
          connection.commit(),
        ])
        if (id % 2) connection.release()
        else connection.destroy()
        return (await pool.query('SELECT id FROM t'))[0][0].id
      })
    expect(await Promise.all([1, 2, 3, 4, 5].map(one))).toEqual([1, 2, 3, 4, 5])
  })

  test('the pool for a statement of the transaction that fills it fails at once', async () => {
    const mock = newMock({ stallMs: 60_000 })
    mock.expectTransaction(() => mock.expectExec('DELETE'))
    using front = open(mock, { connectionLimit: 1 })
    await (await front.pool.promise().getConnection()).beginTransaction()
    await expect(front.pool.promise().query('DELETE FROM t')).rejects.toThrow('outside')
  })

  test('the sweep finds a connection that a failure leaks, and passes code that gives it back', async () => {
    const sweep = (isSound) =>
      sweepFaults(
        async (mock) => {
          mock.expectExec('DELETE')
          using front = open(mock)
          const connection = await front.pool.promise().getConnection()
          await connection.query('DELETE FROM t').finally(() => isSound && connection.release())
          connection.release()
        },
        { dialect: 'mysql' },
      )
    await expect(sweep(false)).rejects.toMatchObject({ findings: [{ problem: 'leaked' }] })
    await sweep(true)
  })

  test('a lost connection fails what is queued, and leaves the pool', async () => {
    const mock = newMock()
    mock.expectExec('DELETE').willReturnError(dbError.connectionLost())
    using front = open(mock)
    const connection = await front.pool.promise().getConnection()
    const both = ['DELETE FROM t', 'DO 1'].map((sql) => outcomeOf(() => connection.query(sql)))
    expect(await Promise.all(both)).toEqual(['PROTOCOL_CONNECTION_LOST', 'PROTOCOL_CONNECTION_LOST'])
    expect(front.pool._allConnections.length).toBe(0)
  })

  test('the end of a pool does not wait for ever for an answer that the test holds', async () => {
    const mock = newMock()
    mock.expectExec('DELETE').willWaitFor(new Promise(() => {}))
    using front = open(mock)
    const held = (await front.pool.promise().getConnection()).query('DELETE FROM t')
    await Promise.all([front.pool.promise().end(), held])
    mock.expectationsWereMet()
  })

  test('a connection that tests share is not held up by an answer that an earlier one never let go', async () => {
    const mock = newMock()
    using front = open(mock)
    const connection = await front.pool.promise().getConnection()
    mock.expectExec('DELETE').willWaitFor(new Promise(() => {}))
    connection.query('DELETE FROM t')
    mock.reset()
    mock.expectExec('DO 2')
    await connection.query('DO 2')
    mock.expectationsWereMet()
  })

  test('a pool serves its callers while process.nextTick is faked, as Jest fakes it', async () => {
    const mock = newMock()
    mock.expectExec('DO 2').times(3)
    using front = open(mock, { connectionLimit: 1 })
    const pool = front.pool.promise()
    const ticks = vi.spyOn(process, 'nextTick').mockImplementation(() => {})
    try {
      await Promise.all([pool.query('DO 2'), pool.execute('DO 2')])
      await pool.query('DO 2')
      await pool.end()
    } finally {
      ticks.mockRestore()
    }
    mock.expectationsWereMet()
  })

  describe.skipIf(!hasServer)('with a real database', () => {
    const application = async (pool) => {
      const connection = await pool.getConnection()
      await connection.beginTransaction()
      const [{ affectedRows }] = await connection.execute('INSERT INTO t VALUES (?, ?)', [3, 'c'])
      const duplicate = await outcomeOf(() => connection.query('INSERT INTO ?? SET ?', ['t', { id: 3 }]))
      await connection.commit()
      connection.release()
      const [found, fields] = await pool.query(
        { sql: 'SELECT * FROM t WHERE id > :id', namedPlaceholders: true },
        { id: 1 },
      )
      const streamed = await pool.pool
        .query({ sql: 'SELECT id FROM t', rowsAsArray: true })
        .stream()
        .toArray()
      await pool.end()
      return [affectedRows, duplicate, found, fields.map(({ columnType }) => columnType), streamed]
    }
    const GIVES = [
      1,
      'ER_DUP_ENTRY',
      [
        { id: 2, j: 'b' },
        { id: 3, j: 'c' },
      ],
      [3, 253],
      [[1], [2], [3]],
    ]

    test('what is recorded replays with none', async () => {
      await admin.run(SEED)
      const recording = scratchFile('mysql.json')
      for (const [mode, url] of [['record', database.url], ['replay']]) {
        using mock = newMock({ recording, mode })
        using front = open(mock, {}, url)
        expect(await application(front.pool.promise()), mode).toEqual(GIVES)
      }
    })

    test('allowUnexpected passes on what no expectation answers, and rolls back what is left open', async () => {
      await admin.run(SEED)
      const mock = newMock({ allowUnexpected: true })
      mock.expectQuery('WHERE id = 1').willReturnRows([{ j: 'mocked' }])
      using front = open(mock, {}, database.url)
      const connection = await front.pool.promise().getConnection()
      await connection.beginTransaction()
      expect((await connection.query('SELECT j FROM t WHERE id = 1'))[0]).toEqual([{ j: 'mocked' }])
      expect((await connection.query('DELETE FROM t'))[0].affectedRows).toBe(2)
      connection.destroy()
      expect(await admin.run('SELECT id FROM t FOR UPDATE')).toHaveLength(2)
      await front.pool.promise().end()
    })

    test.runIf(name === 'intercept')(
      'any other mock reaches none, not through an older connection either',
      async () => {
        await admin.run(SEED)
        const pool = realPool({ connectionLimit: 2 }).promise()
        const [out, idle] = [await pool.getConnection(), await pool.getConnection()]
        idle.release()
        const mock = newMock()
        mock.expectExec('DELETE').times(2)
        using _ = intercept(mysql, mock)
        const first = await pool.getConnection()
        const queued = pool.query('DELETE FROM t')
        out.release()
        await Promise.all([queued, first.query('DELETE FROM t')])
        mock.expectationsWereMet()
        expect(await admin.run('SELECT id FROM t')).toHaveLength(2)
      },
    )
  })
})

describe('intercept', () => {
  test('runs a pool cluster', async () => {
    using mock = createMock({ dialect: 'mysql', dsn: 'mysql://replica.invalid/shop' })
    using _ = intercept(mysql)
    mock.expectQuery('FROM t').willReturnRows(rows(['id']).addRow(1))
    const cluster = mysql.createPoolCluster()
    cluster.add('read', { host: 'replica.invalid', database: 'shop' })
    const found = await new Promise((resolve) =>
      cluster.of('read').query('SELECT id FROM t', (...all) => resolve(all)),
    )
    expect(found.slice(0, 2)).toEqual([null, [{ id: 1 }]])
    await new Promise((resolve) => cluster.end(resolve))
  })

  test("leaves mysql2's own connection, which can change its user", async () => {
    using _ = intercept(mysql, createMock({ dialect: 'mysql' }))
    const connection = mysql.createConnection(NOWHERE)
    await once(connection, 'connect')
    await connection.promise().changeUser({ user: 'other' })
    expect(connection).toBeInstanceOf(mysql.Connection)
    expect(connection).toMatchObject({ state: 'authenticated', config: { user: 'other', stream: undefined } })
  })

  test('fails those who wait when it is restored, so that they reach no server', async () => {
    const front = FRONTS.intercept(createMock({ dialect: 'mysql' }), { connectionLimit: 1 })
    await front.pool.promise().getConnection()
    const waiting = front.pool.promise().query('DELETE FROM t')
    front.restore()
    await expect(waiting).rejects.toThrow('Pool is closed.')
  })

  test('leaves no timer that keeps the process alive', async () => {
    using front = FRONTS.intercept(createMock({ dialect: 'mysql' }), { maxIdle: 1 })
    const { connection } = await front.pool.promise().getConnection()
    expect([front.pool._removeIdleTimeoutConnectionsTimer.hasRef(), connection.connectTimeout]).toEqual([
      false,
      null,
    ])
    await front.pool.promise().end()
  })
})

test('with no options the stand-in has no limit, and takes names, an object for SET and several statements', async () => {
  using mock = createMock({ dialect: 'mysql' })
  mock.expectExec('DELETE').withNamedArgs({ id: 1 })
  mock.expectExec('INSERT').withArgs({ id: 1 })
  mock.expectExec('DO 1; DO 2')
  const pool = mockPool(mock).promise()
  await Promise.all(Array.from({ length: 30 }, () => pool.getConnection()))
  await pool.execute('DELETE FROM t WHERE id = :id', { id: 1 })
  await pool.query('INSERT INTO t SET ?', { id: 1 })
  await pool.query('DO 1; DO 2')
  expect(() => mockPool(mock, { real: pool })).toThrow('real must be a function')
})
