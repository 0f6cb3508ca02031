import Database from 'better-sqlite3'
import mysql from 'mysql2'
import pg from 'pg'
import { createMock } from 'ts-sqlmock'
import * as sqliteStandIn from 'ts-sqlmock/better-sqlite3'
import * as mysqlStandIn from 'ts-sqlmock/mysql2'
import * as pgStandIn from 'ts-sqlmock/pg'
import { describe, expect, test } from 'vitest'
import { isAvailable } from '../support/databases.ts'
import { useDatabase } from '../support/real-orms.ts'
import { outcomeOf, seen } from './seen.ts'
import { MYSQL, PG, SQLITE } from './stand-in-scenarios.ts'

const DRIVERS = [
  {
    dialect: 'postgres',
    scenarios: PG,
    open: (connectionString) => new pg.Pool({ connectionString }),
    close: (pool) => pool.end().catch(() => {}),
    standIn: pgStandIn.mockPool,
    intercept: (mock) => pgStandIn.intercept(pg, mock),
  },
  {
    dialect: 'mysql',
    scenarios: MYSQL,
    open: (url) => mysql.createPool(url),
    close: (pool) => pool.promise().end(),
    standIn: mysqlStandIn.mockPool,
    intercept: (mock) => mysqlStandIn.intercept(mysql, mock),
  },
  {
    dialect: 'sqlite',
    scenarios: SQLITE,
    open: (path) => new Database(path),
    close: (db) => db.close(),
    standIn: sqliteStandIn.mockDatabase,
    intercept: (mock) => sqliteStandIn.intercept(Database, mock),
  },
]

describe.each(DRIVERS)(
  'the stand-in for $dialect',
  ({ dialect, scenarios, open, close, standIn, intercept }) => {
    describe.skipIf(!isAvailable(dialect))('does what the real driver does', () => {
      const database = useDatabase(dialect)
      const play = async (run, driver) =>
        seen(await outcomeOf(() => run(driver)).finally(() => close(driver)), database)

      test.for(Object.entries(scenarios))('%s', async ([, [run, declare]]) => {
        await database.seed()
        const truth = await play(run, open(database.url))

        const mock = createMock({ dialect })
        declare(mock)
        expect(await play(run, standIn(mock)), 'given').toEqual(truth)
        mock.expectationsWereMet()

        declare(mock)
        using _ = intercept(mock)
        expect(await play(run, open(database.url)), 'intercepted').toEqual(truth)
        mock.expectationsWereMet()
      })
    })
  },
)
