import knex from 'knex'
import mysql from 'mysql2/promise'
import { mockClient } from 'ts-sqlmock/knex'
import { mockPool } from 'ts-sqlmock/mysql2'
import { mockAdapter } from 'ts-sqlmock/prisma'
import { describe, expect, test } from 'vitest'
import { isAvailable } from '../support/databases.ts'
import { prismaFor } from '../support/orms.ts'
import { CLEAN, useJudge } from './judging.ts'

const SCHEMA = `
  CREATE TABLE users (id int AUTO_INCREMENT PRIMARY KEY, email varchar(50) NOT NULL, active boolean NOT NULL DEFAULT true,
    role enum('admin', 'guest') NOT NULL, balance decimal(8, 2), created_at datetime, seen_at timestamp NOT NULL DEFAULT now(), data json);
  CREATE TABLE kinds (a tinyint, b bigint, c float, d decimal(4, 1), e date, f time, g year, h bit(1), i blob, j text, k binary(2),
    l set('x'), m json, n point, o varchar(2) COLLATE utf8mb4_bin, p mediumint unsigned);
  INSERT INTO kinds VALUES (1, 1, 1.5, 1.5, now(), now(), 2024, 1, 'a', 'a', 'ab', 'x', '{"a":1}', point(1, 2), 'a', 1);
  CREATE TABLE pages (title text NOT NULL, slug text NOT NULL);
  CREATE TRIGGER slug BEFORE INSERT ON pages FOR EACH ROW SET NEW.slug = 'x';
  CREATE TABLE log (entry int) ENGINE = MyISAM;
  CREATE FUNCTION writes() RETURNS int DETERMINISTIC BEGIN INSERT INTO log VALUES (1); RETURN 1; END;
  CREATE VIEW hides AS SELECT round(1.5, writes()) AS one;
  DELETE FROM log`

