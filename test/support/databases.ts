import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'

const SERVERS = { postgres: process.env.SQLMOCK_PG_URL, mysql: process.env.SQLMOCK_MYSQL_URL }

export const REAL_DIALECTS = ['postgres', 'mysql', 'sqlite']

/** SQLite always is. A server is when its URL is set, and then it has to answer. */
export const isAvailable = (dialect) => dialect === 'sqlite' || Boolean(SERVERS[dialect])

/** A connection of the test's own: `run(sql)`, `columnsOf(sql)` and `close()`. */
export async function connectTo(dialect, url) {
  if (dialect === 'sqlite') {
    const database = new Database(url)
    return {
      run: async (text) =>
        /^\s*select/i.test(text) ? database.prepare(text).all() : void database.exec(text),
      columnsOf: async (text) =>
        database
          .prepare(text)
          .columns()
          .map(({ name }) => name),
      close: async () => void database.close(),
    }
  }
  const connection =
    dialect === 'mysql'
      ? await mysql.createConnection({ uri: url, multipleStatements: true })
      : await new pg.Client(url).connect()
  return {
    run: (text) => connection.query(text).then((result) => (dialect === 'mysql' ? result[0] : result.rows)),
    columnsOf: (text) =>
      connection.query(text).then((result) => (result.fields ?? result[1]).map(({ name }) => name)),
    close: () => connection.end(),
  }
}

async function runOn(dialect, url, text) {
  const connection = await connectTo(dialect, url)
  try {
    return await connection.run(text)
  } finally {
    await connection.close()
  }
}

/** A new, empty database: its `url` (a path on SQLite), `run(sql)` on a connection of its own, and `drop()`. */
export async function createDatabase(dialect) {
  if (dialect === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'sqlmock-'))
    const url = join(folder, 'test.db')
    return {
      url,
      run: (text) => runOn(dialect, url, text),
      drop: async () => rmSync(folder, { recursive: true }),
    }
  }
  const server = SERVERS[dialect]
  const name = `sqlmock_${randomBytes(6).toString('hex')}`
  const url = Object.assign(new URL(server), { pathname: `/${name}` }).href
  await runOn(dialect, server, `CREATE DATABASE ${name}`)
  return {
    url,
    name,
    run: (text) => runOn(dialect, url, text),
    drop: () =>
      runOn(dialect, server, `DROP DATABASE ${name}${dialect === 'postgres' ? ' WITH (FORCE)' : ''}`),
  }
}
