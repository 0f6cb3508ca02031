import { drizzle } from 'drizzle-orm/node-postgres'
import * as columns from 'drizzle-orm/pg-core'
import knex from 'knex'
import pg from 'pg'
import { Sequelize } from 'sequelize'
import { createPool, sql as tag } from 'slonik'
import { createMock, dbError } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { intercept, mockPool } from 'ts-sqlmock/pg'
import { mockAdapter } from 'ts-sqlmock/prisma'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connectTo, isAvailable } from '../support/databases.ts'
import { prismaFor } from '../support/orms.ts'
import { CLEAN, send, useJudge } from './judging.ts'

const UUID = '0dbe87bd-48a6-4494-bc2b-88a7cbcfe57b'
const SCHEMA = `
  CREATE EXTENSION citext;
  CREATE TYPE status AS ENUM ('pending', 'cancelled');
  CREATE DOMAIN positive AS int CHECK (VALUE > 0);
  CREATE TABLE users (id serial PRIMARY KEY, email citext NOT NULL UNIQUE, name varchar(5),
    role varchar(9) CHECK (role IN ('admin', 'guest')), created_at timestamptz NOT NULL DEFAULT now(), deleted_at timestamp,
    settings jsonb);
  CREATE TABLE orders (id bigint GENERATED ALWAYS AS IDENTITY, user_id int NOT NULL REFERENCES users, token uuid,
    status status, states status[], total numeric(6, 2), data jsonb, tags text[], amount positive, paid boolean,
    twice int NOT NULL GENERATED ALWAYS AS (user_id * 2) STORED);
  CREATE VIEW people AS SELECT id, name FROM users;
  CREATE TABLE pages (title text NOT NULL, slug text NOT NULL);
  CREATE FUNCTION slug() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.slug := 'x'; RETURN NEW; END $$;
  CREATE TRIGGER slug BEFORE INSERT ON pages FOR EACH ROW EXECUTE FUNCTION slug();
  CREATE FUNCTION must_exist(int) RETURNS int STABLE LANGUAGE plpgsql AS $$ BEGIN RETURN 'no'::text::int; END $$;
  CREATE SCHEMA tenant;
  CREATE TABLE tenant.notes (body text NOT NULL);
  CREATE TABLE posts (id serial, title text NOT NULL, views int NOT NULL DEFAULT 0, author_id int NOT NULL);
  CREATE TABLE log (entry int);
  CREATE TABLE words (word text COLLATE "de-DE-x-icu");
  CREATE SEQUENCE tickets;
  CREATE FUNCTION writes() RETURNS int LANGUAGE sql AS $$ INSERT INTO log VALUES (nextval('tickets')) RETURNING 1 $$;
  CREATE FUNCTION lies() RETURNS int IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RETURN nextval('tickets') + writes(); END $$`

