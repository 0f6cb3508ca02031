import { once } from 'node:events'
import pg from 'pg'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { column, dbError, rows } from 'ts-sqlmock'
import { outcomeOf } from './seen.ts'

// Each is [what the code does with the driver, what the mock is told].

const TITLES = 'SELECT id, title FROM posts ORDER BY id'
const POSTS = [
  { id: 1, title: 'One' },
  { id: 2, title: 'Two' },
  { id: 3, title: 'Three' },
]
const DUPLICATE = "INSERT INTO users (email) VALUES ('ada@example.com')"
const titles = (mock) => mock.expectQuery('FROM posts').willReturnRows(POSTS)
const second = (mock) =>
  mock
    .expectQuery('FROM posts')
    .withArgs(2)
    .willReturnRows([{ title: 'Two' }])
const nothing = () => {}
const duplicate = (mock) =>
  mock.expectExec('INSERT').willReturnError(dbError.uniqueViolation({ columns: ['email'] }))
const changes = (rowsAffected, insertId?) => (mock) =>
  mock.expectExec('posts').willReturnResult({ rowsAffected, insertId })
const inTransaction = (declare, end?) => (mock) => mock.expectTransaction(() => declare(mock), { end })
const calledBack = (start) => new Promise((resolve) => start((...args) => resolve(args)))
const lent = (acquire, use) => async (pool) => {
  const connection = await acquire(pool)
  return use(connection).finally(() => connection.release())
}
const withClient = (use) => lent((pool) => pool.connect(), use)
const withConnection = (use) => lent((pool) => pool.promise().getConnection(), use)

const TYPED = 'SELECT id, email, balance, seen_at, settings, avatar, visits FROM users WHERE id = 9'
const typed = (time, json, bytes) => (mock) =>
  mock
    .expectQuery('FROM users')
    .willReturnRows(
      rows([
        column('id').ofType('int'),
        column('email').ofType('varchar').withLength(100),
        column('balance').ofType('decimal').withPrecisionAndScale(12, 2),
        column('seen_at').ofType(time),
        column('settings').ofType(json),
        column('avatar').ofType(bytes),
        column('visits').ofType('bigint'),
      ]),
    )

export const PG = {
  'a read': [(pool) => pool.query(TITLES), titles],
  'a callback': [
    (pool) => calledBack((done) => pool.query('SELECT title FROM posts WHERE id = $1', [2], done)),
    second,
  ],
  'rows as arrays': [(pool) => pool.query({ text: TITLES, rowMode: 'array' }), titles],
  'the fields of an empty result': [
    (pool) => pool.query('SELECT id, title AS t FROM posts WHERE id = 9'),
    (mock) => mock.expectQuery('posts').willReturnRows([]),
  ],
  'the types of fields': [
    async (pool) =>
      (await pool.query(TYPED)).fields.map(({ name, dataTypeID, dataTypeSize, dataTypeModifier }) => [
        name,
        dataTypeID,
        dataTypeSize,
        name === 'seen_at' || dataTypeModifier,
      ]),
    typed('timestamp', 'jsonb', 'bytea'),
  ],
  'an insert': [(pool) => pool.query("INSERT INTO posts (title, author_id) VALUES ('a', 1)"), changes(1)],
  'an update': [(pool) => pool.query('UPDATE posts SET views = $1', [1]), changes(3)],
  DDL: [(pool) => pool.query('CREATE TABLE extra (a int)'), (mock) => mock.expectExec('CREATE TABLE')],
  'several statements': [
    (pool) => pool.query(`DELETE FROM posts WHERE id = 9; ${TITLES}`),
    (mock) => mock.expectExec('DELETE').willReturnRows(POSTS).willReturnResult({ rowsAffected: 0 }),
  ],
  'a named statement': [
    withClient(async (client) => [
      await client.query({ name: 'one', text: 'SELECT title FROM posts WHERE id = $1', values: [2] }),
      await client.query({ name: 'one', values: [2] }),
      await outcomeOf(() => client.query({ name: 'one', text: 'SELECT 2' })),
    ]),
    (mock) => second(mock).times(2),
  ],
  'too few values': [(pool) => pool.query('SELECT $1::int, $2::int', [1]), nothing],
  'no values': [(pool) => pool.query('SELECT $1::int'), nothing],
  'values for several statements': [(pool) => pool.query('SELECT $1::int; SELECT 2', [1]), nothing],
  'a transaction': [
    withClient(async (client) => [
      await client.query('BEGIN'),
      await client.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE'),
      await client.query('DELETE FROM posts'),
      await client.query('COMMIT'),
    ]),
    (mock) => mock.expectTransaction(() => changes(3)(mock), { isolationLevel: 'serializable' }),
  ],
  'a commit that becomes a rollback': [
    withClient(async (client) => [
      await client.query('BEGIN'),
      (await outcomeOf(() => client.query(DUPLICATE))).error.code,
      await client.query('COMMIT'),
    ]),
    inTransaction(duplicate),
  ],
  'a cursor': [
    withClient(async (client) => {
      const cursor = client.query(new Cursor('SELECT id, title FROM posts WHERE id > $1 ORDER BY id', [0]))
      return [await cursor.read(2), await cursor.read(2), await cursor.read(2), await cursor.close()]
    }),
    (mock) => titles(mock).withArgs(0).rowsWillBeClosed(),
  ],
  'a query stream': [
    withClient((client) => client.query(new QueryStream(TITLES)).toArray()),
    (mock) => titles(mock).rowsWillBeClosed(),
  ],
  'a Query object': [
    withClient((client) => once(client.query(new pg.Query(TITLES)), 'row').then(([row]) => row)),
    titles,
  ],
  'a client that is destroyed in a transaction': [
    (pool) => pool.connect().then((client) => client.query('BEGIN').then(() => client.release(true))),
    (mock) => mock.expectBegin(),
  ],
  'a second release': [withClient(async (client) => client.release()), nothing],
  'use after the end': [(pool) => pool.end().then(() => pool.query(TITLES)), nothing],
}

