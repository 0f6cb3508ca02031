import { dbError } from 'ts-sqlmock'
import { outcomeOf } from './seen.ts'

// Written once for all ORMs. `rival` is another client of the database, and does nothing where there is none.
// `error` is all that the mock is told about the first failure; what follows from it, it must know.

/** A scenario on the ORM's own client. */
export const on = (run, more) => ({ run: ({ db }, context) => run(db, context), ...more })
export const post = (title) => ({ title, author_id: 1 })

const fail = () => Promise.reject(new Error('changed my mind'))
const DUPLICATE = "INSERT INTO users (email) VALUES ('ada@example.com')"
const duplicate = () => dbError.uniqueViolation({ table: 'users', columns: ['email'] })
const orphan = () =>
  dbError.foreignKeyViolation({ table: 'posts', columns: ['author_id'], constraint: 'posts_author_id_fkey' })
const settle = async (run) => Object.keys(await outcomeOf(run))

export const SHARED = {
  'a read': { run: (app) => app.findPosts(1) },
  'a read of nothing': { run: (app) => app.findPosts(9) },
  'an update of one row and of none': {
    run: async (app) => [await app.raiseViews(1), await app.raiseViews(9)],
  },
  'a delete': { run: async (app) => [await app.removePost(3), await app.findPosts(2)] },
  'a raw read': {
    run: (app) =>
      app.query(
        'SELECT title, full_name AS who FROM posts JOIN users ON users.id = author_id ORDER BY title',
      ),
  },
  DDL: {
    async run(app) {
      await app.execute('CREATE TABLE extra (label varchar(10))')
      await app.execute("INSERT INTO extra VALUES ('a')")
      return app.query('SELECT * FROM extra')
    },
  },
  'a commit': {
    run: async (app) => [
      await app.transaction((trx) => trx.addPost('Four', 2).then(() => trx.raiseViews(4))),
      await app.findPosts(2),
    ],
  },
  'a rollback': {
    run: async (app) => [
      await outcomeOf(() => app.transaction((trx) => trx.removePost(3).then(fail))),
      await app.findPosts(2),
    ],
  },
  'nested transactions': {
    run: (app) =>
      app.transaction(async (trx) => {
        await trx.transaction((inner) => inner.removePost(1))
        await settle(() => trx.transaction((inner) => inner.removePost(2).then(fail)))
        return trx.findPosts(1)
      }),
  },
  'an isolation level': {
    run: (app) => app.transaction((trx) => trx.findPosts(2), { isolationLevel: 'serializable' }),
  },
  'a foreign key with no parent': { run: (app) => app.addPost('Four', 9), error: orphan },
  'a missing table': {
    run: (app) => app.query('SELECT id FROM nowhere'),
    error: () => dbError.undefinedTable(),
  },
  'a check': {
    run: (app) => app.execute('UPDATE posts SET views = -1'),
    error: () => dbError.checkViolation({ constraint: 'posts_views_check' }),
  },
  'a statement after an error in a transaction': {
    run: (app) => app.transaction((trx) => settle(() => trx.execute(DUPLICATE)).then(() => trx.findPosts(2))),
    error: duplicate,
  },
  'a commit after an error': {
    run: (app) => app.transaction((trx) => settle(() => trx.execute(DUPLICATE))),
    error: duplicate,
  },
  'an error within a savepoint': {
    run: (app) =>
      app.transaction((trx) =>
        settle(() => trx.transaction((inner) => inner.execute(DUPLICATE))).then(() => trx.findPosts(2)),
      ),
    error: duplicate,
  },
  'a lock timeout': {
    async run(app, { dialect, rival }) {
      await rival.run('BEGIN; UPDATE posts SET views = 0')
      if (dialect === 'sqlite') return app.query('PRAGMA busy_timeout = 1').then(() => app.raiseViews(1))
      return app.transaction(async (trx) => {
        await trx.execute(
          dialect === 'postgres' ? 'SET LOCAL lock_timeout = 20' : 'SET innodb_lock_wait_timeout = 0',
        )
        return trx.raiseViews(1)
      })
    },
    error: dbError.lockTimeout,
  },
  'a statement timeout': {
    on: ['postgres', 'mysql'],
    run: (app, { dialect }) =>
      app.transaction(async (trx) => {
        await trx.execute(
          dialect === 'postgres' ? 'SET LOCAL statement_timeout = 200' : 'SET max_statement_time = 0.2',
        )
        return trx.query(
          dialect === 'postgres'
            ? 'SELECT pg_sleep(5)::text AS slept'
            : 'SELECT sleep(5) AS slept FROM posts',
        )
      }),
    error: dbError.statementTimeout,
  },
  'a deadlock': {
    on: ['postgres', 'mysql'],
    run: (app, { rival }) =>
      app.transaction(async (trx) => {
        await trx.raiseViews(1)
        // MariaDB gives up the transaction that has done less; PostgreSQL, the one that has waited longer.
        await rival.run("BEGIN; UPDATE users SET full_name = 'x'; UPDATE posts SET views = 0 WHERE id = 2")
        rival.runOnceBlocking('UPDATE posts SET views = 0 WHERE id = 1')
        return trx.raiseViews(2)
      }),
    error: dbError.deadlock,
  },
  'a serialization failure': {
    on: ['postgres', 'sqlite'],
    run: (app, { rival }) =>
      app.transaction(
        async (trx) => {
          await trx.findPosts(1)
          await rival.run('UPDATE posts SET views = 0')
          return trx.raiseViews(1)
        },
        { isolationLevel: 'serializable' },
      ),
    error: dbError.serializationFailure,
  },
}

/** The errors that each ORM's own scenarios provoke with its builders. */
export const ERRORS = {
  duplicate,
  orphan,
  missingTitle: () => dbError.notNullViolation({ columns: ['title'] }),
}
