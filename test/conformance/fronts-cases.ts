// Each case runs on the real stack and on the mock, and both must give the answer that is written here.
// An answer may differ by `orm dialect`, by dialect or by ORM. A case does not run where it has none.
import { setTimeout } from 'node:timers/promises'
import { sql } from 'kysely'
import { dbError } from 'ts-sqlmock'

const RAW = {
  knex: (db, text, args) => db.raw(text, args).then(),
  kysely: (db, text, parameters) => db.executeQuery({ ...sql.raw(text).compile(db), parameters }),
  prisma: (db, text, args) => db.$executeRawUnsafe(text, ...args).then(),
}
const IN_A_STRING = {
  knex: (db) => db('posts').whereRaw("title like '%?%'", ['a']),
  kysely: (db) => sql`select id from posts where title like '%${'a'}%'`.execute(db),
  prisma: (db) => db.$queryRaw`select id from posts where title like '%${'a'}%'`,
}
const mark = ({ orm, dialect }, number) => (dialect === 'postgres' && orm !== 'knex' ? `$${number}` : '?')
const raw =
  (write, ...args) =>
  (on) =>
    RAW[on.orm](on.app.db, write(mark(on, 1), mark(on, 2)), args)

const numbers = (count) =>
  `with recursive s(n) as (select 1 union all select n + 1 from s where n < ${count}) select n from s`
const streamOf = ({ orm }, db, count) =>
  orm === 'knex'
    ? db.raw(numbers(count)).stream()
    : db
        .selectFrom(sql`(${sql.raw(numbers(count))})`.as('s'))
        .select('n')
        .stream(1)

/** Writes for the first streamed row. If that would hang, it leaves the stream, so that all can end. */
const writesWhileStreaming = (count, where, answer, pool?) => ({
  name: `a write on ${where} while it streams ${count} rows${pool ? ', on a pool of one' : ''}`,
  config: { pool },
  declare: (mock) =>
    mock.expectQuery('recursive').willReturnRows(Array.from({ length: count }, (_, n) => ({ n }))),
  async run(on) {
    const work = async (app) => {
      let write: Promise<unknown> | undefined
      let outcome: unknown
      for await (const _ of streamOf(on, app.db, count)) {
        write ??= app.raiseViews(1)
        outcome ??= await on.orHang(write)
        if (outcome === 'hangs' && on.orm === 'kysely') break
      }
      await write.catch(() => {})
      return outcome
    }
    return where === 'trx' ? on.app.transaction(work) : work(on.app)
  },
  answer,
})

/** Gives what `inner` comes to while a transaction is open, and lets it end afterwards. */
const besideTransaction =
  (inner) =>
  async ({ app, orHang }) => {
    let late: Promise<unknown>
    const outcome = await app.transaction(() => {
      late = inner(app)
      return orHang(late.then(() => 'done'))
    })
    await late.catch(() => {})
    return outcome
  }

const ONE = { min: 0, max: 1 }
const slowly = { postgres: 'select pg_sleep(0.09)', mysql: 'select sleep(0.09)' }
const declareSlow = (mock) => mock.expectQuery(/sleep/).willReturnRows([]).willDelayFor(90)
const fails = (errors) => (mock, dialect) =>
  mock.expectExec('UPDATE posts').willReturnError(dbError.other(errors[dialect]))
const causeOf = ({ code, meta }) => {
  const { originalCode: _, originalMessage: __, ...cause } = meta.driverAdapterError.cause
  return { code, ...cause }
}

