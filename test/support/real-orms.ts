import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import Database from 'better-sqlite3'
import { MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { afterAll, beforeAll } from 'vitest'
import { createDatabase, isAvailable, REAL_DIALECTS } from './databases.ts'

// With no listener, a client that loses its connection ends the process.
const pgPool = (connectionString) =>
  new pg.Pool({ connectionString }).on('connect', (client) => client.on('error', () => {}))

const log = { warn() {} }

/** By ORM and dialect, what an application would give the ORM for the database at `url`. */
export const REAL = {
  knex: {
    postgres: (url) => ({ client: 'pg', connection: url, pool: { min: 0 }, log }),
    mysql: (url) => ({ client: 'mysql2', connection: url, pool: { min: 0 }, log }),
    sqlite: (url) => ({
      client: 'better-sqlite3',
      connection: { filename: url },
      useNullAsDefault: true,
      log,
    }),
  },
  kysely: {
    postgres: (url) => new PostgresDialect({ pool: pgPool(url) }),
    mysql: (url) => new MysqlDialect({ pool: mysql.createPool(url) }),
    sqlite: (url) => new SqliteDialect({ database: new Database(url) }),
  },
  prisma: {
    postgres: (url) => new PrismaPg({ connectionString: url }),
    mysql: (url) => new PrismaMariaDb(url),
    sqlite: (url) => new PrismaBetterSqlite3({ url }),
  },
}

const TYPES = {
  postgres: { id: 'serial PRIMARY KEY', bytes: 'bytea', json: 'jsonb', time: 'timestamp(3)', quote: '"' },
  mysql: {
    id: 'int PRIMARY KEY AUTO_INCREMENT',
    bytes: 'blob',
    json: 'json',
    time: 'datetime(3)',
    quote: '`',
  },
  sqlite: { id: 'integer PRIMARY KEY', bytes: 'blob', json: 'jsonb', time: 'datetime', quote: '"' },
}

/** The tables of `prisma/models.prisma` that run on real databases. */
export function tablesFor(dialect) {
  const { id, bytes, json, time, quote } = TYPES[dialect]
  return `
    CREATE TABLE users (
      id ${id}, email varchar(100) NOT NULL UNIQUE, full_name varchar(100), active boolean NOT NULL DEFAULT true,
      balance decimal(12, 2), visits bigint, avatar ${bytes}, settings ${json}, score double precision, seen_at ${time}
    );
    CREATE TABLE posts (
      id ${id}, title varchar(100) NOT NULL, views int NOT NULL DEFAULT 0, author_id int NOT NULL,
      CONSTRAINT posts_author_id_fkey FOREIGN KEY (author_id) REFERENCES users (id),
      CONSTRAINT posts_views_check CHECK (views >= 0)
    );
    CREATE TABLE "Tag" (id ${id}, label varchar(100) NOT NULL);
    CREATE TABLE "_PostToTag" ("A" int NOT NULL, "B" int NOT NULL, PRIMARY KEY ("A", "B"));
  `.replaceAll('"', quote)
}

const RESTART_IDS = {
  postgres: "SELECT setval('users_id_seq', 2), setval('posts_id_seq', 3), setval('\"Tag_id_seq\"', 1, false)",
  mysql:
    'ALTER TABLE users AUTO_INCREMENT = 1; ALTER TABLE posts AUTO_INCREMENT = 1; ALTER TABLE `Tag` AUTO_INCREMENT = 1',
  sqlite: '',
}

/** For a `describe`: a database with those tables. Its `seed()` leaves two users and three posts. */
export function useDatabase(dialect) {
  const database = {
    seed: () =>
      database.run(
        `DROP TABLE IF EXISTS extra; DELETE FROM "_PostToTag"; DELETE FROM "Tag"; DELETE FROM posts; DELETE FROM users;
        INSERT INTO users (id, email, full_name) VALUES (1, 'ada@example.com', 'Ada'), (2, 'bob@example.com', NULL);
        INSERT INTO posts (id, title, views, author_id) VALUES (1, 'One', 10, 1), (2, 'Two', 20, 1), (3, 'Three', 30, 2);
        `.replaceAll('"', TYPES[dialect].quote) + RESTART_IDS[dialect],
      ),
  }
  beforeAll(async () => {
    Object.assign(database, await createDatabase(dialect))
    await database.run((dialect === 'sqlite' ? 'PRAGMA journal_mode = WAL;' : '') + tablesFor(dialect))
  })
  afterAll(() => database.drop?.())
  return database
}

/** For `describe.each`: every ORM on every real database, with `absent` where its server is. */
export const EVERY_REAL = Object.keys(REAL).flatMap((orm) =>
  REAL_DIALECTS.map((dialect) => ({
    orm,
    dialect,
    absent: !isAvailable(dialect),
    driverFor: REAL[orm][dialect],
  })),
)
