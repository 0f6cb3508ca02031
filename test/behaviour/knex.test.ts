import knex from 'knex'
import { createMock, dbError } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { describe, expect, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { forbidSockets } from '../support/sockets.ts'

forbidSockets()

test('a production config stays in place, hooks and events too', async () => {
  using mock = createMock()
  const db = knex({
    connection: 'postgres://app@db.invalid/shop',
    pool: { min: 2, max: 10 },
    wrapIdentifier: (name, quote) => quote(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    postProcessResponse: (found) => found.map(({ full_name }) => ({ fullName: full_name })),
    client: mockClient(mock),
  })
  const events = []
  for (const name of ['query', 'query-response', 'query-error']) db.on(name, () => events.push(name))
  mock.expectQuery('SELECT full_name FROM users').willReturnRows([{ full_name: 'Ada' }])
  mock.expectQuery('FROM users').willReturnError(new Error('no'))
  expect(await db('users').select('fullName')).toEqual([{ fullName: 'Ada' }])
  await rejectionOf(db('users'))
  expect(events).toEqual(['query', 'query-response', 'query', 'query-error'])
})

test("one mock changes neither another's dialect nor a real client", () => {
  const clients = [mockClient(createMock()), mockClient(createMock({ dialect: 'mysql' })), 'pg'].map(
    (client) => knex({ client }),
  )
  expect(clients.map((db) => db('a').toString())).toEqual([
    'select * from "a"',
    'select * from `a`',
    'select * from "a"',
  ])
  expect(clients[2].client.pool).toBeUndefined()
})

test('several result sets come as the driver gives them', async () => {
  using mock = createMock({ dialect: 'mysql' })
  mock.expectQuery('CALL report').willReturnRows([{ a: 1 }], [{ b: 2 }])
  const [[first, second, status]] = await knex({ client: mockClient(mock) }).raw('CALL report()')
  expect([first, second, status.constructor.name]).toEqual([[{ a: 1 }], [{ b: 2 }], 'ResultSetHeader'])
})

describe.each([
  ['mysql', 'mysql', 'ER_DUP_ENTRY'],
  ['mariadb', 'mysql', 'ER_DUP_ENTRY'],
  ['sqlite3', 'sqlite', 'SQLITE_CONSTRAINT'],
  ['cockroachdb', 'postgres', '23505'],
  ['redshift', 'postgres', '23505'],
  ['oracledb', 'postgres', 'ORA-00001'],
  ['mssql', 'mssql', 'EREQUEST'],
])("Knex's client %s", (client, dialect, code) => {
  const setUp = () => {
    const mock = createMock({ dialect })
    return { mock, db: knex({ client: mockClient(mock, { client }), log: { warn() {} } }) }
  }

  test('reads and writes in a transaction', async () => {
    const { mock, db } = setUp()
    mock.expectTransaction(() => {
      mock
        .expectQuery('FROM users')
        .withNamedArgs({ id: 1 })
        .willReturnRows([{ email: 'a' }])
      mock.expectExec('UPDATE users').willReturnResult({ rowsAffected: 2 })
    })
    const seen = await db.transaction(async (trx) => [
      await trx('users').where({ id: 1 }).first('email'),
      await trx('users').update({ email: 'b' }),
    ])
    expect(seen).toEqual([{ email: 'a' }, 2])
    mock.expectationsWereMet()
  })

  test("rolls back with its driver's error", async () => {
    const { mock, db } = setUp()
    mock.expectTransaction(
      () => mock.expectExec('INSERT INTO users').willReturnError(dbError.uniqueViolation()),
      { end: 'rollback' },
    )
    expect((await rejectionOf(db.transaction((trx) => trx('users').insert({ email: 'a' })))).code).toBe(code)
    mock.expectationsWereMet()
  })
})

test('a client of another dialect is refused', () => {
  expect(() => mockClient(createMock(), { client: 'sqlite3' })).toThrow('speaks postgres')
  expect(() => mockClient(createMock(), { client: 'db2' })).toThrow("client must be one of 'pg'")
})
