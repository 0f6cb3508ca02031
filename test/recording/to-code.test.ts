import { createMock, dbError, toCode } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { paste } from '../support/paste.ts'

// The conformance suite pastes the code of every scenario; these are the corners.

test('it prints each call with its answer', async () => {
  const { mock, send, takes } = bareMock({ monitorTransactions: false })
  mock.expectQuery('SELECT').willReturnRows([{ id: 1n }])
  mock.expectExec('INSERT').willReturnResult({ rowsAffected: 1, insertId: 4 })
  mock.expectExec('DELETE').willReturnError(dbError.deadlock())
  await send('begin')
  await send('select id from t where name = $1', 'a')
  await openConnection(mock).send({
    sql: 'insert into t (at, token) values ($1, $2)',
    args: [new Date(), 'x'],
  })
  await takes('delete from t')
  await send('rollback')
  expect(toCode(mock.history, { volatile: ['token'] }).split('\n')).toEqual([
    'mock.expectBegin()',
    "mock.expectQuery('select id from t where name = $1;').withNamedArgs({ name: 'a' }).willReturnRows([{ id: 1n }])",
    "mock.expectExec('insert into t (at, token) values ($1, $2);').withNamedArgs({ at: { match: () => true }, token: { match: () => true } }).outsideTransaction().willReturnResult({ rowsAffected: 1, insertId: 4 })",
    "mock.expectExec('delete from t;').willReturnError(dbError.deadlock())",
    'mock.expectRollback()',
  ])
})

test("users' text stays text", async () => {
  const text = "'); throw 1; //\n`\\\u2028*/"
  const rows = [JSON.parse(`{ "__proto__": ${JSON.stringify(text)}, ${JSON.stringify(text)}: 1 }`)]
  const { mock, send } = bareMock()
  mock.expectQuery('SELECT').willReturnRows(rows)
  const call = { sql: `select * from t where a = $1 -- ${text}`, args: [text] }
  await send(call.sql, text)

  using again = createMock()
  paste(toCode(mock.history), again)
  expect((await openConnection(again).send(call)).rows.map(Object.entries)).toEqual(rows.map(Object.entries))
})

test('a value that cannot be printed names its column', async () => {
  const { mock, send } = bareMock()
  mock.expectQuery('SELECT').willReturnRows([{ span: new Map() }])
  await send('select span from t')
  expect(() => toCode(mock.history)).toThrow("in the column 'span' of call 1")
})

test('of a text of several statements, it prints the rows of those that return some', async () => {
  const text = 'create table t (a int); select a from t; drop table t'
  const { mock, send } = bareMock()
  mock.expectExec('CREATE').willReturnRows([], [{ a: 1 }], [])
  await send(text)
  expect(toCode(mock.history)).toContain('.willReturnRows([{ a: 1 }])')
})
