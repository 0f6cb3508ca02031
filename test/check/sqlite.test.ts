import { readFileSync } from 'node:fs'
import Database from 'better-sqlite3'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core'
import { json } from 'ts-sqlmock'
import { intercept, mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { describe, expect, test } from 'vitest'
import { CLEAN, send, useJudge } from './judging.ts'

const SCHEMA = `
  CREATE TABLE users (id integer NOT NULL PRIMARY KEY, email text NOT NULL, active boolean NOT NULL DEFAULT 1, created_at datetime, data json);
  CREATE TABLE tags (name text NOT NULL ON CONFLICT IGNORE, weight real);
  INSERT INTO users (email) VALUES ('kept')`

describe.each([
  { where: 'in memory', isEmbedded: true },
  { where: 'in a file', isEmbedded: false },
])('the check on SQLite $where', ({ isEmbedded }) => {
  const judge = useJudge('sqlite', SCHEMA, { isEmbedded })

  test.each([
    ['select id form users', [], 'syntax error'],
    ['select id from usres', [], 'no such table: usres. Did you mean users?'],
    ['select "createdAt" from users', [], 'Did you mean created_at?'],
    ['insert into users (emial) values (?)', ['a'], 'Did you mean email?'],
    ['select id from users a, users b', [], 'ambiguous'],
    ['select lowre(email) from users', [], 'no such function'],
    ['insert into users (email) values (?) on conflict (email) do nothing', ['a'], 'ON CONFLICT'],
    ['insert into main.users (active) values (?)', [1], 'users.email is NOT NULL and has no default'],
    ['update users set email = :email', [{ email: null }], 'writes null'],
  ])('finds %s, with %j', async (sql, args, message) => {
    expect(await judge.of(sql, args)).toContain(message)
  })

  test.each([
    ['insert into users (id, email) values (?, ?)', [null, 'a']],
    ['insert or ignore into users (active) values (1)', []],
    ['replace into users (email, active) values (?, ?)', ['a', null]],
    ['insert into tags (weight) values (1)', []],
  ])('passes %s, with %j', async (sql, args) => {
    expect(await judge.of(sql, args)).toBe(CLEAN)
  })

  test.each([
    ['select * from users', { active: true }, '[{ active: 1 }]'],
    ['select * from users', { created_at: new Date(0) }, "[{ created_at: '1970-01-01 00:00:00' }]"],
    ['select * from users', { data: { a: 1 } }, `[{ data: '{"a":1}' }]`],
    ['select * from users', { email: 1 }, "[{ email: '1' }]"],
    ['select count(*) as n from users', { n: '3' }, '[{ n: 3 }]'],
    ['select id > 1 as later from users', { later: false }, '[{ later: 0 }]'],
  ])('finds that %s never gives %j', async (sql, row, message) => {
    expect(await judge.of(sql, [], [row])).toContain(message)
  })

  test.each([
    ['select * from users', { created_at: '2024-02-01', data: json({ a: 1 }), active: 0 }],
    ['select * from users', { created_at: 1700000000000 }],
    ["select count(*) || '' as n from users", { n: '3' }],
    ['select email from users union select 1', { email: 1 }],
  ])('lets %s give %j', async (sql, row) => {
    expect(await judge.of(sql, [], [row])).toBe(CLEAN)
  })

  test.each([
    ['a stand-in', mockDatabase],
    [
      'an interception',
      (mock) => {
        using _ = intercept(Database, mock)
        return new Database(':memory:')
      },
    ],
  ])("knows the application's own functions on %s", async (_, open) => {
    const report = await judge.report((mock) => {
      mock.expectQuery('slug').willReturnRows([])
      open(mock)
        .function('slug', String)
        .aggregate('longest', { start: '', step: (a, b) => (b.length > a.length ? b : a) })
        .prepare('select slug(email), longest(email) from users')
        .all()
    })
    expect(report).toBe('0 statements checked, 0 findings; 1 not checked (1 that the engine could not judge)')
  })

  test('lets Drizzle convert', async () => {
    const users = sqliteTable('users', { active: integer('active', { mode: 'boolean' }) })
    const report = await judge.report((mock) => {
      mock.expectQuery('FROM users').willReturnRows([{ active: true }])
      return drizzle(mockDatabase(mock)).select().from(users)
    })
    expect(report).toBe(CLEAN)
  })

  test('shows the findings of one cause together, each with its place', async () => {
    const report = await judge.report((mock) => {
      const database = mockDatabase(mock)
      mock.expectExec('DELETE').times(2)
      mock.expectExec('UPDATE')
      mock.expectQuery('SELECT').willReturnRows([1, 1, 1, true].map((active) => ({ active })))
      for (const id of [1, 2]) database.prepare('delete from users where nope = ?').run(id)
      database.prepare('update users set id = nope').run()
      database.prepare('select active from users').all()
    })
    expect(report.replace(/:\d+ /g, ':N ').split('\n')).toEqual([
      '✗ test/check/sqlite.test.ts:N   delete from users where nope = ?',
      '  test/check/sqlite.test.ts:N   update users set id = nope',
      '    no such column: nope',
      '',
      '✗ test/check/sqlite.test.ts:N   select active from users',
      '    active is a boolean, which better-sqlite3 gives as a number, but row 3 has true',
      '    write row 3, and those like it, as: { active: 1 }',
      '',
      '3 statements checked, 2 findings',
    ])
  })

  test('applies no pragma and runs no statement', async () => {
    const bytes = () => judge.database && readFileSync(judge.database.url)
    const before = bytes()
    const report = await judge.report(async (mock) => {
      for (const sql of ['pragma user_version = 7', 'delete from users', 'drop table tags'])
        await send(mock, sql)
    })
    expect(report).toBe('1 statement checked, 0 findings; 2 not checked (1 DDL, 1 session setting)')
    expect(await judge.of('select name from tags')).toBe(CLEAN)
    expect(bytes()).toEqual(before)
  })
})
