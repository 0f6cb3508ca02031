import { CamelCasePlugin, sql } from 'kysely'
import { ERRORS, on, post } from './shared-scenarios.ts'

const RETURNING = { on: ['postgres', 'sqlite'] }

export const KYSELY = {
  selectAll: on((db) => db.selectFrom('posts').selectAll().orderBy('id').execute()),
  executeTakeFirst: on((db) => db.selectFrom('posts').select('id').where('id', '=', 9).executeTakeFirst()),
  executeTakeFirstOrThrow: on((db) =>
    db.selectFrom('posts').select('id').where('id', '=', 9).executeTakeFirstOrThrow().catch(String),
  ),
  aggregates: on((db) =>
    db
      .selectFrom('posts')
      .select(({ fn }) => [fn.countAll().as('n'), fn.sum('views').as('total')])
      .execute(),
  ),
  'a plugin': on((db) =>
    db.withPlugin(new CamelCasePlugin()).selectFrom('users').select('fullName').orderBy('id').execute(),
  ),
  'a common table': on((db) =>
    db
      .with('top', (q) => q.selectFrom('posts').select('id').where('views', '>', 25))
      .selectFrom('top')
      .selectAll()
      .execute(),
  ),
  insert: on((db) => db.insertInto('posts').values(post('Four')).execute()),
  'insert of several': on((db) =>
    db
      .insertInto('posts')
      .values([post('Four'), post('Five')])
      .execute(),
  ),
  'insert returning': on((db) => db.insertInto('posts').values(post('Four')).returningAll().execute()),
  update: on((db) => db.updateTable('posts').set({ views: 1 }).where('author_id', '=', 1).execute()),
  'update returning': on(
    (db) => db.updateTable('posts').set({ views: 1 }).where('id', '=', 1).returning('views').execute(),
    RETURNING,
  ),
  delete: on((db) => db.deleteFrom('posts').execute()),
  upsert: on((db, { dialect }) => {
    const insert = db.insertInto('users').values({ email: 'ada@example.com' })
    const change = { full_name: 'A' }
    return (
      dialect === 'mysql'
        ? insert.onDuplicateKeyUpdate(change)
        : insert.onConflict((c) => c.column('email').doUpdateSet(change))
    ).execute()
  }),
  'raw read': on((db) => sql`SELECT title FROM posts WHERE id = ${1}`.execute(db)),
  'raw write': on((db) => sql`UPDATE posts SET views = ${1}`.execute(db)),
  'the schema builder': on(async (db) => {
    await db.schema.createTable('extra').addColumn('label', 'text').execute()
    return db.schema.dropTable('extra').execute()
  }),
  'a callback transaction': on((db) =>
    db.transaction().execute((trx) => trx.deleteFrom('posts').executeTakeFirst()),
  ),
  'bytes and JSON': on(async (db) => {
    await db
      .updateTable('users')
      .set({ avatar: Buffer.from([0, 255]), settings: '{"a":[1]}', visits: 2n ** 40n })
      .execute()
    return db.selectFrom('users').selectAll().orderBy('id').execute()
  }),
  'a duplicate': on((db) => db.insertInto('users').values({ email: 'ada@example.com' }).execute(), {
    error: ERRORS.duplicate,
  }),
  'a null': on((db) => db.insertInto('posts').values(post(null)).execute(), { error: ERRORS.missingTitle }),
  'a parent in use': on((db) => db.deleteFrom('users').where('id', '=', 1).execute(), {
    error: ERRORS.orphan,
  }),
}
