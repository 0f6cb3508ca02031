import { drizzle } from 'drizzle-orm/node-postgres'
import { date, pgTable, timestamp } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { column, createMock, dbError, rows, sweepFaults, withMock } from 'ts-sqlmock'
import { intercept, mockPool } from 'ts-sqlmock/pg'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { forbidSockets } from '../support/sockets.ts'

// What a pool on the mock does beyond the real one. What both do is in conformance/pg-differential.test.ts.
const dsn = 'postgres://db.invalid/pooled'
const DELETE = 'DELETE FROM t WHERE a = $1'

describe.each(['mockPool', 'intercept'])('a pg pool by %s', (way) => {
  let interception: Disposable | undefined
  const open = (options = {}) => {
    if (way === 'mockPool') return mockPool(dsn, options)
    interception ??= intercept(pg)
    return new pg.Pool({ ...options, connectionString: dsn })
  }
  forbidSockets()
  afterEach(() => {
    vi.useRealTimers()
    interception?.restore()
    interception = undefined
  })

  test('refuses a transaction that any client might get', async () => {
    using mock = createMock({ dsn })
    mock.expectBegin()
    await expect(open().query('BEGIN')).rejects.toThrow('begins a transaction on a pool')
    mock.reset()
  })

  test('refuses to go on with a transaction after its release', async () => {
    using mock = createMock({ dsn })
    mock.expectTransaction(() => {})
    const client = await open().connect()
    await client.query('BEGIN')
    client.release()
    await expect(client.query('COMMIT')).rejects.toThrow('had gone back to its pool')
    mock.reset()
  })

  test('says at once that the pool was used for the client', async () => {
    using mock = createMock({ dsn, stallMs: 60_000 })
    mock.expectTransaction(() => mock.expectExec('DELETE'))
    const pool = open({ max: 1 })
    await (await pool.connect()).query('BEGIN')
    await expect(pool.query(DELETE, [1])).rejects.toThrow(/outside/)
    mock.reset()
  })

  test('names who holds what, under fake timers too', async () => {
    vi.useFakeTimers()
    using mock = createMock({ dsn, stallMs: 50 })
    mock.expectExec('DELETE').times(2)
    const pool = open({ max: 1 })
    await pool.query(DELETE, [1])
    await pool.query(DELETE, [2])
    await pool.connect()
    expect((await rejectionOf(pool.connect())).message).toMatch(
      /held.*taken at test.behaviour.pg-pool.test.ts:\d+/,
    )
    expect(pool.waitingCount).toBe(0)
    mock.reset()
  })

  test("hands out an idle client with no help from process.nextTick, which Jest's fake timers hold", async () => {
    using _ = createMock({ dsn })
    const pool = open()
    const first = await pool.connect()
    first.release()
    const nextTick = vi.spyOn(process, 'nextTick').mockImplementation(() => {})
    const second = pool.connect()
    nextTick.mockRestore()
    expect(await Promise.race([second, new Promise(setImmediate)])).toBe(first)
  })

  test('waits for a client that is slow to connect, up to its timeout', async () => {
    using mock = createMock({ dsn, stallMs: 20 })
    mock.expectConnect().willDelayFor(70)
    mock.expectExec('DELETE').times(2)
    const pool = open({ max: 1 })
    await Promise.all([pool.query(DELETE, [1]), pool.query(DELETE, [2])])
    mock.expectConnect().willDelayFor(5000)
    await expect(open({ connectionTimeoutMillis: 5 }).connect()).rejects.toThrow('due to connection timeout')
  })

  test('monitorConnections finds a client that is out, and the next test is not starved', async () => {
    const pool = open({ max: 1 })
    using mock = createMock({ dsn, monitorConnections: true })
    const kept = await pool.connect()
    expect(complaintOf(mock)).toMatch(/taken at test.behaviour.pg-pool.test.ts:\d+/)
    mock.reset()
    mock.expectExec('DELETE').times(2)
    await pool.query(DELETE, [1])
    await kept.query(DELETE, [2])
    kept.release()
    expect([pool.totalCount, pool.idleCount]).toEqual([1, 1])
  })

  test('the sweep finds a client that a fault leaks', async () => {
    const pool = open()
    const scenario = async (mock) => {
      mock.expectExec('DELETE')
      const client = await pool.connect()
      await client.query(DELETE, [1])
      client.release()
    }
    expect((await rejectionOf(sweepFaults(scenario, { dsn }))).findings).toMatchObject([
      { problem: 'leaked' },
    ])
  })

  test('each test connects for itself', async () => {
    const pool = open({ onConnect: (client) => client.query('SET ROLE app') })
    for (const _ of [1, 2]) {
      using mock = createMock({ dsn })
      mock.expectConnect().willReturnError(dbError.connectionRefused())
      mock.expectExec('SET ROLE')
      mock.expectExec('DELETE')
      await expect(pool.query(DELETE, [1])).rejects.toMatchObject({ code: 'ECONNREFUSED' })
      await pool.query(DELETE, [1])
    }
  })

  test('a lost connection fails all that it has queued', async () => {
    using mock = createMock({ dsn })
    mock.expectExec('DELETE').willReturnError(dbError.connectionLost())
    const pool = open()
    const client = await pool.connect()
    const errors = await Promise.all([1, 2].map((a) => rejectionOf(client.query(DELETE, [a]))))
    client.release()
    expect(errors.map(({ message }) => message)).toEqual(Array(2).fill('Connection terminated unexpectedly'))
    expect(pool.totalCount).toBe(0)
  })

  test('serves more concurrent tests than it has clients', async () => {
    const pool = open({ max: 2 })
    const calledBack = (a) =>
      new Promise((resolve) =>
        pool.query(DELETE, [a], () => pool.query(DELETE, [a], (_, result) => resolve(result))),
      )
    const tests = [1, 2, 3, 4, 5, 6].map((a) =>
      withMock({ dsn }, async (mock) => {
        mock.expectConnect()
        mock
          .expectExec('DELETE')
          .withArgs(a)
          .willReturnResult({ rowsAffected: a })
          .willDelayFor(a % 3)
          .times(3)
        await pool.query(DELETE, [a])
        return (await calledBack(a)).rowCount
      }),
    )
    expect(await Promise.all(tests)).toEqual([1, 2, 3, 4, 5, 6])
  })

  test('concurrent tests keep their clients while there is room', async () => {
    const pool = open({ onConnect: (client) => client.query('SET ROLE app') })
    const tests = [1, 2, 3].map((a) =>
      withMock({ dsn }, async (mock) => {
        mock.expectExec('SET ROLE')
        mock.expectExec('DELETE').withArgs(a).times(3)
        for (const _ of [1, 2, 3]) await pool.query(DELETE, [a]).then(() => new Promise(setImmediate))
      }),
    )
    await Promise.all(tests)
    expect(pool.totalCount).toBeLessThanOrEqual(3)
  })

  test('gathers no listeners as a client is lent again and again', async () => {
    using _ = createMock({ dsn })
    const pool = open({ allowExitOnIdle: true })
    for (const _ of [1, 2, 3]) (await pool.connect()).release()
    expect((await pool.connect()).connection.stream.listenerCount('connect')).toBe(0)
  })

  test('has no timer that keeps the process alive', async () => {
    using mock = createMock({ dsn })
    mock.expectExec('DELETE')
    const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length
    const before = timers()
    await open({ idleTimeoutMillis: 30_000, query_timeout: 30_000, connectionTimeoutMillis: 30_000 }).query(
      DELETE,
      [1],
    )
    expect(timers()).toBe(before)
  })

  test("opens no socket through a client class of the application's", async () => {
    using mock = createMock({ dsn })
    mock.expectExec('DELETE')
    const Client = vi.fn()
    await open({ Client }).query(DELETE, [1])
    expect(Client).not.toHaveBeenCalled()
  })
})

