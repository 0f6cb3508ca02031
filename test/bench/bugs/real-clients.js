import { PrismaPg } from '@prisma/adapter-pg'
import knex from 'knex'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { PrismaClient } from './prisma-client.js'

/** A client of each ORM, and `held()`: the connections that they have out, each with a way to give it back. */
export function openClients(url) {
  const onKnex = knex({ client: 'pg', connection: url })
  const pool = new pg.Pool({ connectionString: url })
  const out = new Set()
  pool.on('acquire', (connection) => out.add(connection))
  pool.on('release', (_, connection) => out.delete(connection))
  const clients = {
    Knex: onKnex,
    Kysely: new Kysely({ dialect: new PostgresDialect({ pool }) }),
    Prisma: new PrismaClient({ adapter: new PrismaPg(pool) }),
  }
  const knexPool = onKnex.client.pool
  return {
    clients,
    held: () => [
      ...[...out].map((connection) => ({ connection, release: () => connection.release() })),
      ...knexPool.used.map(({ resource }) => ({
        connection: resource,
        release: () => knexPool.release(resource),
      })),
    ],
    close: () => Promise.all([onKnex.destroy(), pool.end()]),
  }
}
