import { createMock } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

describe.each(EVERY_ORM)('$orm on $dialect', ({ dialect, open }) => {
  const dsn = `${dialect}://db.invalid/shop`

  test('a client made once serves a new mock in every test, and none between', async () => {
    const app = open(dsn)
    for (const rowsAffected of [1, 2]) {
      await expect(app.removePost(1)).rejects.toThrow('No mock is registered for the DSN')
      using mock = createMock({ dsn })
      mock.expectExec('DELETE FROM posts').willReturnResult({ rowsAffected })
      expect(await app.removePost(1)).toBe(rowsAffected)
    }
  })

  test('a plain name takes its dialect from the second argument', async () => {
    const app = open('shop', { dialect })
    using mock = createMock({ dsn: 'shop', dialect })
    mock.expectExec('DELETE FROM posts').willReturnResult({ rowsAffected: 1 })
    expect(await app.removePost(1)).toBe(1)
  })
})

test.each([
  ['postgresql://other:pw@DB.invalid:5432/shop?sslmode=require'],
  ['postgres://a:p%40ss/w#rd@db.invalid/shop'],
  [{ host: 'db.invalid', port: 5432, database: 'shop' }],
])('%j names the same database', (dsn) => {
  using _ = createMock({ dsn: 'postgres://db.invalid/shop' })
  expect(() => createMock({ dsn })).toThrow('already registered')
})

test.each([
  'postgres://db.invalid/other',
  'postgres://db.invalid:5433/shop',
  'postgres://other.invalid/shop',
])('%s names another', (dsn) => {
  using first = createMock({ dsn: 'postgres://db.invalid/shop' })
  using second = createMock({ dsn })
  expect(second).not.toBe(first)
})

test.each([
  'postgres://app:s3cret@db.invalid/shop',
  'postgres://app:s3cret@x/y?z@db.invalid/shop',
  'mysql://db.invalid/shop?password=s3cret',
  'sqlserver://db.invalid;database=shop;password={s3cret;1}',
  'host=db.invalid password=s3cret',
  'app:s3cret@tcp(db.invalid)/shop',
])('no message shows the password of %s', (dsn) => {
  using _ = createMock({ dsn })
  expect(thrownBy(() => createMock({ dsn })).message).not.toContain('s3cret')
})

test('dispose() frees the DSN even when it throws', () => {
  const mock = createMock({ dsn: 'shop' })
  mock.expectBegin()
  expect(() => mock.dispose()).toThrow('1 expectation not met')
  createMock({ dsn: 'shop' }).dispose()
})

test('a client of another dialect is refused', () => {
  expect(() => mockClient(createMock({ dialect: 'mysql' }), { dialect: 'sqlite' })).toThrow(
    'speaks mysql, but its client speaks sqlite',
  )
})
