import { dbError, json, rows } from 'ts-sqlmock'
import { expect } from 'vitest'

// Each case runs on a server and on the mock, and must give `gives` on both. `v3` and `v4` stand for it where they differ.

export const SCHEMA = `
  DROP TABLE IF EXISTS users, extra;
  CREATE TABLE users (id int PRIMARY KEY, full_name text NOT NULL, born timestamp, meta jsonb, tags text[]);
  INSERT INTO users (id, full_name) VALUES (1, 'Ada'), (2, 'Bob'), (3, 'Cy')`

const AT = new Date('2024-01-02T03:04:05.600Z')
const IDS = [{ id: 1 }, { id: 2 }, { id: 3 }]
const ids = (sql) => sql`select id from users order by id`
const expectIds = (mock) => mock.expectQuery('SELECT id FROM users').willReturnRows(IDS)
const rename = (sql) => sql`update users set full_name = ${'Eve'} where id = ${1}`
const expectRename = (mock) => mock.expectExec('UPDATE users').withArgs('Eve', 1)
const duplicate = (sql) => sql`insert into users (id, full_name) values (${1}, ${'Ada'})`
const expectDuplicate = (mock) =>
  mock.expectExec('INSERT INTO users').willReturnError(dbError.uniqueViolation({ columns: ['id'] }))
const sleep = (sql) => sql`select pg_sleep(5)`
const expectSleep = (mock) => mock.expectQuery('pg_sleep').willDelayFor(5000).willReturnRows([])
const pause = () => new Promise((resolve) => setTimeout(resolve, 60))
const shown = (result) => [result.command, result.count, [...result]]
const failure = (query) =>
  Promise.resolve(query).then(
    () => 'no error',
    (error) => `${error.name} ${error.code ?? error.message}`,
  )

