import knex from 'knex'
import { Kysely } from 'kysely'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockAdapter } from 'ts-sqlmock/prisma'
import mysql from '../generated/mysql/client/index.js'
import postgres from '../generated/postgresql/client/index.js'
import sqlite from '../generated/sqlite/client/index.js'
import { withKnex, withKysely, withPrisma } from './record-stats.js'

const GENERATED = { postgres, mysql, sqlite }

const UPDATE = 'UPDATE products SET views = views + ? WHERE id = ?;'
const INSERT = 'INSERT INTO product_viewers (user_id, product_id) VALUES (?, ?);'

/** For each ORM, its real client on a mock, the application's function for it, and the SQL that it writes. */
export const ORMS = [
  {
    orm: 'Knex',
    connect: (mock) => knex({ client: mockClient(mock) }),
    recordStats: withKnex,
    sql: { update: UPDATE, insert: 'INSERT INTO product_viewers (product_id, user_id) VALUES (?, ?);' },
  },
  {
    orm: 'Kysely',
    connect: (mock) => new Kysely({ dialect: mockDialect(mock) }),
    recordStats: withKysely,
    sql: { update: UPDATE, insert: INSERT },
  },
  {
    orm: 'Prisma',
    connect: (mock) => new GENERATED[mock.dialect].PrismaClient({ adapter: mockAdapter(mock) }),
    recordStats: withPrisma,
    sql: { update: 'UPDATE products SET views = (views + ?) WHERE id = ?;', insert: INSERT },
  },
]