export const MYSQL = {
  'a read': [(pool) => pool.promise().query(TITLES), titles],
  'a callback': [
    (pool) => calledBack((done) => pool.query('SELECT title FROM posts WHERE id = ?', [2], done)),
    second,
  ],
  execute: [(pool) => pool.promise().execute('SELECT title FROM posts WHERE id = ?', [2]), second],
  'named placeholders': [
    (pool) =>
      pool
        .promise()
        .query({ sql: 'SELECT title FROM posts WHERE id = :id', namedPlaceholders: true }, { id: 2 }),
    second,
  ],
  'rows as arrays': [(pool) => pool.promise().query({ sql: TITLES, rowsAsArray: true }), titles],
  'the fields of an empty result': [
    (pool) => pool.promise().query('SELECT id, title AS t FROM posts WHERE id = 9'),
    (mock) => mock.expectQuery('posts').willReturnRows([]),
  ],
  'the types of fields': [
    async (pool) =>
      (await pool.promise().query(TYPED))[1].map(({ name, table, columnType, columnLength }) => [
        name,
        table,
        columnType,
        /seen_at|settings/.test(name) || columnLength,
      ]),
    typed('datetime', 'longtext', 'blob'),
  ],
  'an insert': [
    (pool) => pool.promise().query("INSERT INTO posts (title, author_id) VALUES ('a', 1)"),
    changes(1, 4),
  ],
  'an insert of several': [
    (pool) => pool.promise().query("INSERT INTO posts (title, author_id) VALUES ('a', 1), ('b', 1)"),
    changes(2, 4),
  ],
  'an update': [(pool) => pool.promise().query('UPDATE posts SET views = ?', [1]), changes(3)],
  'an undefined value': [(pool) => pool.promise().execute('SELECT ?', [undefined]), nothing],
  'too few values': [(pool) => pool.promise().query('SELECT ?, ? FROM posts', [1]), nothing],
  'a prepared statement': [
    withConnection(async (connection) => {
      const statement = await connection.prepare('SELECT title FROM posts WHERE id = ?')
      return [await statement.execute([2]), await statement.close()]
    }),
    (mock) =>
      mock
        .expectPrepare('FROM posts')
        .willBeClosed()
        .expectQuery()
        .withArgs(2)
        .willReturnRows([{ title: 'Two' }]),
  ],
  'a transaction': [
    withConnection(async (connection) => [
      await connection.beginTransaction(),
      await connection.query('DELETE FROM posts'),
      await connection.rollback(),
    ]),
    inTransaction(changes(3), 'rollback'),
  ],
  'a duplicate': [
    (pool) => pool.promise().query('INSERT INTO users (email) VALUES (?)', ['ada@example.com']),
    duplicate,
  ],
  'a ping': [withConnection((connection) => connection.ping()), (mock) => mock.expectPing()],
  'a stream': [(pool) => pool.query(TITLES).stream().toArray(), (mock) => titles(mock).rowsWillBeClosed()],
  events: [
    (pool) =>
      new Promise((resolve) => {
        const events = []
        pool
          .query(TITLES)
          .on('fields', (fields) => events.push(fields))
          .on('result', (row) => events.push(row))
          .on('end', () => resolve(events))
      }),
    titles,
  ],
  escaping: [(pool) => [pool.escape("it's"), pool.escapeId('a'), pool.format('a = ?', [1])], nothing],
  'use after the end': [
    (pool) =>
      pool
        .promise()
        .end()
        .then(() => pool.promise().query(TITLES)),
    nothing,
  ],
}

