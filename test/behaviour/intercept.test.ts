import { existsSync } from 'node:fs'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaMssql } from '@prisma/adapter-mssql'
import { PrismaPg } from '@prisma/adapter-pg'
import Database from 'better-sqlite3'
import mysql from 'mysql2'
import mysqlPromise from 'mysql2/promise'
import pg from 'pg'
import { createMock, dbError } from 'ts-sqlmock'
import { intercept as interceptSqlite, mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { intercept as interceptMysql, mockPool as mysqlPool } from 'ts-sqlmock/mysql2'
import { intercept as interceptPg, mockPool as pgPool } from 'ts-sqlmock/pg'
import { intercept as interceptPrisma } from 'ts-sqlmock/prisma'
import { describe, expect, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { APPS, ORMS } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'
import { forbidSockets } from '../support/sockets.ts'

const DRIVERS = {
  postgres: [interceptPg, pg],
  mysql: [interceptMysql, mysql],
  sqlite: [interceptSqlite, Database],
}
const ADAPTERS = { postgres: PrismaPg, mysql: PrismaMariaDb, sqlite: PrismaBetterSqlite3 }
const POSTS = [{ id: 1, title: 'Mocked' }]

describe.each(EVERY_REAL)(
  '$orm on $dialect, built by the application',
  ({ orm, dialect, absent, driverFor }) => {
    const [interceptDriver, driver] = DRIVERS[dialect]
    const intercept = (mock?) =>
      orm === 'prisma' ? interceptPrisma(ADAPTERS[dialect], mock) : interceptDriver(driver, mock)
    const open = (url) => APPS[orm](driverFor(url), dialect)
    const urlOf = (name) =>
      dialect === 'sqlite' ? scratchFile(name) : `${dialect}://app:s3cret@db.invalid/${name}`
    // `new Database()` connects at once, so Kysely's cannot be made first.
    const connectsAtOnce = orm === 'kysely' && dialect === 'sqlite'

    describe('with no socket', () => {
      forbidSockets()

      test('one client serves a new mock in each test', async () => {
        const dsn = urlOf('shop')
        const early = connectsAtOnce ? undefined : open(dsn)
        using _ = intercept()
        const app = early ?? open(dsn)
        for (const id of [1, 2]) {
          using mock = createMock({ dialect, dsn })
          mock.expectTransaction(() =>
            mock.expectQuery('FROM posts').withNamedArgs({ author_id: id }).willReturnRows(POSTS),
          )
          expect(await app.transaction((trx) => trx.findPosts(id))).toEqual(POSTS)
        }
        await app.close()
        expect(existsSync(dsn)).toBe(false)
      })

      test('a given mock takes every connection, and a wrong call fails', async () => {
        const mock = createMock({ dialect })
        using _ = intercept(mock)
        const app = open(urlOf('any'))
        mock.expectExec('UPDATE posts')
        await expect(app.removePost(1)).rejects.toThrow('does not match the next expectation')
        await app.close()
      })

      test('an unknown DSN is named, without its password', async () => {
        using _ = intercept()
        using _mock = createMock({ dialect, dsn: urlOf('known') })
        const app = open(urlOf('unknown'))
        const { message } = await rejectionOf(app.findPosts(1))
        expect(message).toMatch(/No mock is registered for the DSN '.*unknown'. Registered: '.*known'/)
        expect(message).not.toContain('s3cret')
        await app.close()
      })

      test('a lost connection is replaced', async () => {
        using mock = createMock({ dialect })
        using _ = intercept(mock)
        const app = open(urlOf('any'))
        mock
          .expectExec('UPDATE posts')
          .willReturnError(dialect === 'sqlite' ? dbError.lockTimeout() : dbError.connectionLost())
        mock.expectQuery('FROM posts').willReturnRows(POSTS)
        await rejectionOf(app.raiseViews(1))
        expect(await app.findPosts(1)).toEqual(POSTS)
        await app.close()
      })
    })

    describe.skipIf(absent)('with a real database', () => {
      const database = useDatabase(dialect)

      test("an adapter's `real` reaches it, and the application meanwhile does not", async () => {
        await database.seed()
        using mock = createMock({ dialect })
        using _ = intercept(mock)
        using passing = createMock({ dialect, allowUnexpected: true })
        const through = ORMS[orm](passing, dialect, { real: () => driverFor(database.url) })
        const app = open(database.url)
        mock.expectQuery('FROM posts').willReturnRows(POSTS)
        const found = await Promise.all([through.transaction((trx) => trx.findPosts(2)), app.findPosts(2)])
        expect(found).toEqual([[{ id: 3, title: 'Three' }], POSTS])
        await Promise.all([through.close(), app.close()])
      })

      test('after restore(), it answers again', async () => {
        await database.seed()
        const mock = createMock({ dialect })
        const interception = intercept(mock)
        const during = open(database.url)
        mock.expectQuery('FROM posts').willReturnRows(POSTS)
        expect(await during.findPosts(2)).toEqual(POSTS)
        interception.restore()
        interception.restore()
        // Prisma and SQLite keep the connection that they have.
        const keepsIt = orm === 'prisma' || dialect === 'sqlite'
        if (keepsIt) await during.close()
        const app = keepsIt ? open(database.url) : during
        expect(await app.findPosts(2).finally(app.close)).toEqual([{ id: 3, title: 'Three' }])
      })
    })
  },
)

describe('intercept', () => {
  forbidSockets()

  test('puts back every property that it replaced', () => {
    const owners = [
      pg.Client,
      pg.Client.prototype,
      pg.Pool.prototype,
      mysql.Connection,
      mysql.Pool.prototype,
      Database,
      PrismaPg.prototype,
    ]
    const state = () =>
      owners.map((owner) => [Object.getOwnPropertyDescriptors(owner), Object.getPrototypeOf(owner)])
    const before = state()
    const interceptions = [
      interceptPg(pg),
      interceptMysql(mysql),
      interceptSqlite(Database),
      interceptPrisma(PrismaPg),
    ]
    expect(state()).not.toEqual(before)
    for (const { restore } of interceptions) restore()
    expect(state()).toEqual(before)
  })

  test('takes mysql2/promise', async () => {
    using mock = createMock({ dsn: { host: 'db.invalid', database: 'shop' }, dialect: 'mysql' })
    using _ = interceptMysql(mysqlPromise)
    mock.expectConnect()
    mock.expectQuery('FROM posts').willReturnRows(POSTS)
    mock.expectClose()
    const connection = await mysqlPromise.createConnection('mysql://app@db.invalid:3306/shop')
    expect((await connection.execute('SELECT * FROM posts'))[0]).toEqual(POSTS)
    expect(connection.escape("'")).toBe("'\\''")
    await connection.end()
    await expect(mysqlPromise.createConnection({ host: 'other.invalid' })).rejects.toThrow(
      'other.invalid:3306',
    )
  })

  test('takes a pg client, and fails one that would hang', async () => {
    using mock = createMock()
    using _ = interceptPg(pg, mock)
    const client = new pg.Client()
    await expect(client.query('SELECT 2')).rejects.toThrow('never called connect()')
    mock.expectQuery('FROM posts').willReturnRows(POSTS)
    await client.connect()
    expect((await client.query('SELECT * FROM posts')).rows).toEqual(POSTS)
    await client.end()
    await expect(client.query('SELECT 2')).rejects.toThrow('Client was closed')
  })

  test("takes Prisma's SQL Server adapter, with its schema", async () => {
    const dsn = 'sqlserver://db.invalid:1433;database=shop;user=app;password=s3cret;schema=blog'
    using mock = createMock({ dsn })
    using _ = interceptPrisma(PrismaMssql)
    mock.expectQuery('FROM blog.posts').willReturnRows(POSTS)
    expect(await APPS.prisma(new PrismaMssql(dsn), 'mssql').findPosts(1)).toEqual(POSTS)
  })

  test.each([
    ['postgres', 'pg'],
    ['mysql', 'mysql2'],
  ])("lets Knex's timeout cancel a held answer on %s", async (dialect, client) => {
    using mock = createMock({ dialect })
    using _ = DRIVERS[dialect][0](DRIVERS[dialect][1], mock)
    const app = APPS.knex({ client, connection: {} })
    mock
      .expectQuery('FROM posts')
      .willReturnRows([])
      .willWaitFor(new Promise(() => {}))
    await expect(app.db('posts').timeout(5, { cancel: true })).rejects.toThrow('Defined query timeout')
    await app.close()
  })

  test("holds the code to its driver's settings", async () => {
    using _mysql = interceptMysql(mysql, createMock({ dialect: 'mysql' }))
    using _sqlite = interceptSqlite(Database, createMock({ dialect: 'sqlite' }))
    const pool = mysql.createPool({})
    await expect(pool.promise().query('DO 1; DO 2')).rejects.toMatchObject({ code: 'ER_PARSE_ERROR' })
    await expect(async () => pool.query('DO 1', () => {})).rejects.toThrow('callback API')
    expect(() => new Database(scratchFile(), { readonly: true }).exec('DELETE FROM posts')).toThrow(
      'readonly database',
    )
  })

  test('refuses misuse', () => {
    expect(() => interceptPg(mysql)).toThrow('takes the pg module')
    expect(() => interceptMysql(pg)).toThrow('takes the mysql2 module')
    expect(() => interceptSqlite({})).toThrow('takes the class of better-sqlite3')
    expect(() => interceptPrisma(new PrismaPg({}))).toThrow('not an instance')
    expect(() => interceptPg(pg, 'postgres://x')).toThrow('second argument is a mock')
    expect(() => interceptPg(pg, createMock({ dialect: 'mysql' }))).toThrow('speaks mysql')
    using _ = interceptPg(pg)
    expect(() => interceptPg(pg)).toThrow('intercepted already')
  })
})

describe('a stand-in', () => {
  forbidSockets()

  test("passes for a pg pool with Prisma's adapter", async () => {
    using mock = createMock()
    mock.expectExec('DELETE FROM posts').willReturnResult({ rowsAffected: 2 })
    expect(await APPS.prisma(new PrismaPg(pgPool(mock)), 'postgres').removePost(1)).toBe(2)
  })

  test('says what it does not support', async () => {
    const connection = await mysqlPool(createMock({ dialect: 'mysql' }))
      .promise()
      .getConnection()
    expect(() => connection.changeUser({})).toThrow('The stand-in for mysql2 does not support changeUser()')
    expect(() => mockDatabase(createMock({ dialect: 'sqlite' })).backup('x')).toThrow(
      'does not support backup()',
    )
    const client = await pgPool(createMock()).connect()
    expect(() => client.query({ submit() {} })).toThrow('does not support this kind of query object')
  })

  test("takes a setting for an ORM's handshake only on a new connection", async () => {
    const mock = createMock()
    const client = await pgPool(mock).connect()
    mock.expectExec('DELETE')
    await client.query('set search_path to "a"')
    await client.query('DELETE FROM posts')
    await expect(client.query('set search_path to "a"')).rejects.toThrow('was not expected')
  })
})
