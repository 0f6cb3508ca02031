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

/** For each ORM, its real client on a mock, and the application's function for it. */
export const ORMS = [
  { orm: 'Knex', connect: (mock) => knex({ client: mockClient(mock) }), recordStats: withKnex },
  { orm: 'Kysely', connect: (mock) => new Kysely({ dialect: mockDialect(mock) }), recordStats: withKysely },
  {
    orm: 'Prisma',
    connect: (mock) => new GENERATED[mock.dialect].PrismaClient({ adapter: mockAdapter(mock) }),
    recordStats: withPrisma,
  },
]