const BY_ID = 'SELECT title FROM posts WHERE id = ?'
const removeAll = (db) => db.prepare('DELETE FROM posts').run()

export const SQLITE = {
  all: [(db) => db.prepare(TITLES).all(), titles],
  get: [(db) => db.prepare(BY_ID).get(2), second],
  'get of nothing': [
    (db) => db.prepare(BY_ID).get(9),
    (mock) => mock.expectQuery('posts').willReturnRows([]),
  ],
  'pluck and raw': [
    (db) => [db.prepare(TITLES).pluck().all(), db.prepare(TITLES).raw().all()],
    (mock) => titles(mock).times(2),
  ],
  iterate: [(db) => [...db.prepare(TITLES).iterate()], (mock) => titles(mock).rowsWillBeClosed()],
  'named parameters': [(db) => db.prepare('SELECT title FROM posts WHERE id = @id').get({ id: 2 }), second],
  bind: [(db) => db.prepare(BY_ID).bind(2).get(), second],
  'safe integers': [(db) => db.prepare(TITLES).safeIntegers().all(), titles],
  columns: [
    (db) =>
      db
        .prepare('SELECT id, title AS t, 1 + 1 FROM posts')
        .columns()
        .map(({ name }) => name),
    nothing,
  ],
  run: [
    (db) => db.prepare('INSERT INTO posts (title, author_id) VALUES (?, ?)').run(['a'], 1),
    changes(1, 4),
  ],
  'what a statement knows': [
    (db) =>
      [TITLES, 'DELETE FROM posts']
        .map((sql) => db.prepare(sql))
        .map(({ reader, readonly, source }) => [reader, readonly, source]),
    nothing,
  ],
  pragma: [
    (db) => db.pragma('user_version', { simple: true }),
    (mock) => mock.expectQuery('PRAGMA').willReturnRows([{ user_version: 0 }]),
  ],
  'a transaction': [
    (db) => db.transaction((label) => [label, db.inTransaction, removeAll(db)]).immediate('a'),
    inTransaction(changes(3)),
  ],
  'a nested transaction that fails': [
    (db) =>
      db.transaction(() =>
        db.transaction(() => db.prepare('INSERT INTO users (email) VALUES (?)').run('ada@example.com'))(),
      )(),
    inTransaction(inTransaction(duplicate, 'rollback'), 'rollback'),
  ],
  'an async transaction': [(db) => db.transaction(async () => {})(), inTransaction(nothing, 'rollback')],
  'rows from a write': [(db) => db.prepare('DELETE FROM posts').all(), nothing],
  'too few values': [(db) => db.prepare(BY_ID).get(), nothing],
  'too many values': [(db) => db.prepare(BY_ID).get(1, 2), nothing],
  'a missing name': [(db) => db.prepare('SELECT :a').get({ b: 1 }), nothing],
  'a boolean': [(db) => db.prepare(BY_ID).get(true), nothing],
  'an undefined value': [
    (db) => db.prepare('UPDATE posts SET views = coalesce(?, 1) WHERE id = ?').run(undefined, 1),
    changes(1),
  ],
  'a write while iterating': [
    (db) => {
      for (const _ of db.prepare(TITLES).iterate()) removeAll(db)
    },
    titles,
  ],
  'a commit with no transaction': [(db) => db.exec('COMMIT'), nothing],
  'a second begin': [(db) => db.transaction(() => db.exec('BEGIN'))(), inTransaction(nothing, 'rollback')],
  'two statements': [(db) => db.prepare('SELECT 1; SELECT 2'), nothing],
  'use after close': [(db) => db.close().prepare(TITLES), nothing],
}
