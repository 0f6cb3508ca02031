import { connect } from 'node:net'
import { eq, sql as fragment } from 'drizzle-orm'
import { integer, jsonb, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/postgres-js'
import { Kysely } from 'kysely'
import { PostgresJSDialect } from 'kysely-postgres-js'
import postgres4 from 'postgres'
import postgres3 from 'postgres3'
import { createMock, dbError, SqlMockError, sweepFaults, withMock } from 'ts-sqlmock'
import { mockSql } from 'ts-sqlmock/postgres'
import { isRetryable } from 'ts-sqlmock/transactions'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { postgresJsProfile } from '../../packages/drivers/src/postgres-js/profile.ts'
import { createDatabase, isAvailable } from '../support/databases.ts'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { forbidSockets } from '../support/sockets.ts'
import { CASES, SCHEMA } from './postgres-js-cases.ts'

const BORN = new Date('1815-12-10T01:02:03Z')
const users = pgTable('users', {
  id: integer('id'),
  name: text('full_name'),
  born: timestamp('born'),
  meta: jsonb('meta'),
  tags: text('tags').array(),
})
const DI = { id: 4, name: 'Di', born: BORN, meta: { a: 1 }, tags: ['x'] }

const ON_ORMS = {
  Drizzle: {
    async run(sql) {
      const db = drizzle(sql)
      const found = await db.transaction(
        async (tx) => {
          await tx.transaction((inner) => inner.insert(users).values(DI))
          return tx.select().from(users).where(eq(users.id, 4))
        },
        { isolationLevel: 'serializable' },
      )
      const [{ kind }] = await db.execute(fragment`select jsonb_typeof(meta) as kind from users where id = 4`)
      const { cause } = await rejectionOf(db.execute(fragment`select id from users where born < ${BORN}`))
      return [found, kind, cause.code]
    },
    declare(mock) {
      const row = { id: 4, full_name: 'Di', born: '1815-12-10 01:02:03', meta: { a: 1 }, tags: ['x'] }
      mock.expectTransaction(
        () => {
          mock.expectTransaction(() => mock.expectExec('INSERT INTO users').withNamedArgs({ meta: { a: 1 } }))
          mock.expectQuery('FROM users').withArgs(4).willReturnRows([row])
        },
        { isolationLevel: 'serializable' },
      )
      mock.expectQuery('jsonb_typeof').willReturnRows([{ kind: 'object' }])
    },
    gives: [[DI], 'object', 'ERR_INVALID_ARG_TYPE'],
  },
  Kysely: {
    async run(sql) {
      const db = new Kysely({ dialect: new PostgresJSDialect({ postgres: sql }) })
      const { numDeletedRows } = await db
        .transaction()
        .execute((trx) => trx.deleteFrom('users').where('id', '=', 3).executeTakeFirst())
      const seen = []
      for await (const { id } of db.selectFrom('users').select('id').orderBy('id').stream(1)) seen.push(id)
      await db.destroy()
      return [numDeletedRows, seen]
    },
    declare(mock) {
      mock.expectTransaction(() =>
        mock.expectExec('DELETE').withArgs(3).willReturnResult({ rowsAffected: 1 }),
      )
      mock.expectQuery('FROM users').willReturnRows([{ id: 1 }, { id: 2 }])
    },
    gives: [1n, [1, 2]],
  },
}

let database: Awaited<ReturnType<typeof createDatabase>>
beforeAll(async () => {
  if (isAvailable('postgres')) database = await createDatabase('postgres')
})
afterAll(() => database?.drop())

describe.each([
  { major: 3, postgres: postgres3 },
  { major: 4, postgres: postgres4 },
])('postgres.js $major', ({ major, postgres }) => {
  const cases = Object.entries({ ...CASES, ...ON_ORMS }).filter(([, { only = major }]) => only === major)

  async function play(item, make, cutOff = () => {}, timeout = 0) {
    const opened = []
    const open = (options) => opened[opened.push(make(options)) - 1]
    try {
      const outcome = await item.run(open(item.options?.(postgres)), postgres, open, cutOff)
      expect(outcome).toEqual(item.gives ?? item[`v${major}`])
    } finally {
      await Promise.all(opened.map((sql) => sql.end({ timeout })))
    }
  }

  describe.skipIf(!isAvailable('postgres'))('on a server', () => {
    test.for(cases)('%s', async ([, item]) => {
      await database.run(SCHEMA)
      const sockets = []
      const socket = ({ host, port }) => sockets[sockets.push(connect(port[0], host[0])) - 1]
      const cutOff = () => sockets[0].destroy()
      // A connection that is cut while it looks up its types rejects with nobody to hear it.
      const secondsToFinish = 2
      await play(item, (options) => postgres(database.url, { socket, ...options }), cutOff, secondsToFinish)
    })

    // A stream is read whole from a real database, so no row comes before its error.
    const recordable = cases.filter(([, { isTimed, isStreamed }]) => !isTimed && !isStreamed)
    test.for(recordable)('recorded and replayed: %s', async ([, item]) => {
      await database.run(SCHEMA)
      const recording = scratchFile()
      for (const mode of ['record', 'replay']) {
        const mock = createMock({ recording, mode })
        const real = (options) => (mode === 'record' ? postgres(database.url, options) : expect.unreachable())
        await play(item, (options) => mockSql(postgres, mock, { ...options, real: () => real(options) }))
        mock.dispose()
      }
    })

    test('a failed commit rolls a passed-through transaction back', async () => {
      await database.run(SCHEMA)
      using mock = createMock({ allowUnexpected: true })
      const sql = mockSql(postgres, mock, { real: () => postgres(database.url) })
      onTestFinished(() => sql.end())
      mock.expectCommit().willReturnError(dbError.serializationFailure())
      expect(isRetryable(await rejectionOf(sql.begin((tx) => tx`delete from users`)))).toBe(true)
      expect(await sql`select count(*)::int from users`).toEqual([{ count: 3 }])
    })
  })

  describe('on the mock', () => {
    forbidSockets()

    test.for(cases)('%s', async ([, item]) => {
      using mock = createMock({ monitorConnections: true })
      item.declare?.(mock)
      await play(item, (options) => mockSql(postgres, mock, options))
    })

    test('a refusal reaches the code as it is, and so does an error of the test', async () => {
      const mock = createMock()
      const sql = mockSql(postgres, mock)
      const own = new Error('mine')
      mock.expectExec('DELETE').withArgs(1).willReturnError(own)
      expect(await rejectionOf(sql`delete from users where id = ${'1'}`)).toBeInstanceOf(SqlMockError)
      expect(await rejectionOf(sql`delete from users where id = ${1}`)).toBe(own)
      expect(complaintOf(mock)).toContain("'1'")
    })

    test('a query that is never awaited is never sent', async () => {
      const mock = createMock()
      const sql = mockSql(postgres, mock)
      mock.expectExec('DELETE')
      sql`delete from users`
      await sql.end()
      expect(complaintOf(mock)).toContain('DELETE')
    })

    test.for([10, 1])('sql for tx is refused, on a pool of %i', async (max) => {
      const mock = createMock()
      const sql = mockSql(postgres, mock, { max })
      mock.expectTransaction(() => mock.expectExec('DELETE'))
      await expect(sql.begin(() => sql`delete from users`)).rejects.toThrow(/outside|transaction/)
    })

    test('a nested transaction that should succeed may not roll back', async () => {
      const mock = createMock()
      mock.expectTransaction(() => mock.expectTransaction(() => {}))
      const fail = () => Promise.reject(new Error('no'))
      await mockSql(postgres, mock)
        .begin((tx) => tx.savepoint(fail).catch(() => {}))
        .catch(() => {})
      expect(complaintOf(mock)).toContain('rollback to')
    })

    test('a wait that would hang fails, and names the holder', async () => {
      const mock = createMock({ stallMs: 50, monitorConnections: true })
      const sql = mockSql(postgres, mock, { max: 1 })
      await sql.reserve()
      await expect(sql`select 1`).rejects.toThrow(/would hang.*taken at .*postgres-js.test.ts/s)
      await expect(sql.end()).rejects.toThrow('ending the pool would hang')
    })

    test('a query within a cursor would hang on its connection', async () => {
      const mock = createMock({ stallMs: 50 })
      const own = await mockSql(postgres, mock).reserve()
      mock.expectQuery('FROM users').willReturnRows([{ id: 1 }])
      await expect(own`select id from users`.cursor(() => own`select 1`)).rejects.toThrow(
        'busy with a stream',
      )
    })

    test('what a test left out does not starve the next', async () => {
      const mock = createMock({ monitorConnections: true })
      const sql = mockSql(postgres, mock, { max: 1 })
      mock.expectBegin()
      await (await sql.reserve())`begin`
      expect(complaintOf(mock)).toContain('postgres-js.test.ts')
      mock.reset()
      mock.expectTransaction(() => mock.expectExec('DELETE'))
      await sql.begin((tx) => tx`delete from users`)
      mock.expectationsWereMet()
    })

    test('a connection that is refused, and one that is lost in a transaction', async () => {
      using mock = createMock({ monitorConnections: true })
      const onclose = vi.fn()
      const sql = mockSql(postgres, mock, { max: 1, onclose })
      mock.expectConnect().willReturnError(dbError.connectionRefused())
      mock.expectBegin()
      mock.expectExec('DELETE').willReturnError(dbError.connectionLost())
      await expect(sql.begin(() => {})).rejects.toMatchObject({ code: 'ECONNREFUSED' })
      await expect(sql.begin((tx) => tx`delete from users`)).rejects.toMatchObject({
        code: 'CONNECTION_CLOSED',
      })
      expect(onclose).toHaveBeenCalledOnce()
      expect(await sql`select 1`).toHaveLength(1)
    })

    test('it needs no timer, and leaves none', async () => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'setInterval', 'Date'] })
      onTestFinished(() => void vi.useRealTimers())
      using mock = createMock()
      const sql = mockSql(postgres, mock, { idle_timeout: 5, min: 2 })
      mock.expectTransaction(() => mock.expectExec('DELETE'))
      await sql.begin((tx) => tx`delete from users`)
      await sql`select 1`
      expect(vi.getTimerCount()).toBe(0)
    })

    test.for([1, 10])('concurrent tests share a pool of %i by DSN', async (max) => {
      const dsn = `postgres://localhost/shared_${major}`
      const sql = mockSql(postgres, dsn, { max })
      const one = (id) =>
        withMock({ dsn }, async (mock) => {
          const answer = () =>
            mock
              .expectQuery('FROM users')
              .withArgs(id)
              .willDelayFor(5 - id)
              .willReturnRows([{ id }])
          const ask = (on) => on`select id from users where id = ${id}`
          answer()
          mock.expectTransaction(answer)
          answer()
          return [...(await ask(sql)), ...(await sql.begin(ask)), ...(await ask(sql).cursor(5, () => {}))]
        })
      expect(await Promise.all([1, 2, 3].map(one))).toEqual([1, 2, 3].map((id) => Array(3).fill({ id })))
    })

    test('the sweep passes a transaction, and finds a leak', async () => {
      const sound = await sweepFaults(async (mock) => {
        mock.expectTransaction(() => mock.expectTransaction(() => mock.expectExec('DELETE')))
        await mockSql(postgres, mock).begin((tx) => tx.savepoint((inner) => inner`delete from users`))
      })
      expect(sound).toMatchObject({ faults: 4 })
      const leaky = sweepFaults(async (mock) => {
        mock.expectExec('DELETE')
        const own = await mockSql(postgres, mock).reserve()
        await own`delete from users`
        own.release()
      })
      await expect(leaky).rejects.toMatchObject({ findings: [{ problem: 'leaked' }] })
    })

    test.for([
      ['listen()', (sql) => sql.listen('news', () => {})],
      ['subscribe()', (sql) => sql.subscribe('*', () => {})],
      ['largeObject()', (sql) => sql.largeObject()],
      ['describe()', (sql) => sql`select 1`.describe()],
      ['COPY streams', (sql) => sql`copy users to stdout`.readable()],
      ...(major === 4 ? [['batch()', (sql) => sql.batch([sql`select 1`])]] : []),
    ])('%s is refused, even if the code catches that', async ([what, use]) => {
      const mock = createMock()
      await expect(use(mockSql(postgres, mock))).rejects.toThrow(`does not support ${what}`)
      expect(complaintOf(mock)).toContain(what)
    })

    test('options that would reach out are harmless', async () => {
      using mock = createMock()
      const named = { to: major === 4 ? 'mood' : 25, from: [], serialize: String, parse: String }
      const socket = () => expect.unreachable()
      const sql = mockSql(postgres, mock, { ssl: 'require', socket, eager_types: true, types: { named } })
      mock.expectExec('UPDATE').withArgs('glad')
      await sql`update users set mood = ${sql.typed.named('glad')}`
    })

    test('its profile encodes with the serializers of the sql', () => {
      const { options } = mockSql(postgres, createMock())
      const { encode } = postgresJsProfile({ postgres, major, options })
      const args = [1, true, null, BORN, Buffer.from('a'), { a: 1 }, ['a b', null, 2]]
      const values = ['1', 't', null, '1815-12-10T01:02:03.000Z', '\\x61', '{"a":1}', '{"a b",NULL,2}']
      expect(encode({ sql: 'text', args })).toEqual({ sql: 'text', values })
    })

    test('misuse names its cause', async () => {
      const mock = createMock({ allowUnexpected: true })
      const passOn = (real) => mockSql(postgres, mock, { real })`select 2`
      expect(() => mockSql(mock)).toThrow("the default export of 'postgres' first")
      expect(() => mockSql(postgres(), mock)).toThrow("the default export of 'postgres' first")
      expect(() => mockSql(postgres, createMock({ dialect: 'mysql' }))).toThrow('speaks mysql')
      expect(() => mockSql(postgres, mock, 'postgres://localhost/a')).toThrow('options as an object')
      await expect(passOn(() => ({}))).rejects.toThrow('real must return an sql')
      await expect(passOn(() => (major === 3 ? postgres4 : postgres3)())).rejects.toThrow(
        `was given ${major}`,
      )
    })
  })
})