export const CASES = {
  'a tagged query': {
    async run(sql) {
      const result = await sql`select id, full_name from users where id = ${1}`
      const { constructor: kind, columns, statement } = result
      return [shown(result), kind.name, columns.map(({ name, type }) => `${name} ${type}`), statement.string]
    },
    declare: (mock) =>
      mock
        .expectQuery('FROM users')
        .withNamedArgs({ id: 1 })
        .willReturnRows([{ full_name: 'Ada', id: 1 }]),
    gives: [
      ['SELECT', 1, [{ id: 1, full_name: 'Ada' }]],
      'Result',
      ['id 23', 'full_name 25'],
      'select id, full_name from users where id = $1',
    ],
  },
  'values of each kind, both ways': {
    options: (postgres) => ({ types: { bigint: postgres.BigInt } }),
    run: async (sql) => [
      ...(await sql`select ${AT}::timestamptz as at, ${2n ** 60n}::int8 as big, ${Buffer.from('hi')}::bytea as bytes,
        ${['a', 'b']}::text[] as list, ${sql.json({ a: [1] })}::jsonb as doc, ${null}::text as none, ${true}::bool as yes`),
    ],
    declare: (mock) =>
      mock
        .expectQuery('SELECT')
        .withArgs(AT, 2n ** 60n, Buffer.from('hi'), ['a', 'b'], { a: [1] }, null, true)
        .willRespond(({ args: [at, big, bytes, list, doc, none, yes] }) => [
          { at, big, bytes, list, doc, none, yes },
        ]),
    gives: [
      {
        at: AT,
        big: 2n ** 60n,
        bytes: Buffer.from('hi'),
        list: ['a', 'b'],
        doc: { a: [1] },
        none: null,
        yes: true,
      },
    ],
  },
  'helpers and fragments': {
    async run(sql) {
      const user = { id: 4, full_name: 'Di' }
      const where = sql`where id in ${sql([1, 4])} ${sql``}`
      return [
        shown(await sql`insert into ${sql('users')} ${sql(user)} returning ${sql(['id'])}`),
        shown(await sql`update users set ${sql(user, 'full_name')} ${where}`),
      ]
    },
    declare(mock) {
      mock
        .expectExec('insert into "users" ("id","full_name")values($1,$2) returning "id"')
        .withNamedArgs({ id: 4, full_name: 'Di' })
        .willReturnRows([{ id: 4 }])
      mock
        .expectExec('update users set "full_name"=$1 where id in ($2,$3)')
        .withArgs('Di', 1, 4)
        .willReturnResult({ rowsAffected: 2 })
    },
    gives: [
      ['INSERT', 1, [{ id: 4 }]],
      ['UPDATE', 2, []],
    ],
  },
  'sql.array': {
    // It does not know the types of arrays in time for its first query.
    run: (sql) =>
      sql`select 1`.then(async () => (await sql`select ${sql.array([AT, AT])} as times`)[0].times),
    only: 3,
    declare: (mock) =>
      mock
        .expectQuery('SELECT')
        .withArgs([AT, AT])
        .willReturnRows([{ times: [AT, AT] }]),
    gives: [AT, AT],
  },
  'unsafe, values and raw': {
    run: async (sql) => [
      [...(await sql.unsafe('select id, full_name from users where id = $1', [1]).values())],
      [...(await sql`select 1 as n, true as b, null as z, array[1,2] as l, '"x"'::json as j`.raw())].map(
        (row) => row.map((cell) => cell && `${cell.constructor.name} ${cell}`),
      ),
    ],
    declare(mock) {
      mock
        .expectQuery('FROM users')
        .withArgs(1)
        .willReturnRows([{ full_name: 'Ada', id: 1 }])
      mock.expectQuery('SELECT 1').willReturnRows([{ n: 1, b: true, z: null, l: [1, 2], j: json('x') }])
    },
    gives: [[[1, 'Ada']], [['Buffer 1', 'Buffer t', null, 'Buffer {1,2}', 'Buffer "x"']]],
  },
  'several statements in a simple query': {
    run: async (sql) =>
      (await sql`select 1 as a; delete from users where id = 3; select 2 as b`.simple()).map(shown),
    declare(mock) {
      mock.expectQuery(/^select 1 as a$/).willReturnRows([{ a: 1 }])
      mock.expectExec('DELETE').willReturnResult({ rowsAffected: 1 })
      mock.expectQuery('SELECT 2').willReturnRows([{ b: 2 }])
    },
    v3: [
      ['DELETE', 1, [{ a: 1 }]],
      ['SELECT', 1, [{ b: 2 }]],
    ],
    v4: [
      ['SELECT', 1, [{ a: 1 }]],
      ['DELETE', 1, []],
      ['SELECT', 1, [{ b: 2 }]],
    ],
  },
  'the tags of commands': {
    run: async (sql) => [
      shown(await sql`create table extra (a int)`),
      shown(await sql`create unique index on extra (a)`),
      shown(await sql`truncate extra`),
    ],
    declare: (mock) => mock.expectExec(/extra/).times(3),
    gives: [
      ['CREATE TABLE', null, []],
      ['CREATE INDEX', null, []],
      ['TRUNCATE TABLE', null, []],
    ],
  },
  'file and notify': {
    run: async (sql) => [
      shown(await sql.file(new URL('./postgres-js-query.sql', import.meta.url), [2])),
      shown(await sql.notify('news', 7)),
    ],
    declare(mock) {
      mock
        .expectQuery('FROM users')
        .withArgs(2)
        .willReturnRows([{ full_name: 'Bob' }])
      mock
        .expectQuery('pg_notify')
        .withArgs('news', '7')
        .willReturnRows([{ pg_notify: '' }])
    },
    gives: [
      ['SELECT', 1, [{ full_name: 'Bob' }]],
      ['SELECT', 1, [{ pg_notify: '' }]],
    ],
  },
  transform: {
    options: ({ camel }) => ({
      transform: { ...camel, undefined: null, row: (row) => ({ ...row, seen: (row.seen ?? 0) + 1 }) },
    }),
    run: async (sql) => [
      ...(await sql`select ${sql('fullName')}, '{"a_b":1}'::jsonb as my_doc, ${undefined}::text as none from users where id = 1`),
    ],
    declare: (mock) =>
      mock
        .expectQuery('SELECT full_name')
        .withArgs(null)
        .willReturnRows([{ full_name: 'Ada', my_doc: { a_b: 1 }, none: null }]),
    gives: [{ fullName: 'Ada', myDoc: { aB: 1 }, none: null, seen: 1 }],
  },
  'what the driver refuses': {
    run: async (sql) => [
      await failure(sql`select ${undefined}`),
      await failure(sql.unsafe('select $1', [undefined])),
      await failure(sql`select ${['a', undefined]}::text[]`),
      await failure(sql`select ${new Date(Number.NaN)}::timestamptz`),
      await failure(sql`select ${sql.json({ a: 1n })}::jsonb`),
      await failure(sql`select 1 where 1 in ${sql(Array(65_534).fill(1))}`),
      await failure(sql`begin`),
    ],
    gives: [
      'Error UNDEFINED_VALUE',
      'Error UNDEFINED_VALUE',
      'Error UNDEFINED_VALUE',
      'RangeError Invalid time value',
      'TypeError Do not know how to serialize a BigInt',
      'Error MAX_PARAMETERS_EXCEEDED',
      'Error UNSAFE_TRANSACTION',
    ],
  },
  'what the server refuses with no schema': {
    run: async (sql) => [
      await failure(sql`select id from users where full_name = '${'Ada'}'`),
      await failure(sql`select id from ${'users'}`),
      await failure(sql`select id from users where id in ${[1, 2]}`),
      await failure(sql`select 1; select 2`),
      await failure(sql.unsafe('select $1::int')),
      await failure(sql.unsafe('select $1::int, $2::int', [1])),
      await failure(sql`select ${'a\0'}::text`),
      await failure(sql`savepoint a`),
    ],
    gives: ['42P18', '42601', '42601', '42601', '42P02', '08P01', '22021', '25P01'].map(
      (code) => `PostgresError ${code}`,
    ),
  },
  'a violated constraint': {
    async run(sql, postgres) {
      const error = await duplicate(sql).catch((thrown) => thrown)
      const { line, ...fields } = error
      return [error instanceof postgres.PostgresError, error.message, error.query, error.args, fields]
    },
    declare: (mock) =>
      mock.expectExec('INSERT').willReturnError(dbError.uniqueViolation({ columns: ['id'] })),
    gives: [
      true,
      'duplicate key value violates unique constraint "users_pkey"',
      'insert into users (id, full_name) values ($1, $2)',
      [1, 'Ada'],
      {
        name: 'PostgresError',
        severity_local: 'ERROR',
        severity: 'ERROR',
        code: '23505',
        detail: 'Key (id)=(1) already exists.',
        schema_name: 'public',
        table_name: 'users',
        constraint_name: 'users_pkey',
        file: 'nbtinsert.c',
        routine: '_bt_check_unique',
      },
    ],
  },
  'another error aborts the transaction': {
    async run(sql) {
      const seen = []
      const work = async (tx) => seen.push(await failure(tx`select 1 / 0`), await failure(ids(tx)))
      return [await failure(sql.begin(work)), ...seen]
    },
    declare: (mock) =>
      mock.expectTransaction(
        () => {
          mock
            .expectQuery('1 / 0')
            .willReturnError(dbError.other({ code: '22012', message: 'division by zero' }))
          expectIds(mock)
        },
        { end: 'rollback' },
      ),
    gives: ['PostgresError 22012', 'PostgresError 22012', 'PostgresError 25P02'],
  },
  'a transaction with modes, and an array of queries': {
    run: async (sql) =>
      (await sql.begin('isolation level serializable', (tx) => [rename(tx), ids(tx)])).map(shown),
    declare: (mock) =>
      mock.expectTransaction(
        () => {
          expectRename(mock).willReturnResult({ rowsAffected: 1 })
          expectIds(mock)
        },
        { isolationLevel: 'serializable' },
      ),
    gives: [
      ['UPDATE', 1, []],
      ['SELECT', 3, IDS],
    ],
  },
  'a write in a read-only transaction': {
    run: (sql) => failure(sql.begin('read only', rename)),
    declare: (mock) => mock.expectTransaction(() => expectRename(mock), { readOnly: true, end: 'rollback' }),
    gives: 'PostgresError 25006',
  },
  'a connection that is read-only': {
    options: () => ({ connection: { default_transaction_read_only: true } }),
    run: (sql) => failure(rename(sql)),
    declare: expectRename,
    gives: 'PostgresError 25006',
  },
  'a connection with a statement timeout': {
    isTimed: true,
    options: () => ({ fetch_types: false, connection: { statement_timeout: 30 } }),
    run: (sql) => failure(sleep(sql)),
    declare: expectSleep,
    gives: 'PostgresError 57014',
  },
  savepoints: {
    run: (sql) =>
      sql.begin(async (tx) => [
        await tx.savepoint((inner) => rename(inner).then(() => 'kept')),
        await failure(tx.savepoint('mine', duplicate)),
        (await ids(tx)).length,
      ]),
    declare: (mock) =>
      mock.expectTransaction(() => {
        mock.expectTransaction(() => expectRename(mock))
        mock.expectTransaction(() => expectDuplicate(mock), { end: 'rollback' })
        expectIds(mock)
      }),
    gives: ['kept', 'PostgresError 23505', 3],
  },
  'a nested begin, rollback() and a late query': {
    only: 4,
    async run(sql) {
      const kept = await sql.begin(async (tx) => {
        await tx.begin(rename)
        await tx.rollback()
        return { tx }
      })
      return failure(ids(kept.tx))
    },
    declare: (mock) =>
      mock.expectTransaction(() => mock.expectTransaction(() => expectRename(mock)), { end: 'rollback' }),
    gives: 'Error TRANSACTION_ROLLED_BACK',
  },
  'an undefined value in a transaction': {
    async run(sql) {
      const seen = []
      const work = async (tx) => seen.push(await failure(tx`select ${undefined}`), await failure(ids(tx)))
      return [await failure(sql.begin(work)), ...seen]
    },
    declare: (mock) => mock.expectTransaction(() => expectIds(mock), { end: 'rollback' }),
    v3: ['Error UNDEFINED_VALUE', 'Error UNDEFINED_VALUE', 'no error'],
    v4: ['Error UNDEFINED_VALUE', 'Error UNDEFINED_VALUE', 'PostgresError 25P02'],
  },
  'a transaction by hand on a reserved connection': {
    async run(sql) {
      const own = await sql.reserve()
      const commands = [await own`begin`, await rename(own), await own`commit`].map(({ command }) => command)
      own.release()
      return [...commands, typeof own.begin]
    },
    declare: (mock) => mock.expectTransaction(() => expectRename(mock)),
    gives: ['BEGIN', 'UPDATE', 'COMMIT', 'undefined'],
  },
  'a connection that is released within a transaction': {
    only: 4,
    async run(sql) {
      const own = await sql.reserve()
      await own`begin`
      await own`delete from users`
      own.release()
      await pause()
      return (await ids(sql)).count
    },
    declare: (mock) => [
      mock.expectBegin(),
      mock.expectExec('DELETE'),
      mock.expectRollback().maybe(),
      expectIds(mock),
    ],
    gives: 3,
  },
  'a transaction by hand on a pool of one': {
    options: () => ({ max: 1 }),
    run: async (sql) => [
      (await sql`begin`).command,
      await failure(duplicate(sql)),
      (await sql`commit`).command,
    ],
    declare: (mock) => mock.expectTransaction(() => expectDuplicate(mock)),
    gives: ['BEGIN', 'PostgresError 23505', 'ROLLBACK'],
  },
  'a query waits for the only connection': {
    options: () => ({ max: 1 }),
    async run(sql) {
      const order = []
      let outside: unknown
      await sql.begin(async (tx) => {
        outside = ids(sql).then(() => order.push('outside'))
        await rename(tx)
        order.push('inside')
      })
      await outside
      return order
    },
    declare: (mock) => [mock.expectTransaction(() => expectRename(mock)), expectIds(mock)],
    gives: ['inside', 'outside'],
  },
  cursors: {
    async run(sql) {
      const seen = []
      const note = (batch) => seen.push(batch.map(({ id }) => id).join())
      for await (const batch of ids(sql).cursor(2)) note(batch)
      for await (const batch of ids(sql).cursor(3)) note(batch)
      for await (const batch of ids(sql).cursor()) if (note(batch)) break
      const whole = await ids(sql).cursor(2, async (batch) => note(batch))
      await ids(sql).cursor((batch) => note(batch) && sql.CLOSE)
      return [seen, shown(whole), await failure(ids(sql).cursor(() => Promise.reject(new Error('stop'))))]
    },
    declare: (mock) => expectIds(mock).times(6),
    gives: [['1,2', '3', '1,2,3', '1', '1,2', '3', '1'], ['SELECT', 1, [{ id: 3 }]], 'Error stop'],
  },
  'an error among the rows': {
    async run(sql) {
      const seen = []
      const query = () => sql`select 6 / n as q from generate_series(3, 0, -1) n`
      const errors = [
        await failure(query().cursor(2, (batch) => seen.push(batch.length))),
        await failure(query().forEach(({ q }) => void seen.push(`row ${q}`))),
      ]
      return [...seen, ...errors]
    },
    isStreamed: true,
    declare: (mock) =>
      mock
        .expectQuery('generate_series')
        .times(2)
        .willReturnRows(
          rows(['q'])
            .addRows([2], [3], [6], [0])
            .rowError(3, dbError.other({ code: '22012', message: 'division by zero' })),
        ),
    gives: [2, 'row 2', 'row 3', 'row 6', 'PostgresError 22012', 'PostgresError 22012'],
  },
  'a query within a cursor of its transaction': {
    only: 4,
    run: (sql) => sql.begin((tx) => ids(tx).cursor(2, () => rename(tx))).then(shown),
    declare: (mock) => mock.expectTransaction(() => [expectIds(mock), expectRename(mock).times(2)]),
    gives: ['SELECT', 1, [{ id: 3 }]],
  },
  forEach: {
    async run(sql) {
      const seen = []
      return [shown(await ids(sql).forEach((row) => void seen.push(row))), seen]
    },
    declare: expectIds,
    gives: [['SELECT', 3, []], IDS],
  },
  cancel: {
    isTimed: true,
    async run(sql) {
      await ids(sql)
      const running = sleep(sql).execute()
      await pause()
      running.cancel()
      const unsent = ids(sql)
      unsent.cancel()
      return Promise.all([failure(running), failure(unsent)])
    },
    declare: (mock) => [expectIds(mock), expectSleep(mock)],
    gives: ['PostgresError 57014', 'Error 57014'],
  },
  'query_timeout, queue_timeout and a signal': {
    only: 4,
    isTimed: true,
    options: () => ({ max: 1 }),
    async run(sql, _, open) {
      const own = await sql.reserve()
      const given = await failure(sql.begin(ids).signal(AbortSignal.timeout(10)))
      own.release()
      const slow = await failure(sleep(open({ query_timeout: 0.1 })))
      const full = open({ max: 1, queue_timeout: 0.3 })
      return [given, slow, await full.begin(() => failure(ids(full)))]
    },
    declare: (mock) => [expectSleep(mock), mock.expectTransaction(() => {})],
    gives: ['Error 57014', 'Error QUERY_TIMEOUT', 'Error QUEUE_TIMEOUT'],
  },
  'end lets a query finish, and refuses the next': {
    async run(sql) {
      const early = ids(sql).execute()
      await sql.end()
      await sql.end()
      return [(await early).count, await failure(ids(sql)), await failure(sql.begin(ids))]
    },
    declare: (mock) => [expectIds(mock), mock.expectClose()],
    gives: [3, 'Error CONNECTION_ENDED', 'Error CONNECTION_ENDED'],
  },
  'end with a timeout': {
    isTimed: true,
    async run(sql) {
      await ids(sql)
      const running = failure(sleep(sql))
      await pause()
      await sql.end({ timeout: 0 })
      return running
    },
    declare: (mock) => [expectIds(mock), expectSleep(mock)],
    gives: 'Error CONNECTION_DESTROYED',
  },
  'a lost connection': {
    isTimed: true,
    async run(sql, _, __, cutOff) {
      await ids(sql)
      const running = sleep(sql).catch((error) => error)
      await pause()
      cutOff()
      const { code, errno, message } = await running
      return [code, errno, message, (await ids(sql)).count]
    },
    declare(mock) {
      expectIds(mock)
      mock.expectQuery('pg_sleep').willReturnError(dbError.connectionLost())
      expectIds(mock)
    },
    gives: [
      'CONNECTION_CLOSED',
      'CONNECTION_CLOSED',
      expect.stringMatching(/^write CONNECTION_CLOSED .+:\d+$/),
      3,
    ],
  },
}
