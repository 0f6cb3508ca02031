import { integer, pgTable, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/postgres-js'
import postgres4 from 'postgres'
import postgres3 from 'postgres3'
import { mockSql } from 'ts-sqlmock/postgres'
import { describe, expect, onTestFinished, test } from 'vitest'
import { isAvailable } from '../support/databases.ts'
import { CLEAN, useJudge } from './judging.ts'

const AT = new Date(0)
const SCHEMA = `
  CREATE TYPE status AS ENUM ('pending', 'cancelled');
  CREATE TABLE orders (id int, name text, at timestamptz, status status, states status[], data jsonb, place point);
  CREATE SCHEMA tenant;
  CREATE TABLE tenant.notes (body text)`
const POINT = {
  to: 600,
  from: [600],
  serialize: ([x, y]) => `(${x},${y})`,
  parse: (text) => text.match(/\d+/g),
}

/** Each runs on the server first: the check must have a finding just where that fails. */
const STATEMENTS = [
  [(sql) => sql`select nope from orders`],
  [(sql) => sql`update orders set status = ${'canceled'}`],
  [(sql) => sql`update orders set states = ${['pending']}, data = ${['a']}, at = ${0}`],
  [(sql) => sql`update orders set states = ${['canceled']}`],
  [(sql) => sql`update orders set data = ${'plain'}`],
  [(sql) => sql`select 1 from orders where id = ${1n} and at < ${AT}`],
  [(sql) => sql`select 1 from orders where id = ${{ id: 1 }}`],
  [(sql) => sql`select 1 from orders where id = ${AT}`],
  [(sql) => sql`select 1 from orders where at = ${1n}`],
  [(sql) => sql`select 1 from orders where name = ${true}`],
  [(sql) => sql`select 1 from orders where id = any(${[1n, 2n]})`],
  [(sql) => sql`select ${AT} - interval '1 day' as a`],
  [(sql) => sql`select to_jsonb(${sql.json({ a: 1 })}) as a`],
  [(sql) => sql`select 1 from orders where id = ${sql.typed('1', 25)}`],
  [(sql) => sql`update orders set place = ${sql.typed.point([1, 2])}`, { types: { point: POINT } }],
  [(sql) => sql`select body from notes`, { connection: { search_path: 'tenant' } }],
  [(sql) => sql`select body from notes`],
]
const VALUES =
  `1; 1::int8; 1.5; 1.5::float8; true; 'a'::text; now(); current_date; localtime; '1 day'::interval;
  gen_random_uuid(); 'a'::bytea; point(1, 2); 1::oid; 'pending'::status`.split(/;\s+/)

describe.skipIf(!isAvailable('postgres'))('the check of postgres.js', () => {
  const judge = useJudge('postgres', SCHEMA, { isEmbedded: false })

  describe.each([
    { major: 3, postgres: postgres3 },
    { major: 4, postgres: postgres4 },
  ])('$major', ({ major, postgres }) => {
    const real = (options) => {
      const sql = postgres(judge.database.url, { max: 1, ...options })
      onTestFinished(() => sql.end())
      return sql
    }
    const reportOf = (run, rows = [], options = {}) =>
      judge.report((mock) => {
        mock
          .expectQuery(/^select/)
          .maybe()
          .willReturnRows(rows)
        mock.expectExec(/^update/).maybe()
        return run(mockSql(postgres, mock, options))
      })

    test('has a finding for just the statements and arguments that the server refuses', async () => {
      const plain = real()
      const arrays = major === 3 ? [[(sql) => sql`select unnest(${sql.array(['a'])}) as a`]] : []
      const verdicts = new Set()
      for (const [run, options] of [...STATEMENTS, ...arrays]) {
        const due = await run(options ? real(options) : plain).then(
          () => CLEAN,
          () => '1 finding',
        )
        verdicts.add(due)
        expect.soft(await reportOf(run, [], options), String(run)).toContain(due)
      }
      expect(verdicts.size).toBe(2)
    })

    test('passes what the real one gives for each type, and finds another kind', async () => {
      const sql = real()
      for (const value of [...VALUES, ...VALUES.map((item) => `array[${item}]`)]) {
        const run = (on) => on.unsafe(`select ${value} as v`)
        const [row] = await run(sql)
        expect.soft(await reportOf(run, [row]), value).toBe(CLEAN)
        const other = { v: typeof row.v === 'string' ? 1 : 'a' }
        expect.soft(await reportOf(run, [other]), value).toContain('1 finding')
      }
    })

    test('follows types, and judges the rows before transform', async () => {
      const count = (sql) => sql`select count(*) as order_count from orders`
      const options = { types: { bigint: postgres.BigInt, point: POINT }, transform: postgres.camel }
      expect(await reportOf(count, [{ order_count: 3n }], options)).toBe(CLEAN)
      expect(await reportOf(count, [{ order_count: '3' }], options)).toContain(
        'postgres.js gives as a bigint',
      )
      expect(await reportOf(count, [{ order_count: 3n }])).toContain('postgres.js gives as a string')
      expect(await reportOf((sql) => sql`select place from orders`, [{ place: [1, 2] }], options)).toBe(CLEAN)
      expect(await reportOf((sql) => count(sql).values(), [{ order_count: 3 }])).toContain('1 finding')
      expect(await reportOf((sql) => count(sql).raw(), [{ order_count: 3 }])).toBe(CLEAN)
    })

    test("follows Drizzle's parsers", async () => {
      const orders = pgTable('orders', { id: integer('id'), at: timestamp('at', { withTimezone: true }) })
      const typed = (sql) => drizzle(sql).select().from(orders)
      const raw = (sql) => drizzle(sql).execute('select at from orders')
      expect(await reportOf(typed, [{ id: 1, at: AT }])).toBe(CLEAN)
      expect(await reportOf(typed, [{ id: 'one', at: AT }])).toContain('1 finding')
      expect(await reportOf(raw, [{ at: '1970-01-01 00:00:00+00' }])).toBe(CLEAN)
      expect(await reportOf(raw, [{ at: AT }])).toContain('postgres.js gives as a string')
    })
  })
})
