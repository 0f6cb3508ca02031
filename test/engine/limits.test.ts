import { rows, rowsFromCSV } from 'ts-sqlmock'
import { expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

const numbers = (count) => [...Array(count).keys()]

test('an insert of 65,535 bindings is matched, and refused, by name', async () => {
  const { mock, send } = bareMock()
  const values = numbers(65_535)
  const sql = `insert into t (a) values ${values.map((index) => `($${index + 1})`).join(', ')}`
  mock.expectExec('INSERT INTO t').withNamedArgs({ a: values })
  const { message } = await rejectionOf(send(sql, ...values.with(60_000, -1)))
  expect(message).toContain('a[60000]: expected 60000, received -1')
  expect(message.length).toBeLessThan(2000)
  await send(sql, ...values)
})

test.each(EVERY_ORM.filter(({ dialect }) => dialect === 'postgres'))(
  '100,000 rows reach $orm',
  async ({ setUp }) => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM posts').willReturnRows(numbers(100_000).map((id) => ({ id, title: 'a' })))
    expect((await app.findPosts(1)).at(-1)).toEqual({ id: 99_999, title: 'a' })
  },
)

test('100,000 rows are read from CSV', async () => {
  const { mock, send } = bareMock()
  mock.expectQuery('FROM t').willReturnRows(
    rows(['a', 'b']).fromCSV(
      numbers(100_000)
        .map((id) => `${id},x`)
        .join('\n'),
    ),
  )
  expect((await send('select * from t')).rows).toHaveLength(100_000)
})

test('a pattern with many gaps does not backtrack', async () => {
  const { mock, takes } = bareMock()
  mock.expectQuery(`${'a ... '.repeat(200)} b`)
  expect(await takes(`select ${'a, '.repeat(20_000)} c`)).toBe(false)
})

test('past a limit the refusal names it, and is remembered', async () => {
  const { mock, send } = bareMock()
  await expect(send('x'.repeat(2 ** 24 + 1))).rejects.toThrow('the limit is 16777216')
  await expect(
    send(
      'select $1',
      numbers(300).reduce((inner) => [inner], []),
    ),
  ).rejects.toThrow('more than 256 levels deep')
  expect(complaintOf(mock)).toContain('2 calls failed')
  expect(() => rowsFromCSV(Buffer.alloc(2 ** 26 + 1))).toThrow('the limit is 67108864')
})
