import { anyArg, argThat, okValue, valueRecorder } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { rejectionOf } from '../support/failures.ts'

const SET = 'update t set a = $1'

test.each([
  [1, 1n, '1'],
  [new Date(5), new Date(5), new Date(6)],
  [Buffer.from([1]), new Uint8Array([1]), Buffer.from([2])],
  [null, null, 0],
  [Number.NaN, Number.NaN, 0],
  [{ a: [1] }, '{"a":[1]}', '{"a":[1],"b":2}'],
  [{ a: anyArg() }, { a: null }, {}],
  [[okValue], [7], [7, 8]],
  [argThat((value) => value > 0), 1, -1],
  [{ match: (value) => value === 'x' }, 'x', 'y'],
  [expect.any(Date), new Date(), 'today'],
  [expect.objectContaining({ a: 1 }), '{"a":1,"b":2}', '{"a":2}'],
])('%o matches %o, and not %o', async (wanted, yes, no) => {
  const { mock, takes } = bareMock()
  mock.expectExec('UPDATE').withArgs(wanted)
  expect([await takes(SET, no), await takes(SET, yes)]).toEqual([false, true])
})

test('withArgs wants all bindings, withoutArgs none, and neither accepts any', async () => {
  const { mock, takes } = bareMock()
  mock.expectExec('UPDATE').withArgs(1)
  mock.expectExec('UPDATE').withoutArgs()
  mock.expectExec('UPDATE')
  const outcomes = [
    await takes(SET, 1, 2),
    await takes(SET, 1),
    await takes(SET, 1),
    await takes(SET),
    await takes(SET, 1, 2),
  ]
  expect(outcomes).toEqual([false, true, false, true, true])
})

test.each([
  ['insert into t (a, b) values ($1, $2), ($3, $4)', { a: [1, 3], b: [2, 4] }],
  ['update t set a = a + $1, b = $2 where t.c in ($3, $4)', { a: 1, b: 2, 't.c': [3, 4] }],
  ['select x from t where a between $1 and $2 limit $3 offset $4', { a: [1, 2], limit: 3, offset: 4 }],
  ['select x from t where $2 = b and lower(a) like $1 and (c, d) = ($3, $4)', { a: 1, b: 2, c: 3, d: 4 }],
  ['update t set a = :one, b = :two where c = :three or d = :four', { one: 1, four: 4 }],
])('withNamedArgs names the bindings of %s', async (sql, named) => {
  const { mock, takes } = bareMock()
  mock[sql.startsWith('select') ? 'expectQuery' : 'expectExec']('...').withNamedArgs(named).willReturnRows([])
  expect([await takes(sql, 4, 3, 2, 1), await takes(sql, 1, 2, 3, 4)]).toEqual([false, true])
})

test('a name that is not bound fails, and the message lists those that are', async () => {
  const { mock, send } = bareMock()
  mock.expectExec('UPDATE').withNamedArgs({ b: 1 })
  await expect(send(SET, 1)).rejects.toThrow(
    "b: the statement binds no argument to this name; it binds ['a']",
  )
})

test('valueConverter applies to both sides, and to rows', async () => {
  const { mock, send, takes } = bareMock({
    valueConverter: (value) => (value instanceof URL ? value.host : value),
  })
  mock
    .expectQuery('SELECT')
    .withArgs(new URL('http://a/1'))
    .willReturnRows([{ b: new URL('http://b/') }])
  expect(await takes('select b where a = $1', new URL('http://c/1'))).toBe(false)
  expect((await send('select b where a = $1', new URL('http://a/2'))).rows).toEqual([{ b: 'b' }])
})

test('a value that the code changes later stays in the history as it was sent', async () => {
  const { mock, send } = bareMock()
  const value = { a: 1 }
  mock.expectExec('UPDATE')
  await send(SET, value)
  value.a = 2
  expect(mock.history[0].args).toEqual([{ a: 1 }])
})

describe('valueRecorder', () => {
  test('captures from a call that matches as a whole, and holds later calls to it', async () => {
    const { mock, takes } = bareMock()
    const recorder = valueRecorder()
    mock.expectExec('UPDATE').withArgs(recorder.record('id'), 'right')
    mock.expectExec('UPDATE').withArgs(recorder.for('id'))
    expect([
      await takes(SET, 1, 'wrong'),
      await takes(SET, 2, 'right'),
      await takes(SET, 1),
      await takes(SET, 2),
    ]).toEqual([false, true, false, true])
    expect(recorder.value('id')).toBe(2)
  })

  test('refuses a name that is recorded twice, never, or not yet', () => {
    const recorder = valueRecorder()
    recorder.record('id')
    expect(() => recorder.record('id')).toThrow('recorded twice')
    expect(() => recorder.for('other')).toThrow("Nothing is recorded as 'other'")
    expect(() => recorder.value('id')).toThrow('no value')
  })
})

describe('a message', () => {
  const cyclic = { a: 1 }
  cyclic.self = cyclic
  const long = (middle) => `${'x'.repeat(50_000)}${middle}${'x'.repeat(50_000)}`

  test.each([
    [new Date(1000), new Date(1001), '01.000Z', '01.001Z'],
    [2n ** 64n, 2n ** 64n + 1n, '616n', '617n'],
    ['1', 1, "'1'", 'received 1'],
    ['\u00e9', 'e\u0301', '\\u00e9', 'e\\u0301'],
    ['a b', 'a\u00a0b', "'a b'", 'a\\u00a0b'],
    [long('A'), long('B'), 'xAx', 'xBx'],
    [{ a: 2 }, cyclic, '.a: expected 2', 'received 1'],
  ])('tells values apart (%#)', async (wanted, given, ...parts) => {
    const { mock, send } = bareMock()
    mock.expectExec('UPDATE').withArgs(wanted)
    const { message } = await rejectionOf(send(SET, given))
    for (const part of parts) expect(message).toContain(part)
    expect(message.length).toBeLessThan(2000)
  })

  test('shortens long SQL around the difference', async () => {
    const { mock, send } = bareMock()
    const columns = 'a, '.repeat(5000)
    mock.expectQuery('FROM t WHERE b = 1')
    const { message } = await rejectionOf(
      send(`select ${columns} z from t where c = 1 order by ${columns} z`),
    )
    expect(message).toMatch(/received {2}….*from t where c = 1.*…/)
    expect(message.length).toBeLessThan(2000)
  })

  test('in free order shows the nearest expectation, and why it differs', async () => {
    const { mock, send } = bareMock({ ordered: false })
    mock.expectExec('DELETE FROM t')
    mock.expectExec('UPDATE t').withArgs(1)
    mock.expectExec('UPDATE u')
    await expect(send(SET, 2)).rejects.toThrow(/nearest {3}exec 'UPDATE t'.*\n.*expected 1, received 2/)
  })
})
