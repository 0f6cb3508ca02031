import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'

async function matches(pattern, sql, options?) {
  const { mock, takes } = bareMock(options)
  mock.expectQuery(pattern).willReturnRows([]).maybe()
  mock.expectExec(pattern).maybe()
  return takes(sql)
}

describe('a fragment', () => {
  test.each([
    ['postgres', 'UPDATE products', 'update "products" set a = 1', 'update "products_archive" set a = 1'],
    ['postgres', 'FROM User', 'SELECT a FROM "public"."User"', 'SELECT a FROM "User"."Post"'],
    ['postgres', 'WHERE id = ?', 'select a from t where "id" = $1', 'select a from t where "id" = 1'],
    ['mssql', 'WHERE id = $1', 'select a from t where [id] = @p0', 'select a from t where [id] <> @p0'],
    [
      'postgres',
      "status = 'Paid'",
      `select a from t where "status" = 'Paid'`,
      `select a from t where "status" = 'paid'`,
    ],
    [
      'postgres',
      'SELECT ... FROM orders ... FOR UPDATE',
      'select * from orders where a = 1 for update',
      'select * from orders',
    ],
    ['postgres', 'DELETE FROM users;', 'delete from "users"', 'delete from "users" where a = 1'],
    ['postgres', 'SELECT count(*) FROM t', 'select COUNT( * )\nfrom t', 'select count(a) from t'],
    [
      'postgres',
      'DELETE FROM a',
      'delete /* x /* y */ z */ from -- c\n a',
      'delete from b /* DELETE FROM a */',
    ],
    ['postgres', 'FROM a', 'select $x$ $$ $x$ from a', 'select $x$ from a $x$'],
    ['postgres', 'FROM a', "select '\\' from a", "select E'\\' from a'"],
    ['mysql', 'FROM a', "select '\\'' from `a`", "select '\\' from a'"],
    ['mysql', 'FROM a', 'select 1--1 from a', 'select 2 # from a'],
    ['sqlite', 'FROM a', 'select b from [a]', 'select [b from a]'],
    ['postgres', 'id::text', 'select id :: text', 'select id, text'],
    [
      'postgres',
      "data ?| array['a']",
      "select 2 where data ?| array['a']",
      "select 2 where data ?& array['a']",
    ],
    ['postgres', 'tags[1]', 'select tags [1]', 'select tags[2]'],
    ['postgres', 'FROM größe', 'select a from "GRÖßE"', 'select a from größer'],
  ])('on %s, %s matches %s, and not %s', async (dialect, pattern, yes, no) => {
    expect([await matches(pattern, yes, { dialect }), await matches(pattern, no, { dialect })]).toEqual([
      true,
      false,
    ])
  })
})

test.each([
  ['equal', 'SELECT  a FROM t', 'SELECT a\nFROM t', 'select a from t'],
  ['regexp', '^SELECT (a|b) FROM', 'SELECT   b FROM t', 'SELECT c FROM t'],
  [(expected, actual) => actual.endsWith(expected), 'm t', 'select a from t', 'select a from u'],
  ['fragment', /from t$/gy, 'select a\n from   t', 'select a from tt'],
  ['fragment', (sql) => sql.length < 16, 'select a from t', 'select a from tt'],
])('with queryMatcher %s, %s matches %j, and not %j', async (queryMatcher, pattern, yes, no) => {
  const outcomes = [
    await matches(pattern, yes, { queryMatcher }),
    await matches(pattern, yes, { queryMatcher }),
    await matches(pattern, no, { queryMatcher }),
  ]
  expect(outcomes).toEqual([true, true, false])
})

test('a string that would match as a regular expression gets that hint', async () => {
  const { mock, send } = bareMock()
  mock.expectQuery('SELECT (.+) FROM t')
  await expect(send('SELECT a FROM t')).rejects.toThrow('it would match as a regular expression')
})

test.each([
  ['SELECT a FROM t', true, false],
  ['WITH x AS (SELECT 1) SELECT a FROM x', true, false],
  ['UPDATE t SET a = 1', false, true],
  ["UPDATE t SET a = 'returning'", false, true],
  ['CREATE TABLE t AS SELECT 1', false, true],
  ['DELETE FROM t RETURNING a', true, true],
  ['WITH x AS (DELETE FROM t RETURNING a) SELECT a FROM x', true, true],
  ['CALL work()', true, true],
  ['PRAGMA optimize', true, true],
])('%s satisfies expectQuery: %s, expectExec: %s', async (sql, ...wanted) => {
  const outcomes = ['expectQuery', 'expectExec'].map((method) => {
    const { mock, takes } = bareMock()
    mock[method]('...').willReturnRows([])
    return takes(sql)
  })
  expect(await Promise.all(outcomes)).toEqual(wanted)
})

test('the most specific expectation takes a call: arguments, then length, then the first declared', async () => {
  const { mock, send } = bareMock({ ordered: false })
  const patterns = ['DELETE', 'DELETE', 'DELETE FROM t', 'FROM']
  const declared = patterns.map((pattern, rowsAffected) =>
    mock.expectExec(pattern).willReturnResult({ rowsAffected }),
  )
  declared[3].withArgs(1)
  const order = []
  for (const _ of patterns) order.push((await send('delete from t where a = $1', 1)).rowsAffected)
  expect(order).toEqual([3, 2, 0, 1])
})