describe('pg', () => {
  forbidSockets()

  test('mockPool has no limit unless it is given one', async () => {
    const pool = mockPool(createMock())
    await Promise.all(Array.from({ length: 30 }, () => pool.connect()))
    expect(pool.totalCount).toBe(30)
  })

  test("Drizzle's types leave a Date for it to read, and get text for a column of a declared type", async () => {
    using mock = createMock()
    const events = pgTable('events', { day: date(), at: timestamp() })
    const at = new Date('2024-01-02T03:04:05Z')
    const db = drizzle(mockPool(mock))
    mock.expectQuery('FROM events').willReturnRows([{ day: at, at }])
    mock.expectQuery('now()').willReturnRows(rows([column('now').ofType('timestamptz')]).addRow(at))
    expect(await db.select().from(events)).toEqual([{ day: '2024-01-02', at }])
    expect((await db.execute('SELECT now()')).rows).toEqual([{ now: '2024-01-02 03:04:05+00' }])
  })

  test('a call that waits at restore() does not go on to the database', async () => {
    const { restore } = intercept(pg, createMock())
    const pool = new pg.Pool({ max: 1, connectionString: dsn })
    await pool.connect()
    const waiting = pool.query(DELETE, [1])
    restore()
    await expect(waiting).rejects.toThrow('was restored')
    expect(pool.totalCount).toBe(0)
  })
})
