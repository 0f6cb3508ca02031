import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import knex from 'knex'
import mysql from 'mysql2/promise'
import pg from 'pg'
import postgres from 'postgres'
import { DataTypes, Sequelize } from 'sequelize'
import { createMock, toCode } from 'ts-sqlmock'
import { intercept as interceptMysql } from 'ts-sqlmock/mysql2'
import { intercept as interceptPg } from 'ts-sqlmock/pg'
import { mockSql } from 'ts-sqlmock/postgres'
import { DataSource, EntitySchema } from 'typeorm'
import { describe, expect, test } from 'vitest'
import { isAvailable } from '../support/databases.ts'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { paste } from '../support/paste.ts'
import { useDatabase } from '../support/real-orms.ts'

/** For a `describe`: runs `program(url, mock)` under intercept, recording and then in replay, and gives its one result. */
function useReplays(dialect, database = useDatabase(dialect)) {
  return async (program, options?) => {
    const recording = scratchFile()
    const results = []
    await database.seed()
    for (const mode of ['record', 'replay']) {
      const mock = createMock({ dialect, recording, mode, ...options })
      using _ = dialect === 'mysql' ? interceptMysql(mysql, mock) : interceptPg(pg, mock)
      results.push(await program(database.url, mock))
      mock.dispose()
    }
    expect(results[1]).toEqual(results[0])
    return results[0]
  }
}

const nameOf = (error) => error.code ?? error.message

describe.runIf(isAvailable('postgres'))('on PostgreSQL, these replay', () => {
  const database = useDatabase('postgres')
  const replays = useReplays('postgres', database)
  const SLEEP = 'SELECT pg_sleep(0.1)'

  test("pg's interval", async () => {
    const span = await replays(async (url) => {
      const pool = new pg.Pool({ connectionString: url })
      const { rows } = await pool.query("SELECT interval '2 days' AS span").finally(() => pool.end())
      return rows[0].span.toPostgres()
    })
    expect(span).toBe('2 days')
  })

  test.each([
    [{ query_timeout: 50 }, 'Query read timeout'],
    [{ statement_timeout: 50 }, '57014'],
  ])("pg's %j", async (limit, name) => {
    const outcome = await replays(async (url) => {
      const pool = new pg.Pool({ connectionString: url, ...limit })
      return nameOf(await rejectionOf(pool.query(SLEEP)).finally(() => pool.end()))
    })
    expect(outcome).toBe(name)
  })

  test.each([false, true])("Knex's timeout(), with cancel: %s", async (cancel) => {
    const outcome = await replays(async (url) => {
      const db = knex({ client: 'pg', connection: url, log: { warn() {} } })
      await db('posts').count()
      const { name } = await rejectionOf(db.raw(SLEEP).timeout(30, { cancel }))
      return [
        name,
        await db('posts')
          .count()
          .finally(() => db.destroy()),
      ]
    })
    expect(outcome[0]).toBe('KnexTimeoutError')
  })

  test("postgres.js's cancel()", async () => {
    const outcome = await replays(async (url, mock) => {
      const sql = mockSql(postgres, mock, { real: () => postgres(url) })
      await sql`select id from posts`
      const query = sql.unsafe('SELECT pg_sleep(1)').execute()
      setTimeout(() => query.cancel(), 30)
      return nameOf(await rejectionOf(query).finally(() => sql.end()))
    })
    expect(outcome).toBe('57014')
  })

  test("postgres.js's enum, whose new id does not change the file", async () => {
    const recording = scratchFile()
    const files = []
    for (const _ of [1, 2]) {
      await database.run("DROP TYPE IF EXISTS tone; CREATE TYPE tone AS ENUM ('low')")
      const mock = createMock({ dialect: 'postgres', recording, mode: 'record' })
      const sql = mockSql(postgres, mock, { real: () => postgres(database.url) })
      await sql`select 'low'::tone`.finally(() => sql.end())
      mock.dispose()
      files.push(readFileSync(recording, 'utf8'))
    }
    expect(files[1]).toBe(files[0])
  })

  test("postgres.js's error, as code too", async () => {
    const program = async (sql) => {
      const error = await rejectionOf(sql`update posts set author_id = ${99}`).finally(() => sql.end())
      return [error.name, error.code, error.message, error.constraint_name, error.table_name, error.detail]
    }
    let history = []
    const outcome = await replays((url, mock) => {
      history = mock.history
      return program(mockSql(postgres, mock, { real: () => postgres(url) }))
    })
    using mock = createMock()
    paste(toCode(history), mock)
    expect(await program(mockSql(postgres, mock))).toEqual(outcome)
  })

  test("Sequelize's findOrCreate, whose function has a random delimiter and holds the values", async () => {
    const program = async (url) => {
      const db = new Sequelize(url, { logging: false })
      const columns = { email: DataTypes.STRING, seen_at: DataTypes.DATE }
      const User = db.define('user', columns, { timestamps: false })
      const email = randomUUID()
      const [user, isNew] = await User.findOrCreate({
        where: { email },
        defaults: { seen_at: new Date() },
      }).finally(() => db.close())
      return [user.email === email, isNew]
    }
    expect(await replays(program, { volatile: ['email', 'seen_at'] })).toEqual([true, true])
  })

  test("Sequelize's array of an enum, whose type it looks up on connecting", async () => {
    const moods = await replays(async (url) => {
      const db = new Sequelize(url, { logging: false })
      const Day = db.define(
        'day',
        { moods: DataTypes.ARRAY(DataTypes.ENUM('up', 'down')) },
        { timestamps: false },
      )
      await db.sync()
      await Day.create({ moods: ['up', 'down'] })
      return (await Day.findOne().finally(() => db.close())).moods
    })
    expect(moods).toEqual(['up', 'down'])
  })
})

describe.runIf(isAvailable('mysql'))('on MariaDB, these replay', () => {
  const replays = useReplays('mysql')

  test("mysql2's timeout", async () => {
    const outcome = await replays(async (url) => {
      const connection = await mysql.createConnection(url)
      await connection.query('SELECT id FROM posts')
      const error = await rejectionOf(connection.query({ sql: 'SELECT sleep(0.1)', timeout: 30 }))
      connection.destroy()
      return nameOf(error)
    })
    expect(outcome).toBe('PROTOCOL_SEQUENCE_TIMEOUT')
  })

  test("TypeORM's insert, whose SQL depends on the server's version", async () => {
    const user = await replays(async (url) => {
      const columns = { id: { type: 'int', primary: true, generated: true }, email: { type: 'text' } }
      const User = new EntitySchema({ name: 'users', columns })
      const source = await new DataSource({ type: 'mariadb', url, entities: [User] }).initialize()
      return source
        .getRepository(User)
        .save({ email: 'cy' })
        .finally(() => source.destroy())
    })
    expect(user).toEqual({ id: 3, email: 'cy' })
  })
})
