import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import Database from 'better-sqlite3'
import { MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'

/** By ORM and dialect, what an application would give the ORM for the database at `url`. */
export const REAL = {
  knex: {
    postgres: (url) => ({ client: 'pg', connection: url, pool: { min: 0 } }),
    mysql: (url) => ({ client: 'mysql2', connection: url, pool: { min: 0 } }),
    sqlite: (url) => ({ client: 'better-sqlite3', connection: { filename: url }, useNullAsDefault: true }),
  },
  kysely: {
    postgres: (url) => new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }),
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

/** The tables of `prisma/models.prisma`. */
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