const WRONG = [
  ['selec 1', [], 'syntax error at or near "selec"'],
  ['select id from user_s', [], 'relation "user_s" does not exist. Did you mean users?'],
  [
    'select id from users where "deletedAt" is null',
    [],
    'column "deletedAt" does not exist. Did you mean deleted_at?',
  ],
  ['select u.emial from users u', [], 'Did you mean email?'],
  ['select id from users join orders on true', [], 'is ambiguous'],
  ['select lowre(email) from users', [], 'function lowre(citext) does not exist'],
  ['select name, count(*) from users', [], 'must appear in the GROUP BY'],
  ['insert into users (email) values ($1) on conflict (name) do nothing', ['a'], 'no unique or exclusion'],
  [
    'update orders set status = $1',
    ['canceled'],
    `status ($1) cannot be 'canceled': invalid input value for enum status: "canceled". Did you mean 'cancelled'?`,
  ],
  ['update orders set status = CAST($1::text AS status)', ['canceled'], 'for enum status'],
  ["select 1 from orders where status = 'canceled'", [], 'for enum status'],
  ['select 1 from orders where token = $1', ['user-1'], 'for type uuid'],
  ['select 1 from orders where token = any($1)', [[UUID, 'user-1']], 'for type uuid'],
  ['update orders set data = $1', [['a', 'b']], 'JSON.stringify'],
  ['update orders set data = $1', ['plain'], 'for type json'],
  ['update orders set token = $1', [{ toPostgres: () => 'user-1' }], "token ($1) cannot be 'user-1'"],
  ['update orders set total = $1', [10000], 'numeric field overflow'],
  ['update orders set user_id = $1', [1.5], 'for type integer'],
  ['update orders set amount = $1', [0], 'domain positive'],
  ['update users set deleted_at = $1', [1700000000000], 'deleted_at ($1) cannot be 1700000000000'],
  [
    'insert into users (email, name) values ($1, $2), ($3, $4)',
    ['a', 'b', 'c', 'Adelaide'],
    "name ($4) cannot be 'Adelaide': value too long",
  ],
  ['update users set role = $1', ['gest'], "Did you mean 'guest'?"],
  ['insert into users (name) values ($1)', ['a'], 'users.email is NOT NULL and has no default'],
  ['insert into users (email) values ($1), (DEFAULT)', ['a'], 'users.email is NOT NULL and has no default'],
  ['insert into users default values', [], 'users.email is NOT NULL'],
  ['insert into users (name) select name from people', [], 'users.email is NOT NULL'],
  ['with u as (insert into users (name) values ($1)) delete from log', ['a'], 'users.email is NOT NULL'],
  ['insert into pages (slug) values ($1)', ['a'], 'pages.title is NOT NULL'],
  ['insert into tenant.notes values (null)', [], 'notes.body is NOT NULL, but the statement writes null'],
  [
    'insert into orders (tags, user_id) values (array[$1, $2], $3)',
    ['a', 'b', undefined],
    'orders.user_id is NOT NULL',
  ],
  ['update users u set name = $1, created_at = $2 where id = 1', ['a', null], 'users.created_at is NOT NULL'],
  [
    'insert into users (email) values ($1) on conflict (email) do update set created_at = null',
    ['a'],
    'users.created_at is NOT NULL',
  ],
  ['update users set (name, email) = ($1, $2)', ['a', null], 'users.email is NOT NULL'],
  ['insert into users (email) values (CAST($1::text AS citext))', [null], 'users.email is NOT NULL'],
  ['delete from log; delete from logs', [], 'relation "logs" does not exist'],
]

const SOUND = [
  ['insert into orders (user_id) values ($1)', [404]],
  ['insert into orders (tags, user_id) values (array[$1, $2], $3)', ['a', null, 1]],
  [
    'update orders set data = $1, tags = $2, states = $3, token = $4',
    [{ a: [1] }, ['"', null], ['pending'], UUID],
  ],
  ['update orders set data = $1', [{ toPostgres: () => '1' }]],
  ['update users set deleted_at = $1, name = $2, role = $3', [new Date(), null, 'admin']],
  ['update users set email = coalesce($1, email)', [null]],
  ['update users set name = $1 where email = $2', ['a', null]],
  ['update users set (email, name) = ($1, $2)', ['a', null]],
  ['update users set (name, email) = (select null, email from users)', []],
  ["update users set role = E'\\x61dmin'", []],
  ['insert into pages (title) values ($1)', ['a']],
  ['insert into people (name) values ($1)', ['a']],
  ['select id from users where name = $1 for update', ['longer than the column']],
  ["select id from users where id = current_setting('app.user')::int", []],
  ['select id from users where id = must_exist($1)', [1]],
  ['select id from users -- a comment;\n;', []],
]

