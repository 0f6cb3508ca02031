import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import knex from 'knex'
import { Kysely, Migrator } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { startCheck } from 'ts-sqlmock/check'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { send } from './judging.ts'

beforeEach(() => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  return () => log.mockRestore()
})

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** What the check prints or throws about a test that selects the columns a and b. */
async function outcome(options, work = () => send(createMock({ dialect: 'sqlite' }), 'select a, b from t')) {
  try {
    const judge = await startCheck(options)
    await work()
    await judge()
    return vi.mocked(console.log).mock.lastCall[0]
  } catch (error) {
    return error.message
  }
}

const CLEAN = '1 statement checked, 0 findings'
const [CREATE, ADD, DROP] = ['CREATE TABLE t (a int)', 'ALTER TABLE t ADD b int', 'DROP TABLE t']
const BOTH = `-- é\r\n${CREATE};\r\n${ADD};\r\n`

describe('a schema', () => {
  test.each([
    [
      'Prisma',
      {
        '2_a/migration.sql': CREATE,
        '2_a/down.sql': DROP,
        '10_b/migration.sql': ADD,
        'migration_lock.toml': '',
      },
    ],
    ['Drizzle', { '0000_a.sql': `${CREATE}\n--> statement-breakpoint\n${ADD}`, 'meta/_journal.json': '{}' }],
    [
      'dbmate',
      {
        '1.sql': `-- migrate:up\r\n${CREATE}\r\n-- migrate:down\r\n${DROP};\r\n-- migrate:up transaction:false\r\n${ADD}`,
      },
    ],
    [
      'golang-migrate',
      { '9_a.up.sql': CREATE, '9_a.down.sql': DROP, '10_b.up.sql': ADD, '10_b.down.sql': DROP },
    ],
    ['goose', { '1.sql': `-- +goose Up\n${CREATE};\n${ADD};\n-- +goose Down\n${DROP};` }],
    ['Flyway', { 'V1__a.sql': CREATE, 'V1.1__b.sql': ADD, 'U1__a.sql': DROP }],
    ['a name that only ends like a down part', { '1_a.sql': CREATE, '2_count-down.sql': ADD }],
    ['UTF-8 with a mark', { 'a.sql': `\ufeff${BOTH}` }],
    ['UTF-16', { 'a.sql': Buffer.from(`\ufeff${BOTH}`, 'utf16le') }],
    ['UTF-16, big-endian with no mark', { 'a.sql': Buffer.from(BOTH, 'utf16le').swap16() }],
    [
      '.schema',
      {
        'a.sql': `CREATE TABLE t (a integer PRIMARY KEY AUTOINCREMENT, b);
          CREATE TABLE sqlite_sequence(name,seq);
          CREATE VIRTUAL TABLE f USING fts5(x)
          /* f(x) */;
          CREATE TABLE IF NOT EXISTS 'f_data'(id INTEGER PRIMARY KEY, block BLOB);
          CREATE TRIGGER g AFTER INSERT ON t BEGIN UPDATE t SET b = CASE a WHEN 1 THEN ';' END; SELECT 1; END;`,
      },
    ],
  ])('is read from %s', async (_, files) => {
    expect(await outcome({ schema: folderWith(files) })).toBe(CLEAN)
  })

  test('is read from several paths, in their order', async () => {
    const folder = folderWith({ 'z.sql': CREATE, 'a.sql': ADD })
    expect(await outcome({ schema: [join(folder, 'z.sql'), join(folder, 'a.sql')] })).toBe(CLEAN)
    expect(await outcome({ schema: join(folder, 'z.sql') })).toContain('no such column: b')
  })

  test('that fails names its file, line and statement', async () => {
    const schema = folderWith({ '1.sql': `${CREATE};\n\n-- why\nALTER TABLE u\n  ADD b int;` })
    expect(await outcome({ schema })).toContain(
      `${join(schema, '1.sql')}:4   ALTER TABLE u ADD b int\n    no such table: u`,
    )
  })

  test("is made by Knex's migrator", async () => {
    const up = (db) => db.schema.createTable('t', (table) => [table.text('a'), table.text('b')])
    const migrationSource = {
      getMigrations: async () => ['1'],
      getMigrationName: String,
      getMigration: async () => ({ up, down() {} }),
    }
    const migrate = (mock) =>
      knex({ client: mockClient(mock), useNullAsDefault: true }).migrate.latest({ migrationSource })
    expect(await outcome({ dialect: 'sqlite', migrate })).toBe(CLEAN)
  })

  test("is made by Kysely's migrator, whose failure is not lost", async () => {
    const migrating = (table) => (mock) => {
      const first = { up: (db) => db.schema.alterTable(table).addColumn('b', 'text').execute() }
      const db = new Kysely({ dialect: mockDialect(mock) })
      return new Migrator({ db, provider: { getMigrations: async () => ({ first }) } }).migrateToLatest()
    }
    const schema = folderWith({ '1.sql': CREATE })
    expect(await outcome({ schema, migrate: migrating('t') })).toBe(CLEAN)
    expect(await outcome({ schema, migrate: migrating('u') })).toBe('The migrations failed: no such table: u')
  })
})