describe.skipIf(!isAvailable('mysql'))('the check on MySQL', () => {
  const judge = useJudge('mysql', SCHEMA, { isEmbedded: false })

  test("judges Prisma's write of JSON", async () => {
    const report = await judge.report(async (mock) => {
      mock.expectExec('UPDATE users').willReturnResult({ rowsAffected: 1 })
      const prisma = new (prismaFor('mysql').PrismaClient)({ adapter: mockAdapter(mock) })
      await prisma.user.updateMany({ data: { settings: { a: 1 } } })
    })
    expect(report).toContain("Unknown column 'settings'")
  })

  test.each([
    ['select id form users', [], "syntax error near 'users'"],
    ['select id from usres', [], 'Did you mean users?'],
    ['update users set createdAt = ?', [new Date()], 'Did you mean created_at?'],
    ['update users set ? where id = ?', [{ emial: 'a' }, 1], 'Did you mean email?'],
    ['select ?? from users', ['emial'], 'Did you mean email?'],
    ['select id from users a join users b', [], 'ambiguous'],
    ['select lowre(email) from users', [], 'lowre does not exist'],
    ['insert into users (active) values (?)', [true], 'users.email is NOT NULL and has no default'],
    ['insert into users set ?', [{ active: true }], 'users.email is NOT NULL and has no default'],
    ['insert into users (email) values ?', [[['a'], [null]]], 'writes null'],
    ['update users set active = ?', [null], 'users.active is NOT NULL'],
  ])('finds %s, with %j', async (sql, args, message) => {
    expect(await judge.of(sql, args)).toContain(message)
  })

  test.each([
    ['insert into users (id, email, seen_at) values (?, ?, ?)', [null, 'a', null]],
    ['insert ignore into users (active) values (1)', []],
    ['insert into pages (title) values (?)', ['a']],
    [
      'insert into users (email, data) values (?, ?) on duplicate key update email = values(email)',
      ['a', '{}'],
    ],
    ['select id from users where id in (?) limit ?', [[1, 2], 1]],
    ['select cast(balance as decimal(?, 2)) from users', [8]],
  ])('passes %s, with %j', async (sql, args) => {
    expect(await judge.of(sql, args)).toBe(CLEAN)
  })

  test.each([
    [
      { active: true },
      'active is a boolean, which mysql2 gives as a number, but the row has true\n    write: .willReturnRows([{ active: 1 }])',
    ],
    [{ balance: 1.5 }, "[{ balance: '1.5' }]"],
    [{ created_at: '2024-02-01 10:00:00' }, "new Date('2024-02-01T10:00:00.000Z')"],
    [{ role: 'gest' }, "[{ role: 'guest' }]"],
    [{ createdAt: null }, 'Did you mean created_at?'],
  ])('finds the row %j', async (row, message) => {
    expect(await judge.of('select * from users', [], [row])).toContain(message)
  })

  test.each([
    ['select * from kinds', []],
    [
      'select count(*), sum(a), avg(c), max(e), now(), a = 1, concat(j, 1), null, uuid(), json_extract(m, "$.a") from kinds',
      [],
    ],
    ['select ?, a + ?, coalesce(?, d) as x from kinds', ['text', 1, 2]],
    ['select (select a from kinds) + ? as y', [1]],
  ])('passes what the real mysql2 gives for %s', async (sql, args) => {
    const connection = await mysql.createConnection(judge.database.url)
    const [rows] = await connection.query(sql, args).finally(() => connection.end())
    expect(await judge.of(sql, args, rows)).toBe(CLEAN)
  })

  test.each([
    [{ dateStrings: true, decimalNumbers: true }],
    [{ dateStrings: ['DATETIME'], supportBigNumbers: true, bigNumberStrings: true }],
    [{ typeCast: (field) => field.string() }],
  ])('follows the options %j, of a pool or of a call', async (options) => {
    const sql = 'select b, d, e, now() as n from kinds'
    const connection = await mysql.createConnection({ uri: judge.database.url, ...options })
    const [rows] = await connection.query(sql).finally(() => connection.end())
    const reportOf = (run) =>
      judge.report((mock) => {
        mock.expectQuery('FROM kinds').willReturnRows(rows)
        return run(mock)
      })
    expect(await reportOf((mock) => mockPool(mock, options).promise().query(sql))).toBe(CLEAN)
    expect(
      await reportOf((mock) =>
        mockPool(mock)
          .promise()
          .query({ sql, ...options }),
      ),
    ).toBe(CLEAN)
    expect(await reportOf((mock) => knex({ client: mockClient(mock), connection: options }).raw(sql))).toBe(
      CLEAN,
    )
    expect(await judge.of(sql, [], rows)).toContain('which mysql2 gives as')
  })

  test('takes no type from a variable, which only a session has', async () => {
    expect(await judge.of('select @a as a', [], [{ a: 1 }])).toBe(CLEAN)
  })

  test('judges named arguments, several statements, and what execute() binds', async () => {
    const report = await judge.report(async (mock) => {
      const pool = mockPool(mock, { namedPlaceholders: true, multipleStatements: true }).promise()
      mock.expectExec(/./).times(3)
      await pool.execute('update users set data = :data where id = :id', { id: 1, data: { a: 1 } })
      await pool.query('update users set email = :email', { email: null })
      await pool.query('delete from log where entry in (?); delete from logs', [[1, 2]])
    })
    expect(report).toMatch(
      /users.email is NOT NULL.*Did you mean log\?\n\n4 statements checked, 2 findings$/s,
    )
  })

  test('executes nothing, not even what MariaDB would while it prepares', async () => {
    const texts = [
      'delete from kinds',
      'drop table log',
      'select writes()',
      'select round(1.5, writes())',
      "select 1 from kinds where j like 'a' escape `WRITES`()",
      'select round(1.5, /*!50000writes()*/)',
      'select * from hides',
      'update kinds set c = round(c, writes())',
    ]
    for (const sql of texts) expect(await judge.of(sql)).toContain(' 0 findings')
    const state = 'SELECT (SELECT count(*) FROM kinds) kinds, (SELECT count(*) FROM log) log'
    expect(await judge.database.run(state)).toEqual([{ kinds: 1, log: 0 }])
  })
})