const WRONG_ROWS = [
  [
    'select count(*) as n from orders',
    { n: 3 },
    "n is a bigint, which pg gives as a string, but the row has 3\n    write: .willReturnRows([{ n: '3' }])",
  ],
  ['select total from orders', { total: 9.5 }, "[{ total: '9.5' }]"],
  ['select id from users', { id: '1' }, '[{ id: 1 }]'],
  [
    'select * from users',
    { id: 1, created_at: '2024-02-01T10:00:00Z' },
    "[{ id: 1, created_at: new Date('2024-02-01T10:00:00.000Z') }]",
  ],
  [
    'select * from users',
    { createdAt: new Date(0) },
    'the row has createdAt, which the statement does not give. Did you mean created_at?\n    write: .willReturnRows([{ created_at: new Date(',
  ],
  ['select id from users', { id: 1, nickname: 'a' }, 'the row has nickname'],
  ['delete from orders returning *', { paid: 1 }, '[{ paid: true }]'],
  ['select status from orders', { status: 'canceled' }, "[{ status: 'cancelled' }]"],
  ['select token from orders', { token: 'user-1' }, 'token is a uuid, which holds no such value'],
  ['select states from orders', { states: ['pending'] }, "[{ states: '{pending}' }]"],
  ['select tags from orders', { tags: ['a', 1] }, "[{ tags: ['a', '1'] }]"],
]

