import { readFileSync } from 'node:fs'
import {
  anyArg,
  argThat,
  CancelledError,
  column,
  createMock,
  errorResult,
  okValue,
  rows,
  valueRecorder,
} from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { mockPool } from 'ts-sqlmock/mysql2'
import { SpecReporter } from 'ts-sqlmock/reporter'
import { createVerifier, emptySequence, eventually, immediately, sequence } from 'ts-sqlmock/sequence'
import { retry, retryTransaction, withTransaction } from 'ts-sqlmock/transactions'
import { expect, test } from 'vitest'
import { ORMS } from '../support/orms.ts'

// One entry for each row of the tables in docs/coming-from.md, under the row's first name.
// Each is a test that must pass when `right` is true, and fail when it is false.

const run = (options, body) => async (right) => {
  const mock = createMock({ dialect: 'mysql', ...options })
  const connection = await mockPool(mock).promise().getConnection()
  const query = async (sql, ...args) => (await connection.query(sql, args))[0]
  await body({
    right,
    mock,
    connection,
    query,
    pick: (good, bad) => (right ? good : bad),
    db: ORMS.knex(mock).db,
  })
  mock.expectationsWereMet()
}
const on = (body) => run({}, body)
const declaring = (declare, good, bad, options?) =>
  run(options, async ({ mock, query, pick }) => {
    declare(mock)
    for (const call of pick(good, bad)) await query(...[call].flat())
  })
const matching = (queryMatcher, pattern, good, bad) =>
  declaring((mock) => mock.expectExec(pattern), [good], [bad], { queryMatcher })
const withValues = (declare, good, bad, options?) =>
  declaring((mock) => declare(mock.expectExec('DO')), [['DO ?', good]], [['DO ?', bad]], options)
const reading = (good, bad, check) =>
  on(async ({ mock, connection, pick }) => {
    mock.expectQuery('FROM t').willReturnRows(pick(good, bad)())
    check(...(await connection.query('SELECT * FROM t')))
  })
const isOne = (found) => expect(found).toEqual([{ a: 1 }])
const one = () => rows(['a']).addRow(1)
const verifying = (build, good, bad, options?) => (right) => {
  const verifier = createVerifier(build(), options)
  expect((right ? good : bad).split(' ').filter((sql) => sql && !verifier.acceptQuery(sql).accepted)).toEqual(
    [],
  )
  expect(verifier.pending()).toEqual([])
}
const twoBranches = (link) => () =>
  sequence('s').next(
    (start) =>
      [start.next(eventually('c')), start.next(eventually('a')).next(start.next(eventually('b'))[link]())][1],
  )
const failure = new Error('planned')

