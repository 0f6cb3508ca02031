import { createRequire } from 'node:module'
import knex from 'knex'
import { Kysely, sql } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockAdapter } from 'ts-sqlmock/prisma'

const require = createRequire(import.meta.url)
const PROVIDERS = { postgres: 'postgresql', mysql: 'mysql', sqlite: 'sqlite', mssql: 'sqlserver' }

export const DIALECTS = ['postgres', 'mysql', 'sqlite', 'mssql']

/** The generated client's module: `PrismaClient` and `Prisma`. */
export const prismaFor = (dialect) => require(`../generated/${PROVIDERS[dialect]}/client/index.js`)

// One small application, written on each ORM. Within `transaction`, the callback gets the same functions.

const onKnex = (db) => ({
  db,
  findPosts: (authorId) => db('posts').select('id', 'title').where({ author_id: authorId }).then(),
  addPost: async (title, authorId) =>
    void (await db('posts').insert({ title, views: 0, author_id: authorId })),
  raiseViews: (id) => db('posts').where({ id }).increment('views', 1).then(),
  removePost: (id) => db('posts').where({ id }).del().then(),
  async query(text) {
    const result = await db.raw(text)
    return result.rows ?? (db.client.dialect === 'mysql' ? result[0] : result)
  },
  execute: async (text) => void (await db.raw(text)),
  transaction: (work, options) => db.transaction((trx) => work(onKnex(trx)), options),
  close: () => db.destroy(),
})

const onKysely = (db, dialect, depth = 0) => ({
  db,
  findPosts: (authorId) =>
    db.selectFrom('posts').select(['id', 'title']).where('author_id', '=', authorId).execute(),
  addPost: async (title, authorId) =>
    void (await db.insertInto('posts').values({ title, views: 0, author_id: authorId }).execute()),
  async raiseViews(id) {
    const update = db.updateTable('posts').set((eb) => ({ views: eb('views', '+', 1) }))
    return Number((await update.where('id', '=', id).executeTakeFirst()).numUpdatedRows)
  },
  removePost: async (id) =>
    Number((await db.deleteFrom('posts').where('id', '=', id).executeTakeFirst()).numDeletedRows),
  query: async (text) => (await sql.raw(text).execute(db)).rows,
  execute: async (text) => void (await sql.raw(text).execute(db)),
  async transaction(work, { isolationLevel } = {}) {
    const name = `level${depth}`
    const builder = depth > 0 ? db.savepoint(name) : db.startTransaction()
    const trx = await (isolationLevel ? builder.setIsolationLevel(isolationLevel) : builder).execute()
    let result: unknown
    try {
      result = await work(onKysely(trx, dialect, depth + 1))
    } catch (error) {
      await (depth > 0 ? trx.rollbackToSavepoint(name) : trx.rollback()).execute()
      throw error
    }
    if (depth === 0) await trx.commit().execute()
    else if (dialect !== 'mssql') await trx.releaseSavepoint(name).execute()
    return result
  },
  close: () => db.destroy(),
})

const onPrisma = (db) => ({
  db,
  findPosts: (authorId) =>
    db.post.findMany({ select: { id: true, title: true }, where: { authorId } }).then(),
  addPost: async (title, authorId) => void (await db.post.createMany({ data: { title, authorId } })),
  raiseViews: async (id) =>
    (await db.post.updateMany({ where: { id }, data: { views: { increment: 1 } } })).count,
  removePost: async (id) => (await db.post.deleteMany({ where: { id } })).count,
  query: (text) => db.$queryRawUnsafe(text).then(),
  execute: async (text) => void (await db.$executeRawUnsafe(text)),
  transaction(work, { isolationLevel } = {}) {
    const level = isolationLevel?.replace(/(?:^| )(\w)/g, (_, letter) => letter.toUpperCase())
    return db.$transaction((trx) => work(onPrisma(trx)), level && { isolationLevel: level })
  },
  close: () => db.$disconnect(),
})

/** Each takes what an application gives that ORM: a config, a dialect or an adapter. */
export const APPS = {
  knex: (config) => onKnex(knex({ ...config, log: { warn() {} } })),
  kysely: (driver, dialect) => onKysely(new Kysely({ dialect: driver }), dialect),
  prisma: (adapter, dialect) => onPrisma(new (prismaFor(dialect).PrismaClient)({ adapter })),
}

/** Each takes a mock or a DSN, its dialect, and the adapter's options. */
export const ORMS = {
  knex: (target, _dialect, options) => APPS.knex({ client: mockClient(target, options) }),
  kysely: (target, dialect, options) => APPS.kysely(mockDialect(target, options), dialect),
  prisma: (target, dialect, options) => APPS.prisma(mockAdapter(target, options), dialect),
}

/** For `describe.each`: every ORM on every dialect, with `setUp(mockOptions, adapterOptions)` for a mock and its application. */
export const EVERY_ORM = Object.entries(ORMS).flatMap(([orm, open]) =>
  DIALECTS.map((dialect) => ({
    orm,
    dialect,
    open: (target, options) => open(target, dialect, options),
    setUp(mockOptions, adapterOptions) {
      const mock = createMock({ dialect, ...mockOptions })
      return { mock, app: open(mock, dialect, adapterOptions) }
    },
  })),
)
