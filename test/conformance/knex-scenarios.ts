import { dbError } from 'ts-sqlmock'
import { ERRORS, on, post } from './shared-scenarios.ts'

export const KNEX = {
  'select *': on((db) => db('posts').orderBy('id')),
  first: on(async (db) => [
    await db('posts').where({ id: 1 }).first(),
    await db('posts').where({ id: 9 }).first(),
  ]),
  pluck: on((db) => db('posts').orderBy('id').pluck('title')),
  aggregates: on(async (db) => [
    await db('posts').count(),
    await db('posts').sum({ total: 'views' }).max('id as last').first(),
  ]),
  'a join with one name twice': on((db) =>
    db('posts').join('users', 'users.id', 'author_id').select('posts.id', 'users.id').orderBy('posts.id'),
  ),
  insert: on((db) => db('posts').insert(post('Four'))),
  'insert of several': on((db) => db('posts').insert([post('Four'), post('Five')])),
  'insert returning': on((db) => db('posts').insert([post('Four'), post('Five')], ['id', 'title'])),
  'update returning': on((db) => db('posts').where({ id: 1 }).update({ views: 5 }, ['views'])),
  'upsert that merges': on((db) =>
    db('users').insert({ email: 'ada@example.com', full_name: 'A' }).onConflict('email').merge(),
  ),
  'upsert that ignores': on((db) =>
    db('users').insert({ email: 'ada@example.com' }).onConflict('email').ignore(),
  ),
  batchInsert: on((db) => db.batchInsert('posts', [post('a'), post('b'), post('c')], 2).returning('id')),
  'raw with bindings': on((db) =>
    db.raw('SELECT id, title FROM posts WHERE id < :most ORDER BY id', { most: 3 }),
  ),
  'raw of nothing': on((db) => db.raw('SELECT id, title FROM posts WHERE id = ?', [9])),
  'raw update': on((db) => db.raw('UPDATE posts SET views = 1 WHERE author_id = ?', [1])),
  'raw insert': on((db) => db.raw("INSERT INTO posts (title, author_id) VALUES ('Four', 1)")),
  'hasTable and hasColumn': on(async (db) => [
    await db.schema.hasTable('posts'),
    await db.schema.hasTable('nowhere'),
    await db.schema.hasColumn('posts', 'title'),
  ]),
  'the schema builder': on(async (db) => {
    await db.schema.createTable('extra', (table) => table.string('label').index())
    return Object.keys(await db('extra').columnInfo())
  }),
  'dates, bytes and JSON': on(async (db) => {
    await db('users')
      .where({ id: 1 })
      .update({
        seen_at: new Date(1e12),
        avatar: Buffer.from([0, 255]),
        settings: '{"a":[1]}',
        balance: '1.50',
        visits: 2n ** 40n,
      })
    return db('users').where({ id: 1 })
  }),
  'a duplicate': on((db) => db('users').insert({ email: 'ada@example.com' }), { error: ERRORS.duplicate }),
  'a duplicate key': on((db) => db('users').insert({ id: 1, email: 'c' }), {
    error: () => dbError.uniqueViolation({ columns: ['id'] }),
  }),
  'a null': on((db) => db('posts').insert(post(null)), { error: ERRORS.missingTitle }),
  'a parent in use': on((db) => db('users').where({ id: 1 }).del(), { error: ERRORS.orphan }),
}