const ROWS = {
  New: declaring((mock) => mock.expectExec('DO 1'), ['do 1'], ['do 2']),
  NewWithDSN: run({ dsn: 'go' }, async ({ mock, pick }) => {
    mock.expectExec('DO')
    await openConnection(pick('go', 'other'))
      .send({ sql: 'DO 1' })
      .finally(() => mock.dispose())
  }),
  QueryMatcherOption: matching('regexp', '^DO \\d$', 'DO 1', 'DO 11'),
  QueryMatcherEqual: matching('equal', 'DO 1', 'DO  1', 'do 1'),
  QueryMatcher: matching((expected, actual) => expected.length === actual.length, 'DO 1', 'DO 2', 'DO 22'),
  ValueConverterOption: withValues((it) => it.withArgs('a'), 'A', 'B', {
    valueConverter: (value) => value.toLowerCase(),
  }),
  MonitorPingsOption: run(
    { monitorPings: true },
    ({ right, mock, connection }) => [right && mock.expectPing(), connection.ping()][1],
  ),
  ExpectationsWereMet: declaring((mock) => mock.expectExec('DO'), ['DO 1'], []),
  MatchExpectationsInOrder: on(async ({ right, mock, query }) => {
    mock.matchExpectationsInOrder(!right)
    for (const sql of ['DO 1', 'DO 2']) mock.expectExec(sql)
    for (const sql of ['DO 2', 'DO 1']) await query(sql)
  }),
  ExpectQuery: reading(
    () => [{ a: 1 }],
    () => [],
    isOne,
  ),
  ExpectExec: on(async ({ mock, query, pick }) => {
    mock.expectExec('INSERT').willReturnResult({ insertId: pick(7, 8), rowsAffected: 1 })
    expect(await query('INSERT INTO t VALUES ()')).toMatchObject({ insertId: 7, affectedRows: 1 })
  }),
  ExpectBegin: declaring(
    (mock) => [mock.expectBegin({ readOnly: true }), mock.expectCommit()],
    ['START TRANSACTION READ ONLY', 'COMMIT'],
    ['BEGIN', 'COMMIT'],
  ),
  ExpectCommit: declaring(
    (mock) => [mock.expectBegin(), mock.expectRollback()],
    ['BEGIN', 'ROLLBACK'],
    ['BEGIN', 'COMMIT'],
  ),
  ExpectPrepare: on(async ({ right, mock, connection }) => {
    mock.expectPrepare('DO').willBeClosed()
    const statement = await connection.prepare('DO 1')
    if (right) await statement.close()
  }),
  WillReturnCloseError: on(async ({ right, mock, connection }) => {
    const prepared = mock.expectPrepare('DO')
    if (!right) prepared.willReturnCloseError(failure)
    await (await connection.prepare('DO 1')).close()
  }),
  ExpectPing: declaring((mock) => mock.expectPing(), ['SELECT 1'], []),
  ExpectClose: on(({ right, mock, db }) => mock.expectClose() && right && db.destroy()),
  WithArgs: withValues((it) => it.withArgs(1), 1, 2),
  'sql.Named': declaring(
    (mock) => mock.expectExec('DO').withNamedArgs({ a: 1 }),
    [['DO a = ?', 1]],
    [['DO b = ?', 1]],
  ),
  Argument: withValues((it) => it.withArgs([anyArg(), argThat((value) => value > 0)]), '[0, 1]', '[1, 0]'),
  WillReturnError: on(
    ({ right, mock, query }) =>
      [right ? mock.expectExec('DO') : mock.expectExec('DO').willReturnError(failure), query('DO 1')][1],
  ),
  WillDelayFor: on(async ({ mock, db, pick }) => {
    mock.expectExec('DO').willDelayFor(pick(1, 60_000))
    await db
      .raw('DO 1')
      .timeout(pick(60_000, 1), { cancel: true })
      .catch(() => {})
    expect(mock.history[0].error).not.toBeInstanceOf(CancelledError)
  }),
  RowsWillBeClosed: on(async ({ right, mock, connection }) => {
    mock.expectQuery('FROM t').willReturnRows(one()).rowsWillBeClosed()
    const stream = connection.connection.query('SELECT a FROM t').stream()
    await (right ? stream.toArray() : new Promise(setImmediate))
  }),
  NewErrorResult: on(async ({ mock, query, pick }) => {
    mock.expectExec('DO').willReturnResult(pick({}, errorResult(failure)))
    return (await query('DO 1')).affectedRows
  }),
  NewRows: reading(one, () => rows(['a']).addRows([1, 2]), isOne),
  FromCSVString: reading(
    () => rows(['a']).fromCSV('1', { parse: Number }),
    () => rows(['a']).fromCSV('1'),
    isOne,
  ),
  RowError: reading(one, () => one().rowError(0, failure), isOne),
  NewRowsWithColumnDefinition: reading(
    () => rows([column('a').ofType('int')]).fromCSV('1'),
    () => rows([column('a').ofType('int')]).fromCSV('x'),
    isOne,
  ),
  Name: reading(
    () => rows([column('a').ofType('decimal').nullable(false).withPrecisionAndScale(8, 2)]),
    () => rows([column('a').ofType('decimal').nullable().withPrecisionAndScale(8, 2)]),
    (_, [field]) =>
      expect(field).toMatchObject({ name: 'a', columnType: 246, flags: 1, columnLength: 10, decimals: 2 }),
  ),
  String: (right) =>
    expect(String(createMock().expectExec(right ? 'DO 1' : 'DO 2'))).toMatch(
      /^exec 'DO 1' {3}at .*go.test.ts/,
    ),

  Expect: verifying(() => sequence('a', 'b'), 'a b', 'b a'),
  ExpectNone: verifying(emptySequence, '', 'a'),
  Then: verifying(
    () => sequence('s').next((start) => [start.next(eventually('x')), start.next(eventually('a', 'b'))][1]),
    's a x b',
    's b x a',
  ),
  Immediately: verifying(
    () => sequence('s').next((start) => [start.next(eventually('x')), start.next(immediately('a', 'b'))][1]),
    's a b x',
    's a x b',
  ),
  ExpectEventuallyAfter: verifying(twoBranches('eventually'), 's a c b', 's b c a'),
  ExpectImmediatelyAfter: verifying(twoBranches('immediately'), 's c a b', 's a c b'),
  Count(right) {
    const built = right ? sequence('a', 'b') : sequence('b', 'a')
    expect([built.count(), built.head().pattern, built.current().pattern]).toEqual([2, 'a', 'b'])
  },
  Visit(right) {
    const seen = []
    sequence('a', 'b').visit(({ pattern }) => seen.push(pattern) > 0 && !right)
    expect(seen).toEqual(['a'])
  },
  MatchQueries: verifying(() => sequence('^a+$'), 'aa', 'ab', { queryMatcher: 'regexp' }),
  NewVerifier: (right) =>
    expect(createVerifier(sequence('a', 'b')).acceptQuery(right ? 'a' : 'b')).toMatchObject({
      matched: true,
      accepted: true,
    }),
  Pending: verifying(() => sequence('a', 'b'), 'a b', 'a'),

  OkValue: declaring((mock) => mock.expectExec('DO').withArgs(okValue), [['DO ?', null]], ['DO 1']),
  NewValueRecorder: declaring(
    (mock, recorder = valueRecorder()) =>
      mock.expectExec('DO').withArgs(recorder.record('a'), recorder.for('a')),
    [['DO ?, ?', 1, 1]],
    [['DO ?, ?', 1, 2]],
  ),
  WithTransaction: on(
    ({ right, mock, db }) =>
      mock.expectTransaction(() => {}) && withTransaction(db, () => right || Promise.reject(failure)),
  ),
  Retry: (right) => retry((attempt) => attempt === 1 || Promise.reject(failure), { attempts: right ? 2 : 1 }),
  RetryTransaction: run({ monitorTransactions: false }, ({ mock, db, pick }) => {
    mock.expectExec('DO').willReturnError(failure)
    mock.expectExec('DO')
    return retryTransaction(db, { attempts: pick(2, 1) }, (trx) => trx.raw('DO 1'))
  }),
  Pool: run({ monitorTransactions: false }, ({ db, pick }) => withTransaction(pick(db, undefined), () => {})),
  Mocha(right) {
    let text = ''
    new SpecReporter({ out: { write: (more) => (text += more) } }).onTestRunEnd([], right ? [] : [failure])
    expect(text).not.toContain('failing')
  },
}

test('every row of the page has a test', () => {
  const [page] = readFileSync(new URL('../../docs/coming-from.md', import.meta.url), 'utf8').split(
    '## Deliberate',
  )
  expect(Object.keys(ROWS)).toEqual([...page.matchAll(/^\| `([\w.]+)`/gm)].map(([, name]) => name))
})

test.each(Object.entries(ROWS))('%s passes a right program and fails a wrong one', async (_, check) => {
  await check(true)
  await expect((async () => check(false))()).rejects.toThrow()
})
