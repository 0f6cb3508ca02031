import { setTimeout } from 'node:timers/promises'
import { PostgresDialect } from 'kysely'
import pg from 'pg'
import Cursor from 'pg-cursor'
import { createMock, SqlMockError } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { describe, expect, test } from 'vitest'
import { APPS, ORMS } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'
import { CASES } from './fronts-cases.ts'

const HANG_MS = 100

function answerFor({ answer }, orm, dialect) {
  return answer[[`${orm} ${dialect}`, orm, dialect].find((key) => key in answer)]
}

/** The server's code, or else the error's class, or else its message without Knex's SQL. */
function brief(error) {
  const code = error.meta?.driverAdapterError?.cause.originalCode ?? error.code
  return code ?? (error.name === 'Error' ? error.message.split(' - ').at(-1) : error.name)
}

function knexConfig(usual, { connection, pool, ...more } = {}) {
  const given =
    connection && (usual.client === 'pg' ? { connectionString: usual.connection } : { uri: usual.connection })
  return {
    ...usual,
    ...more,
    ...(pool && { pool }),
    ...(connection && { connection: { ...given, ...connection } }),
  }
}

describe.each(EVERY_REAL)('$orm on $dialect', ({ orm, dialect, absent, driverFor }) => {
  const cases = CASES.map((each) => ({ ...each, answer: answerFor(each, orm, dialect) })).filter(
    ({ answer }) => answer !== undefined,
  )
  const outcomeOf = async ({ run, warmsUp }, app, orHang) => {
    if (warmsUp) await app.query('SELECT 1')
    try {
      return await run({ app, orm, dialect, orHang })
    } catch (error) {
      return brief(error)
    }
  }

  describe('on the mock', () => {
    const orHang = (promise) =>
      promise.catch((error) => {
        if (error instanceof SqlMockError && error.message.includes('would hang')) return 'hangs'
        throw error
      })

    test.each(cases)('$name', async (each) => {
      const mock = createMock({ dialect, ordered: false, monitorTransactions: false, stallMs: 80 })
      each.declare?.(mock, dialect)
      // The mock's own answer to each statement is success.
      mock.expectQuery('FROM posts').willReturnRows([]).anyTimes()
      mock.expectExec(/./).willReturnResult({ rowsAffected: 1 }).anyTimes()
      const place = dialect === 'sqlite' ? 'unused.db' : `${dialect}://db.invalid/shop`
      const app =
        orm === 'knex'
          ? APPS.knex({ ...knexConfig(driverFor(place), each.config), client: mockClient(mock) })
          : ORMS[orm](mock, dialect)
      expect(await outcomeOf(each, app, orHang)).toEqual(each.answer)
    })
  })

  describe.skipIf(absent)('for real', () => {
    const database = useDatabase(dialect)
    const open = ({ config }) => {
      if (orm === 'knex') return knexConfig(driverFor(database.url), config)
      if (orm !== 'kysely' || dialect !== 'postgres') return driverFor(database.url)
      return new PostgresDialect({ pool: new pg.Pool({ connectionString: database.url }), cursor: Cursor })
    }

    // A busy machine can take longer than one of the short timeouts just to connect.
    test.each(cases)('$name', { retry: 2 }, async (each) => {
      await database.seed()
      const app = APPS[orm](open(each), dialect)
      const mayHang = /hangs|lost/.test(JSON.stringify(each.answer))
      const orHang = (promise) => (mayHang ? Promise.race([promise, setTimeout(HANG_MS, 'hangs')]) : promise)
      try {
        expect(await outcomeOf(each, app, orHang)).toEqual(each.answer)
      } finally {
        await app.close().catch(() => {})
      }
    })
  })
})