describe.each([
  { where: 'in PGlite', isEmbedded: true },
  { where: 'on a server', isEmbedded: false },
])('PostgreSQL $where', ({ isEmbedded }) => {
  describe.skipIf(!isEmbedded && !isAvailable('postgres'))('the check', () => {
    const judge = useJudge('postgres', SCHEMA, { isEmbedded })

    test.each(WRONG)('finds %s, with %j', async (sql, args, message) => {
      const report = await judge.of(sql, args, /^select\b/.test(sql) ? [] : null)
      expect(report).toContain(message)
      expect(report).toMatch(/^✗ test\/check\/judging.ts:\d+ {3}.* 1 finding$/s)
    })

    test.each(SOUND)('passes %s, with %j', async (sql, args) => {
      expect(await judge.of(sql, args)).toBe(CLEAN)
    })

    test.each(WRONG_ROWS)('finds that %s never gives %j', async (sql, row, message) => {
      expect(await judge.of(sql, [], [row])).toContain(message)
    })

    test.each([
      ['select * from users', { id: null, email: 'a' }],
      ['select id from users', { id: 1, email: 'of a fixture that other tests share' }],
      ['select * from users join orders on true', { id: '1' }],
      ['select data from orders', { data: 'a JSON string' }],
    ])('lets %s give %j', async (sql, row) => {
      expect(await judge.of(sql, [], [row])).toBe(CLEAN)
    })

    test('follows types, both ways', async () => {
      const count = (n) => judge.of('select count(*) as n from orders', [], [{ n }], 'int8=number')
      expect(await count(3)).toBe(CLEAN)
      expect(await count('3')).toContain('[{ n: 3 }]')
    })

    test("follows pg's own parsers", async () => {
      const usual = pg.types.getTypeParser(20)
      onTestFinished(() => pg.types.setTypeParser(20, usual))
      pg.types.setTypeParser(20, BigInt)
      expect(await judge.of('select count(*) as n from orders', [], [{ n: 3 }])).toContain('[{ n: 3n }]')
    })

    test("follows a pool's parsers, and a client's", async () => {
      const types = { getTypeParser: (id) => (id === 20 ? Number : pg.types.getTypeParser(id)) }
      const counting = (query) =>
        judge.report((mock) => {
          mock.expectQuery('count').willReturnRows([{ n: '3' }])
          return query(mock, 'select count(*) as n from orders')
        })
      const ways = [
        (mock, sql) => mockPool(mock, { types }).query(sql),
        (mock, sql) => knex({ client: mockClient(mock), connection: { types } }).raw(sql),
        async (mock, sql) => {
          using _ = intercept(pg, mock)
          const client = await new pg.Client().connect()
          client.setTypeParser(20, Number)
          await client.query(sql)
        },
      ]
      for (const query of ways) expect.soft(await counting(query), String(query)).toContain('[{ n: 3 }]')
    })

    test("follows slonik's parsers", async () => {
      const read = (row) =>
        judge.report(async (mock) => {
          using _ = intercept(pg, mock)
          const pool = await createPool('postgres://db.invalid/shop')
          mock.expectQuery('count').willReturnRows([row])
          const query = tag.unsafe`select count(*) as n, now() as at, 1.5 as part, current_date as day`
          expect(await pool.one(query).finally(() => pool.end())).toEqual(row)
        })
      const row = { n: 3n, at: 1700000000000, part: 1.5, day: '2024-02-01' }
      expect(await read(row)).toBe(CLEAN)
      expect(await read({ ...row, n: '3' })).toContain('n: 3n')
    })

    test('takes no missing locale for a fault, but any other collation', async () => {
      expect(await judge.of('select word collate "zz_ZZ" from words')).toContain('0 findings')
      expect(await judge.of('select word collate nope from words')).toContain('collation "nope"')
    })

    test('lets Sequelize give a date as text', async () => {
      const report = await judge.report(async (mock) => {
        using _ = intercept(pg, mock)
        const sequelize = new Sequelize({ dialect: 'postgres', logging: false })
        mock.expectQuery('current_date').willReturnRows([{ day: '2024-02-01' }])
        await sequelize.query('select current_date as day').finally(() => sequelize.close())
      })
      expect(report).toBe(CLEAN)
    })

    test("follows Knex's searchPath, also where it was set for an earlier test", async () => {
      const read = async (mock, db) => {
        mock.expectQuery('FROM notes').willReturnRows([])
        await db('notes')
      }
      expect(
        await judge.report((mock) => read(mock, knex({ client: mockClient(mock), searchPath: ['tenant'] }))),
      ).toBe(CLEAN)
      const intercepted = await judge.report(async (mock) => {
        using _ = intercept(pg, mock)
        const db = knex({ client: 'pg', connection: {}, searchPath: ['tenant'] })
        await read(mock, db)
        mock.reset()
        await read(mock, db).finally(() => db.destroy())
      })
      expect(intercepted).toBe(CLEAN)
    })

    test('lets Drizzle have any value that the column could hold', async () => {
      const orders = columns.pgTable('orders', { id: columns.bigint('id', { mode: 'number' }) })
      const select = (id) =>
        judge.report((mock) => {
          mock.expectQuery('FROM orders').willReturnRows([{ id }])
          return drizzle(mockPool(mock)).select().from(orders)
        })
      for (const id of [1, '1', 1n]) expect(await select(id)).toBe(CLEAN)
      expect(await select('one')).toContain('id is a bigint, which holds no such value')
    })

    test("judges Prisma's arguments as it sends them", async () => {
      const update = (value) =>
        judge.report((mock) => {
          mock.expectExec('UPDATE orders')
          const prisma = new (prismaFor('postgres').PrismaClient)({ adapter: mockAdapter(mock) })
          return prisma.$executeRaw`UPDATE orders SET data = ${value}`
        })
      expect(await update({ list: ['x'] })).toBe(CLEAN)
      expect(await update(['x'])).toContain('for type json')
      for (const settings of [['x'], 'x']) {
        const report = await judge.report((mock) => {
          mock.expectExec('UPDATE users')
          const prisma = new (prismaFor('postgres').PrismaClient)({ adapter: mockAdapter(mock) })
          return prisma.user.updateMany({ data: { settings } })
        })
        expect(report).toBe(CLEAN)
      }
    })

    test('counts what it cannot judge', async () => {
      const report = await judge.report(async (mock) => {
        await send(mock, 'create temp table scratch (a int)')
        await send(mock, 'insert into scratch values (1)')
        await send(createMock(), 'select a from scratch')
        await send(mock, 'alter table users add extra int')
        await send(createMock(), 'select extra from users')
        await send(mock, "set statement_timeout = '1s'")
        mock.expectQuery('nope').willReturnError(dbError.deadlock())
        await mockPool(mock)
          .query('select nope')
          .catch(() => {})
        const mssql = createMock({ dialect: 'mssql' })
        mssql.expectExec('DELETE')
        await knex({ client: mockClient(mssql) })('nope').del()
        await send(createMock({ check: false }), 'select left_out')
      })
      expect(report).toBe(
        '0 statements checked, 0 findings; 8 not checked (3 on a table that the test made, 2 DDL, 1 on SQL Server, 1 session setting, 1 with a declared error)',
      )
    })

    test('CREATE TABLE IF NOT EXISTS excuses only a table that the schema lacks', async () => {
      const report = await judge.report(async (mock) => {
        await send(mock, 'create table if not exists users (id int)')
        await send(mock, 'create table if not exists own (id int)')
        await send(mock, 'select nope from users')
        await send(mock, 'select id from own')
      })
      expect(report).toContain('column "nope" does not exist')
      expect(report).toContain('1 statement checked, 1 finding')
    })

    test("one test's DDL does not excuse another's mistake", async () => {
      const report = await judge.report(async (mock) => {
        await send(mock, 'create table users (id int)')
        await send(createMock(), 'select nope from users')
      })
      expect(report).toContain('column "nope" does not exist')
    })

    test('follows the search path of a test, and of that test only', async () => {
      const inTenant = async (mock) => {
        await send(mock, 'set search_path to tenant')
        await send(mock, 'select body from notes')
      }
      expect(await judge.report(inTenant)).toContain('1 statement checked, 0 findings')
      const inOther = async (mock) => {
        await send(mock, 'set search_path to tenant_42')
        await send(mock, 'select body from notes')
      }
      expect(await judge.report(inOther)).toContain('1 in a schema that the database lacks')
      expect(await judge.of('select body from notes')).toContain('relation "notes" does not exist')
    })

    test.skipIf(isEmbedded)('executes nothing', async () => {
      const { run } = judge.database
      await run("INSERT INTO users (email) VALUES ('kept')")
      const state = () =>
        run(
          'SELECT (SELECT count(*) FROM users) users, (SELECT count(*) FROM log) log, t.is_called, u.last_value FROM tickets t, users_id_seq u',
        )
      const before = await state()
      const texts = [
        'delete from users',
        'drop table log',
        'commit; delete from users',
        "select nextval('tickets')",
        'select writes()',
        'select lies()',
        'select id from users where id = lies() limit lies()',
        "insert into users (email) values ('new')",
        'explain analyze delete from users',
        "select set_config('default_transaction_read_only', 'off', false)",
      ]
      for (const sql of texts)
        expect(await judge.of(sql, [], /^(?:select|explain)/.test(sql) ? [] : null)).toContain(' 0 findings')
      expect(await state()).toEqual(before)
    })

    const VALUES =
      `1::int2; 1; 1::int8; 1.5; 1.5::float4; 'NaN'::float8; 'NaN'::numeric; true; 'a'::char(2); 'a'::name; now();
      'infinity'::timestamp; current_date; localtime; '1 day'::interval; gen_random_uuid(); 'a'::bytea; '[1]'::json; '1'::jsonb;
      1::money; '::1'::inet; point(1, 2); '<(1,1),1>'::circle; int4range(1, 2); row(1, 2); B'1'; 1::oid; 'pending'::status;
      1::positive; 'a'::citext; pg_sleep(0); 'users'::regclass`.split(/;\s+/)

    test.skipIf(isEmbedded)(
      'passes what the real pg gives for each type, and finds another kind',
      async () => {
        const connection = await connectTo('postgres', judge.database.url)
        onTestFinished(connection.close)
        const lists = VALUES.filter((value) => !value.includes('sleep')).flatMap((value) => [
          `array[${value}]`,
          `array[array[${value}]]`,
        ])
        for (const value of [...VALUES, ...lists]) {
          const sql = `select ${value} as v`
          const rows = await connection.run(sql)
          expect(await judge.of(sql, [], rows), sql).toBe(CLEAN)
          if (/^'.*'::jsonb?$/.test(value)) continue
          expect(await judge.of(sql, [], [{ v: typeof rows[0].v === 'string' ? 1 : 'a' }]), sql).toContain(
            '1 finding',
          )
        }
      },
    )
  })
})