test('dsn picks the mocks of one database', async () => {
  const schema = folderWith({ '1.sql': BOTH })
  const work = async () => {
    using shop = createMock({ dsn: 'file:./shop.db' })
    using other = createMock({ dsn: 'postgres://db.example/other' })
    await send(shop, 'select a from t')
    await send(other, 'select c from u')
  }
  expect(await outcome({ schema, dsn: 'shop.db' }, work)).toBe(CLEAN)
  expect(await outcome({ schema, dialect: 'sqlite' }, work)).toBe(`${CLEAN}; 1 not checked (1 on postgres)`)
  expect(await outcome({ schema, dsn: 'shoop.db' }, work)).toContain(
    'No mock that was called has the DSN shoop.db',
  )
})

test('a recording is judged by the schema, but not its redacted values', async () => {
  const folder = folderWith({
    'old.sql': 'CREATE TABLE t (a int, b text)',
    'new.sql': 'CREATE TABLE t (a int, c text)',
  })
  const recording = join(folder, 'recording.json')
  const play = async (mode) => {
    using mock = createMock({ dialect: 'sqlite', recording, mode, redact: ['b'] })
    const pool = {
      afterCreate: (database, done) =>
        done(null, database.exec("CREATE TABLE t (a, b); INSERT INTO t VALUES (1, 'secret')")),
    }
    const real = () => ({ client: 'better-sqlite3', connection: { filename: ':memory:' }, pool })
    const db = knex({ client: mockClient(mock, { real }) })
    await db('t').finally(() => db.destroy())
  }
  await play('record')
  expect(await outcome({ schema: join(folder, 'old.sql') }, () => play('replay'))).toBe(CLEAN)
  expect(await outcome({ schema: join(folder, 'new.sql') }, () => play('replay'))).toMatch(
    /recording\.json:[5-9] {3}select \* from `t`\n {4}the row has b, .*\n.*record it again/,
  )
})

test.each([
  [{}, 'needs a schema'],
  [{ shema: 'a' }, 'shema'],
  [{ schema: 'no/such.sql' }, 'There is no schema at no/such.sql'],
  [{ schema: import.meta.dirname }, 'has no .sql files'],
  [{ schema: 'a', database: 'b' }, 'not both'],
  [{ database: '' }, 'Is its variable set?'],
  [{ database: 'no/such.db' }, 'no such file'],
  [{ database: 'host=db password=hunter2' }, 'must be a postgres:// or mysql:// URL'],
  [{ database: 'a.db', types: 'int8' }, 'pairs such as int8=number'],
  [{ database: 'a.db', dialect: 'mysql' }, 'the database speaks sqlite'],
  [{ migrate() {}, dialect: 'postgress' }, 'dialect'],
])('refuses %j', async (options, message) => {
  expect(await outcome(options)).toContain(message)
})

test('a call with no expectation has the place of its mock', async () => {
  const work = () => {
    const pool = { afterCreate: (database, done) => done(null, database.exec('CREATE TABLE t (c)')) }
    const real = () => ({ client: 'better-sqlite3', connection: { filename: ':memory:' }, pool })
    const db = knex({
      client: mockClient(createMock({ dialect: 'sqlite', allowUnexpected: true }), { real }),
    })
    return db.raw('select c from t').finally(() => db.destroy())
  }
  expect(await outcome({ schema: folderWith({ '1.sql': BOTH }) }, work)).toMatch(
    /✗ test\/check\/schema.test.ts:\d+ {3}select c from t/,
  )
})

test('says that MySQL needs a server', async () => {
  const work = () => send(createMock({ dialect: 'mysql' }), 'select 1 from t')
  expect(await outcome({ schema: folderWith({ '1.sql': BOTH }) }, work)).toContain('Give --database')
})
