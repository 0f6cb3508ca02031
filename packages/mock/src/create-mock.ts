import { inOwnScope, type Mock, misuse, openMock } from '@ts-sqlmock/core'
import { engineFor, type MockOptions } from './options.ts'

/**
 * A new mock. Give it to `mockClient`, `mockDialect` or `mockAdapter`.
 * @example
 * const mock = createMock({ dialect: 'postgres' })
 * mock.expectQuery('SELECT * FROM users WHERE id = ?;').withArgs(1).willReturnRows([{ id: 1, name: 'Ada' }])
 */
export function createMock(options: MockOptions = {}): Mock {
  const engine = engineFor('createMock()', options)
  engine.register()
  return openMock(engine)
}

/**
 * Runs a test with a mock of its own, and verifies that if the test succeeds. The mock's DSN holds for the calls
 * that the test causes and for no others, so tests that share one client can run at the same time.
 * @example test('finds a user', () => withMock({ dsn }, async (mock) => { declare(mock); await findUser(1) }))
 */
export async function withMock<T>(options: MockOptions, test: (mock: Mock) => T): Promise<Awaited<T>> {
  if (typeof test !== 'function')
    throw misuse('withMock() takes options and a test, as in withMock({ dsn }, async (mock) => { … })', test)
  const engine = engineFor('withMock()', options)
  const mock = openMock(engine)
  return await inOwnScope(engine, () => test(mock))
}
