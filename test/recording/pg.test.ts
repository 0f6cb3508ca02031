import { existsSync, readFileSync } from 'node:fs'
import knex from 'knex'
import pg from 'pg'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { createMock, sweepFaults } from 'ts-sqlmock'
import { intercept, mockPool } from 'ts-sqlmock/pg'
import { beforeEach, describe, expect, test } from 'vitest'
import { isAvailable } from '../support/databases.ts'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { useDatabase } from '../support/real-orms.ts'

// Each gives a pool for the mock, with `url` as its real database, until `use` ends.
const WAYS = {
  async mockPool(mock, url, use, options = {}) {
    const real = () => new pg.Pool({ connectionString: url })
    const pool = mockPool(mock, { ...options, real })
    return use(pool).finally(() => pool.end())
  },
  async intercept(mock, url, use, options = {}) {
    using _ = intercept(pg, mock)
    const pool = new pg.Pool({ ...options, connectionString: url })
    return await use(pool).finally(() => pool.end())
  },
}

const TITLES = 'SELECT title FROM posts WHERE id < $1 ORDER BY id'

async function rename(pool, title) {
  const client = await pool.connect()
  try {
    await client.query('BEGIN')
    await client.query('UPDATE posts SET title = $1 WHERE id = 1', [title])
    await client.query('COMMIT')
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {})
    throw error
  } finally {
    client.release()
  }
}

async function tour(pool) {
  await rename(pool, 'New')
  const client = await pool.connect()
  const cursor = client.query(new Cursor(TITLES, [3]))
  const read = [await cursor.read(1), await cursor.read(5)]
  const streamed = await client.query(new QueryStream(TITLES, [2])).toArray()
  const named = await client.query({ name: 'a', text: TITLES, values: [2], rowMode: 'array' })
  client.release()
  const script = await pool.query('SELECT 2 AS a; DELETE FROM posts WHERE id = 9')
  const failure = await rejectionOf(pool.query('SELECT nothing FROM posts'))
  return {
    read,
    streamed,
    named: named.rows,
    script: script.map(({ command, rows }) => [command, rows]),
    count: (await pool.query('SELECT count(*) FROM posts')).rows,
    failure: [failure instanceof pg.DatabaseError, failure.code],
    late: (await rejectionOf(pool.query({ text: 'SELECT pg_sleep(0.1)', query_timeout: 10 }))).message,
  }
}

const TOURED = {
  read: [[{ title: 'New' }], [{ title: 'Two' }]],
  streamed: [{ title: 'New' }],
  named: [['New']],
  script: [
    ['SELECT', [{ a: 2 }]],
    ['DELETE', []],
  ],
  count: [{ count: '3' }],
  failure: [true, '42703'],
  late: 'Query read timeout',
}

describe.skipIf(!isAvailable('postgres'))('pg with a real database', () => {
  const database = useDatabase('postgres')
  const firstTitle = async () => (await database.run('SELECT title FROM posts WHERE id = 1'))[0].title
  beforeEach(() => database.seed())

  describe.each(Object.entries(WAYS))('through %s', (name, through) => {
    test('what is recorded replays, and leaves the database alone', async () => {
      const recording = scratchFile('tour.json')
      for (const mode of ['record', 'replay']) {
        const mock = createMock({ recording, mode })
        expect(await through(mock, database.url, tour), mode).toEqual(TOURED)
        mock.dispose()
        expect(existsSync(recording)).toBe(true)
        expect(await firstTitle()).toBe(mode === 'record' ? 'New' : 'One')
        await database.seed()
      }
    })

    test("passes on what is not expected, with the client's own parsers", async () => {
      using mock = createMock({ allowUnexpected: true })
      mock.expectQuery('FROM users').willReturnRows([{ count: 70 }])
      const counts = await through(mock, database.url, async (pool) => {
        pool.on('connect', (client) => client.setTypeParser(20, Number))
        const count = async (table) => (await pool.query(`SELECT count(*) FROM ${table}`)).rows[0].count
        return [await count('users'), await count('posts')]
      })
      expect(counts).toEqual([70, 3])
    })

    test('an expectation with no answer is passed on only if the test gave the database', async () => {
      using mock = createMock()
      mock.expectTransaction(() => mock.expectExec('UPDATE posts'))
      await through(mock, database.url, (pool) => rename(pool, 'New'))
      expect(await firstTitle()).toBe(name === 'mockPool' ? 'New' : 'One')
    })

    test('a client that is destroyed in a transaction leaves nothing behind', async () => {
      using mock = createMock({ allowUnexpected: true })
      const titles = await through(mock, database.url, async (pool) => {
        const client = await pool.connect()
        await client.query('BEGIN')
        await client.query("UPDATE posts SET title = 'Lost'")
        client.release(true)
        return (await pool.query(`${TITLES} FOR UPDATE`, [2])).rows
      })
      expect(titles).toEqual([{ title: 'One' }])
    })

    test('the sweep judges a recorded run', async () => {
      const recording = scratchFile('rename.json')
      const run = (mock) => through(mock, database.url, (pool) => rename(pool, 'New'))
      expect(await sweepFaults(run, { recording, mode: 'record' })).toEqual({ faults: 3 })
      const swallowing = sweepFaults((mock) => run(mock).catch(() => {}), { recording, mode: 'replay' })
      await expect(swallowing).rejects.toThrow('swallowed')
    })

    test('a database that cannot be reached is no answer', async () => {
      const mock = createMock({ allowUnexpected: true })
      const asking = through(mock, `${database.url}_missing`, (pool) => pool.query(TITLES, [2]))
      await expect(asking).rejects.toThrow('The real database could not be reached')
      expect(() => mock.expectationsWereMet()).toThrow('could not be reached')
    })
  })

  test("a library's start-up takes effect on the server, and only the version is recorded", async () => {
    const recording = scratchFile('start-up.json')
    const mock = createMock({ recording, mode: 'record' })
    using _ = intercept(pg, mock)
    const connection = { connectionString: database.url, application_name: 'shop' }
    const db = knex({ client: 'pg', connection, searchPath: 'elsewhere' })
    const asked = "SELECT current_setting('search_path') AS path, current_setting('application_name') AS name"
    expect((await db.raw(asked)).rows).toEqual([{ path: 'elsewhere', name: 'shop' }])
    await db.destroy()
    mock.dispose()
    expect(JSON.parse(readFileSync(recording, 'utf8'))).toMatchObject({
      startUp: [{ sql: 'select version();' }],
      calls: [{ sql: asked }],
    })
  })

  test("Knex's timeout cancels the real statement", async () => {
    using mock = createMock({ allowUnexpected: true })
    using _ = intercept(pg, mock)
    const db = knex({ client: 'pg', connection: database.url })
    await db.raw('SELECT 2')
    await expect(db.raw('SELECT pg_sleep(60)').timeout(50, { cancel: true })).rejects.toThrow('timeout')
    await expect.poll(() => mock.history[1].error?.code).toBe('57014')
    await db.destroy()
  })
})

test('real must be a function that returns a pool', async () => {
  expect(() => mockPool(createMock(), { real: {} })).toThrow('real must be a function')
  expect(() => mockPool(createMock({ allowUnexpected: true }))).toThrow('needs a real database')
  const pool = mockPool(createMock({ allowUnexpected: true }), { real: () => ({}) })
  await expect(pool.query('SELECT 2')).rejects.toThrow('real must return a pg pool')
})
