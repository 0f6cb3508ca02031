import { EventEmitter } from 'node:events'
import Module from 'node:module'
import { Socket } from 'node:net'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import Database from 'better-sqlite3'
import mysql from 'mysql2'
import pg from 'pg'
import pgPromise from 'pg-promise'
import { createMock } from 'ts-sqlmock'
import { intercept as interceptSqlite } from 'ts-sqlmock/better-sqlite3'
import { intercept as interceptMysql } from 'ts-sqlmock/mysql2'
import { intercept as interceptPg } from 'ts-sqlmock/pg'
import { intercept as interceptPrisma } from 'ts-sqlmock/prisma'
import { describe, expect, test } from 'vitest'
import { forbidSockets } from '../support/sockets.ts'

// The other drivers, the runners and the ways to load a copy are in packed/copies.test.ts.
describe("pg-promise's own pg", () => {
  forbidSockets()
  const dsn = 'postgres://db.invalid/shop'
  const pgp = pgPromise({ noWarnings: true })
  const expectDelete = (mock, rowsAffected) =>
    mock.expectExec('DELETE FROM t').willReturnResult({ rowsAffected })
  const deleted = async (pool) => (await pool.query('DELETE FROM t')).rowCount

  test('is answered by the mock', async () => {
    expect(pgp.pg.Client).not.toBe(pg.Client)
    using _ = interceptPg(pg)
    using mock = createMock({ dsn })
    expectDelete(mock, 2)
    expect((await pgp(dsn).result('DELETE FROM t')).rowCount).toBe(2)
  })

  test("can be given a mock of its own, and then falls back to the other's", async () => {
    using first = createMock()
    using second = createMock()
    using _ = interceptPg(pg, first)
    const own = interceptPg(pgp.pg, second)
    expectDelete(first, 1).times(2)
    expectDelete(second, 2)
    const pools = [new pg.Pool(), new pgp.pg.Pool()]
    expect(await Promise.all(pools.map(deleted))).toEqual([1, 2])
    own.restore()
    expect(await deleted(pools[1])).toBe(1)
  })
})

test.each(['forwards', 'backwards'])("restoring %s leaves Node's own functions as they were", (order) => {
  const state = () => [
    Module.prototype.load,
    process.dlopen,
    EventEmitter.init,
    EventEmitter.prototype.on,
    Socket.prototype.connect,
  ]
  const before = state()
  const interceptions = [
    interceptPg(pg),
    interceptMysql(mysql),
    interceptSqlite(Database),
    interceptPrisma(PrismaBetterSqlite3),
  ]
  expect(state().filter((each) => before.includes(each))).toEqual([])
  for (const { restore } of order === 'forwards' ? interceptions : interceptions.reverse()) restore()
  expect(state()).toEqual(before)
})

test("the watch for copies runs no getter of the application's emitters", () => {
  class Search extends EventEmitter {
    #text = 'shoes'
    get query() {
      return this.#text
    }
  }
  using _ = interceptPrisma(PrismaBetterSqlite3)
  expect(new Search().on('error', () => {}).query).toBe('shoes')
})
