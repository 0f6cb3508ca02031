import { column, createMock, dbError, errorResult, rows, SqlMockError, toCode } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/failures.ts'

test.each([
  [() => createMock({ dialekt: 'mysql' }), "has no option 'dialekt'"],
  [() => createMock({ dialect: 'pg' }), "dialect must be one of 'postgres'"],
  [() => createMock({ dsn: undefined }), 'environment variable'],
  [() => createMock({ volatile: ['id'] }), 'Add recording'],
  [() => mockClient({}), 'Expected a mock from createMock()'],
  [(mock) => mockDialect(mock, { real: {} }), 'real must be a function'],
  [() => mockClient(createMock({ allowUnexpected: true })), 'needs a real database'],
  [(mock) => openConnection(mock, { real() {} }), "has no option 'real'"],
  [(mock) => mock.expectQuery(' '), 'The pattern is empty'],
  [(mock) => mock.expectQuery("a = 'b"), 'never closes'],
  [(mock) => mock.expectQuery(7), 'a string, a RegExp or a function'],
  [(mock) => mock.expectExec('a').withArgs(1).withoutArgs(), 'Keep one of them'],
  [(mock) => mock.expectExec('a').withNamedArgs([1]), 'by column name'],
  [(mock) => mock.expectExec('a').times(-1), 'a whole number from 0'],
  [(mock) => mock.expectExec('a').maybe().times(2), 'contradicts maybe()'],
  [(mock) => mock.expectQuery('a').willReturnRows({ id: 1 }), 'put a single row in an array'],
  [
    (mock) => mock.expectQuery('a').willReturnRows([]).willReturnError(new Error()),
    'declare two expectations',
  ],
  [(mock) => mock.expectExec('a').willReturnError('oops'), "such as new Error('…')"],
  [(mock) => mock.expectExec('a').willReturnResult({ affectedRows: 1 }), 'It takes rowsAffected, insertId'],
  [(mock) => mock.expectExec('a').willDelayFor(Number.NaN), 'takes milliseconds'],
  [(mock) => mock.expectExec('a').after(mock.expectExec('b')), 'cycle'],
  [(mock) => mock.expectExec('a').after(createMock().expectExec('b')), 'another mock'],
  [(mock) => mock.expectBegin({ isolationLevel: 'strict' }), "must be one of 'read uncommitted'"],
  [(mock) => mock.expectTransaction(async () => {}), 'must not be async'],
  [(mock) => [mock.dispose(), mock.expectExec('a')], 'has been disposed'],
  [() => rows(['a', 'b']).addRow(1), 'has 1 value, but the rows have 2 columns'],
  [
    (mock) => mock.expectQuery('a').willReturnRows(rows(['a']).rowError(1, new Error())),
    'can never be reached',
  ],
  [() => column('a').withLength(-1), 'The length must be'],
  [() => errorResult('no'), 'takes an error object'],
  [() => dbError.uniqueViolation({ column: 'a' }), 'It takes table, columns, constraint'],
  [(mock) => toCode(mock), 'takes mock.history'],
])('misuse %# throws where it is written', (misuse, fix) => {
  const error = thrownBy(() => misuse(createMock()))
  expect(error).toBeInstanceOf(SqlMockError)
  expect(error.message).toContain(fix)
})

test('nothing can be awaited by mistake', () => {
  const mock = createMock()
  for (const object of [mock, mock.expectQuery('a'), mock.expectPrepare('a'), rows([]), column('a')])
    expect(object).not.toHaveProperty('then')
})
