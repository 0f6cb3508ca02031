import { Kysely, MssqlDialect, MysqlDialect, PostgresDialect, SqliteAdapter, SqliteDialect } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { mockDialect } from 'ts-sqlmock/kysely'
import { expect, test } from 'vitest'

test.each([
  ['postgres', PostgresDialect],
  ['mysql', MysqlDialect],
  ['sqlite', SqliteDialect],
  ['mssql', MssqlDialect],
])('the dialect for %s is an instance of the real one', (dialect, Real) => {
  const given = mockDialect(createMock({ dialect }))
  expect(given).toBeInstanceOf(Real)
  expect(given.createAdapter() instanceof SqliteAdapter).toBe(dialect === 'sqlite')
})

test('a controlled transaction names its savepoints and its access mode', async () => {
  const mock = createMock()
  mock.expectBegin({ readOnly: true })
  mock.expectSavepoint('first')
  mock.expectRollbackToSavepoint('first')
  mock.expectSavepoint('second')
  const trx = await new Kysely({ dialect: mockDialect(mock) })
    .startTransaction()
    .setAccessMode('read only')
    .execute()
  await (await trx.savepoint('first').execute()).rollbackToSavepoint('first').execute()
  await expect(trx.savepoint('third').execute()).rejects.toThrow("name: expected 'second', received 'third'")
})