export const CASES = [
  {
    name: 'a placeholder within a string',
    run: ({ orm, app }) => IN_A_STRING[orm](app.db),
    answer: { postgres: '08P01', sqlite: 'RangeError' },
  },
  {
    name: 'too few arguments',
    run: raw((a, b) => `update posts set title = ${a} where id = ${b}`, 'a'),
    answer: {
      knex: undefined,
      postgres: '08P01',
      sqlite: 'RangeError',
      'kysely mysql': 'ER_PARSE_ERROR',
      'prisma mysql': '1210',
    },
  },
  {
    name: 'no argument at all',
    run: raw((a) => `update posts set title = ${a}`),
    answer: { knex: undefined, postgres: '42P02', 'prisma mysql': '1835' },
  },
  {
    name: 'two statements with an argument',
    run: raw((a) => `update posts set views = ${a}; delete from posts`, 1),
    answer: {
      postgres: '42601',
      sqlite: 'RangeError',
      'knex mysql': 'ER_PARSE_ERROR',
      'prisma mysql': '1064',
    },
  },
  {
    name: 'two statements, where the connection allows them',
    config: { connection: { multipleStatements: true } },
    run: (on) => raw((a) => `update posts set views = ${a}; delete from posts`, 1)(on).then(() => 'done'),
    answer: { 'knex mysql': 'done' },
  },
  {
    name: 'an argument for SET',
    run: raw((a) => `set statement_timeout = ${a}`, 1),
    answer: { postgres: '42601' },
  },
  {
    name: 'a boolean, which only some ORMs convert',
    run: (on) => raw((a) => `update users set active = ${a}`, true)(on).then(() => 'done'),
    answer: { 'kysely sqlite': 'TypeError', sqlite: 'done' },
  },
  {
    name: '70,000 values',
    run: ({ app }) => app.db('posts').whereIn('id', [...Array(70_000).keys()]),
    answer: { 'knex postgres': '08P01', 'knex sqlite': 'SQLITE_ERROR' },
  },
  {
    name: 'an array for a JSON column',
    run: ({ app }) => app.db('users').insert({ email: 'c', settings: ['a', 'b'] }),
    answer: { 'knex mysql': 'ER_WRONG_VALUE_COUNT_ON_ROW', 'knex sqlite': 'TypeError' },
  },
  {
    name: 'a bigint within JSON',
    run: ({ app }) => app.db('users').update({ settings: { n: 1n } }),
    answer: { 'knex postgres': 'TypeError' },
  },

  {
    name: 'a write in a read-only transaction',
    run: ({ app, dialect }) =>
      dialect === 'postgres' && app.db.$transaction
        ? app.transaction((trx) =>
            trx.execute('SET TRANSACTION READ ONLY').then(() => trx.execute('UPDATE posts SET views = 1')),
          )
        : app.db.client
          ? app.transaction((trx) => trx.raiseViews(1), { readOnly: true })
          : app.db
              .transaction()
              .setAccessMode('read only')
              .execute((trx) => sql`UPDATE posts SET views = 1`.execute(trx)),
    answer: {
      postgres: '25006',
      'prisma mysql': undefined,
      mysql: 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION',
    },
  },
  {
    name: 'a savepoint outside any transaction',
    run: ({ app }) => app.execute('SAVEPOINT a'),
    answer: { postgres: '25P01' },
  },
  {
    name: 'a rollback with no transaction',
    run: ({ app }) => app.execute('ROLLBACK'),
    answer: { sqlite: 'SQLITE_ERROR' },
  },
  {
    name: "a value that is too long has Prisma's own code",
    declare: fails({
      postgres: { code: '22001', message: 'value too long for type character varying(100)' },
      mysql: { code: 'ER_DATA_TOO_LONG', message: "Data too long for column 'title' at row 1" },
    }),
    run: ({ app }) => app.db.post.updateMany({ data: { title: 'a'.repeat(101) } }).catch(causeOf),
    answer: {
      'prisma postgres': { code: 'P2000', kind: 'LengthMismatch' },
      'prisma mysql': { code: 'P2000', kind: 'LengthMismatch', column: 'title' },
    },
  },
  {
    name: 'and so has a number out of range',
    declare: fails({
      postgres: { code: '22003', message: 'integer out of range' },
      mysql: { code: 1264, message: "Out of range value for column 'views' at row 1" },
    }),
    run: ({ app }) => app.db.post.updateMany({ data: { views: { increment: 2 ** 31 - 1 } } }).catch(causeOf),
    answer: {
      'prisma postgres': { code: 'P2020', kind: 'ValueOutOfRange', cause: 'integer out of range' },
      'prisma mysql': {
        code: 'P2020',
        kind: 'ValueOutOfRange',
        cause: "Out of range value for column 'views' at row 1",
      },
    },
  },
  {
    name: 'a missing column',
    declare: fails({
      postgres: { code: '42703', message: 'column "nope" does not exist' },
      mysql: { code: 'ER_BAD_FIELD_ERROR', message: "Unknown column 'nope' in 'SET'" },
      sqlite: { code: 'SQLITE_ERROR', message: 'no such column: nope' },
    }),
    run: ({ app, orm }) =>
      app
        .execute('UPDATE posts SET views = nope')
        .catch((error) => (orm === 'prisma' ? causeOf(error) : error.code)),
    answer: {
      prisma: { code: 'P2010', kind: 'ColumnNotFound', column: 'nope' },
      postgres: '42703',
      mysql: 'ER_BAD_FIELD_ERROR',
      sqlite: 'SQLITE_ERROR',
    },
  },

  {
    name: 'a statement beside a transaction',
    run: besideTransaction((app) => app.findPosts(1)),
    answer: { prisma: 'done', sqlite: 'hangs', postgres: 'done', mysql: 'done' },
  },
  {
    name: 'a transaction within one, on one connection',
    config: { pool: ONE },
    run: besideTransaction((app) => app.transaction(async () => {})),
    answer: { knex: 'hangs', sqlite: 'hangs' },
  },
  {
    name: 'the same with a short acquireConnectionTimeout',
    config: { pool: ONE, acquireConnectionTimeout: 30 },
    warmsUp: true,
    run: ({ app }) => app.transaction(() => app.findPosts(1)),
    answer: { knex: 'KnexTimeoutError' },
  },
  {
    name: 'ten transactions that each ask the pool for more',
    async run({ app, orHang }) {
      const held = await Promise.all(Array.from({ length: 10 }, () => app.db.transaction()))
      const late = app.findPosts(1)
      const outcome = await orHang(late)
      await Promise.all([...held.map((trx) => trx.commit()), late.catch(() => {})])
      return outcome
    },
    answer: { 'knex postgres': 'hangs', 'knex mysql': 'hangs' },
  },
  {
    name: 'a busy pool serves its callers in turn',
    config: { pool: ONE },
    async run({ app }) {
      const steps = []
      const work = (name) => async (trx) => {
        steps.push(name)
        await trx.raiseViews(1)
        steps.push(name)
      }
      await Promise.all([...'abc'].map((name) => app.transaction(work(name))))
      return steps.join('')
    },
    answer: { knex: 'aabbcc', sqlite: 'aabbcc' },
  },
  {
    name: "the pool's counters",
    config: { pool: ONE },
    async run({ app: { db, findPosts } }) {
      const { pool } = db.client
      const counts = () => [
        pool.numUsed(),
        pool.numFree(),
        pool.numPendingAcquires(),
        pool.used.length,
        pool.max,
      ]
      const trx = await db.transaction()
      const waiting = findPosts(1)
      const busy = counts()
      await Promise.all([trx.commit(), waiting])
      return [busy, counts()]
    },
    answer: {
      knex: [
        [1, 0, 1, 1, 1],
        [0, 1, 0, 0, 1],
      ],
    },
  },
  {
    name: 'destroy() while a transaction is open',
    async run({ app: { db }, orm, orHang }) {
      const trx = await (orm === 'knex' ? db.transaction() : db.startTransaction().execute())
      const ending = db.destroy()
      const outcome = await orHang(ending.then(() => 'done'))
      const commit = Promise.resolve(orm === 'knex' ? trx.commit() : trx.commit().execute())
      const committed = await commit.then(
        () => true,
        () => false,
      )
      await ending.catch(() => {})
      return [outcome, committed]
    },
    answer: { knex: ['hangs', true], 'kysely postgres': ['hangs', true], kysely: ['done', false] },
  },
  ...[false, true].map((warmsUp) => ({
    name: `a write that is not awaited, then destroy(), on a ${warmsUp ? 'used' : 'new'} client`,
    warmsUp,
    async run({ app, orHang }) {
      const write = app.raiseViews(1).then(
        () => 'written',
        () => 'lost',
      )
      await app.close()
      return (await orHang(write)).replace('hangs', 'lost')
    },
    answer: { knex: warmsUp ? 'written' : 'lost', kysely: 'lost', prisma: 'written' },
  })),
  {
    name: 'the same for a raw write, which Prisma sends sooner',
    warmsUp: true,
    async run({ app: { db }, orHang }) {
      const write = db.$executeRaw`UPDATE posts SET views = 1`.then(
        () => 'written',
        () => 'lost',
      )
      await db.$disconnect()
      return (await orHang(write)).replace('hangs', 'lost')
    },
    answer: { 'prisma postgres': 'lost', prisma: 'written' },
  },

  writesWhileStreaming(1, 'trx', { knex: 1, kysely: 'hangs' }),
  writesWhileStreaming(46, 'trx', { 'knex mysql': 1 }),
  writesWhileStreaming(47, 'trx', { 'knex mysql': 'hangs' }),
  writesWhileStreaming(199, 'trx', { 'knex postgres': 1 }),
  writesWhileStreaming(200, 'trx', { 'knex postgres': 'hangs', 'knex sqlite': 1 }),
  writesWhileStreaming(200, 'db', { prisma: undefined, sqlite: 'hangs', postgres: 1, mysql: 1 }),
  writesWhileStreaming(1, 'db', { knex: 1 }, ONE),
  writesWhileStreaming(2, 'db', { 'knex postgres': 1, knex: 'hangs' }, ONE),
  writesWhileStreaming(30, 'db', { 'knex postgres': 1 }, ONE),
  writesWhileStreaming(31, 'db', { 'knex postgres': 'hangs' }, ONE),

  {
    name: 'query_timeout',
    config: { connection: { query_timeout: 30 }, version: '15.0' },
    declare: declareSlow,
    run: ({ app }) => app.query(slowly.postgres),
    answer: { 'knex postgres': 'Query read timeout' },
  },
  {
    name: 'statement_timeout',
    config: { connection: { statement_timeout: 30 }, version: '15.0' },
    declare: declareSlow,
    run: ({ app }) => app.query(slowly.postgres),
    answer: { 'knex postgres': '57014' },
  },
  {
    name: 'SET LOCAL statement_timeout',
    declare: declareSlow,
    run: ({ app }) =>
      app.transaction((trx) =>
        trx.execute('SET LOCAL statement_timeout = 30').then(() => trx.execute(slowly.postgres)),
      ),
    answer: { postgres: '57014' },
  },
  {
    name: "mysql2's timeout",
    declare: declareSlow,
    run: ({ app }) => app.db.raw(slowly.mysql).options({ timeout: 30 }),
    answer: { 'knex mysql': 'PROTOCOL_SEQUENCE_TIMEOUT' },
  },

  {
    name: 'what a client says of itself',
    warmsUp: true,
    run: ({ app: { db } }) => [db.client.config.client, db.client.constructor.name, typeof db.client.version],
    answer: {
      'knex postgres': ['pg', 'Client_PG', 'string'],
      'knex mysql': ['mysql2', 'Client_MySQL2', 'string'],
      'knex sqlite': ['better-sqlite3', 'Client_BetterSQLite3', 'undefined'],
    },
  },
  {
    name: 'a configured version',
    config: { version: '10.11.0-MariaDB' },
    warmsUp: true,
    run: ({ app }) =>
      app.db.schema.table('users', (table) => table.dropUniqueIfExists('email', 'a')).toString(),
    answer: { 'knex mysql': 'alter table `users` drop index if exists `a`' },
  },
  {
    name: "a connection by hand is the driver's, and shares Knex's transaction",
    declare: (mock) => mock.expectQuery('SELECT views').willReturnRows([{ views: 11 }]),
    run: ({ app, dialect }) =>
      app.transaction(async ({ db, raiseViews }) => {
        const connection = await db.client.acquireConnection()
        const text = 'SELECT views FROM posts WHERE id = 1'
        await raiseViews(1)
        if (dialect === 'sqlite') return [connection.prepare(text).all(), connection.inTransaction]
        if (dialect === 'postgres')
          return [(await connection.query(text)).rows, connection.getTransactionStatus() === 'T']
        const [[rows], [{ serverStatus }]] = [
          await connection.promise().execute(text),
          await connection.promise().query('UPDATE posts SET views = 1'),
        ]
        return [rows, serverStatus % 2 === 1]
      }),
    answer: { knex: [[{ views: 11 }], true] },
  },
  {
    name: 'afterCreate readies each connection',
    config: {
      pool: {
        min: 0,
        afterCreate: (connection, done) => connection.query('SET statement_timeout = 30', done),
      },
    },
    declare: declareSlow,
    run: ({ app }) => app.query(slowly.postgres),
    answer: { 'knex postgres': '57014' },
  },
  {
    name: 'its failure fails the statement',
    config: {
      pool: { min: 0, afterCreate: (_, done) => setTimeout(1).then(() => done(new Error('not ready'))) },
    },
    run: ({ app }) => app.findPosts(1),
    answer: { knex: 'not ready' },
  },
]
