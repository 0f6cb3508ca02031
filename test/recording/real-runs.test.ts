import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { createMock, toCode } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { outcomeOf, seen } from '../conformance/seen.ts'
import { recordOnAnswers, replayOnAnswers } from '../support/answering.ts'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { ORMS } from '../support/orms.ts'
import { paste } from '../support/paste.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'

const SLEEP = { postgres: 'SELECT 1 AS n FROM pg_sleep(0.1)', mysql: 'SELECT sleep(0.1) AS n' }
const FAILING = [
  "INSERT INTO users (email) VALUES ('ada@example.com')",
  'INSERT INTO users (email) VALUES (NULL)',
  "INSERT INTO posts (title, author_id) VALUES ('a', 99)",
  'UPDATE posts SET views = -1',
  'UPDATE posts SET nothing = 1',
  'DELETE FROM nowhere',
  'UPDATE posts SET id = title',
]
const orGiveUp = (promise, ms) => Promise.race([promise, setTimeout(ms, 'gave up')])

describe.each(EVERY_REAL)('$orm on $dialect', ({ orm, dialect, absent, driverFor }) => {
  describe.skipIf(absent)('replays', () => {
    const database = useDatabase(dialect)

    async function run(options, program) {
      const mock = createMock({ dialect, ...options })
      const real = options.mode === 'record' ? () => driverFor(database.url) : undefined
      if (real) await database.seed()
      const app = ORMS[orm](mock, dialect, { real })
      const result = await program(app).finally(app.close)
      mock.dispose()
      return { result, mock }
    }

    /** The program's result, which must be the same in replay. */
    async function recordAndReplay(program, recording = scratchFile()) {
      const { result } = await run({ recording, mode: 'record' }, program)
      expect((await run({ recording, mode: 'replay' }, program)).result).toStrictEqual(result)
      return result
    }

    test.runIf(dialect === 'postgres' && orm !== 'prisma')("each of pg's values", async () => {
      const [row] = await recordAndReplay((app) =>
        app.query(`SELECT interval '1 year 2 days 00:00:03.5' AS span, interval '0' AS none, ARRAY[interval '-1 hour'] AS spans,
          point(1, 2) AS p, circle(point(1, 2), 3) AS c, ARRAY[point(1, 2)] AS ps, 'infinity'::timestamp AS never,
          int4range(1, 3) AS r, '{"b": 1, "a": 2}'::json AS j, ARRAY['a'::bytea] AS bs, 'NaN'::float AS nan`),
      )
      expect(row.span.toISOString()).toBe('P1Y0M2DT0H0M3.5S')
    })

    test.runIf(dialect === 'postgres' && orm === 'knex')('an interval that is sent back', async () => {
      const rows = await recordAndReplay(async ({ db, query }) => {
        const [{ span }] = await query("SELECT interval '2 days' AS span")
        return (await db.raw('SELECT (?::interval * 2)::text AS twice', [span])).rows
      })
      expect(rows).toEqual([{ twice: '4 days' }])
    })

    test.runIf(dialect === 'mysql' && orm !== 'prisma')("each of mysql2's values", async () => {
      const [row] = await recordAndReplay((app) =>
        app.query(
          "SELECT point(1, 2) AS p, linestring(point(1, 2), point(3, 4)) AS l, b'101' AS bits, time('1:02') AS t",
        ),
      )
      expect(row.p).toEqual({ x: 1, y: 2 })
    })

    test.runIf(dialect === 'sqlite' && orm === 'knex')(
      'a table that Knex rebuilds under a random name',
      async () => {
        const columns = await recordAndReplay(async ({ db }) => {
          await db.schema.createTable('extra', (table) => ['a', 'b', 'c'].map((name) => table.text(name)))
          await db.schema.alterTable('extra', (table) => table.dropColumn('a'))
          await db.schema.alterTable('extra', (table) => table.dropNullable('b'))
          return Object.keys(await db('extra').columnInfo())
        })
        expect(columns).toEqual(['b', 'c'])
      },
    )

    test('a run that leaves the file as it is when it is recorded again', async () => {
      const options = { recording: scratchFile(), mode: 'record' }
      const program = async (app) => {
        await app.execute('CREATE TABLE extra (a int)')
        await app.transaction((trx) => trx.query('SELECT a FROM extra'))
        await rejectionOf(app.addPost('x', 99))
      }
      await run(options, program)
      const text = readFileSync(options.recording, 'utf8')
      await run(options, program)
      expect(readFileSync(options.recording, 'utf8')).toBe(text)
    })

    test('as code, each error with its consequences', async () => {
      const program = async (app) => {
        const steps = []
        for (const text of FAILING) {
          const attempt = async (trx) => {
            steps.push(await outcomeOf(() => trx.execute(text)), await outcomeOf(() => trx.raiseViews(1)))
          }
          steps.push(await outcomeOf(() => app.transaction(attempt)))
        }
        return seen(steps, database, true)
      }
      const { result, mock: recorder } = await run({ recording: scratchFile(), mode: 'record' }, program)
      const code = toCode(recorder.history)
      expect(code).toContain('.willReturnError(dbError.other({ code: ')
      expect(code).not.toContain('new Error')

      using mock = createMock({ dialect })
      paste(code, mock)
      expect(await program(ORMS[orm](mock, dialect))).toEqual(result)
    })

    describe.skipIf(dialect === 'sqlite')('a call that the code gave up on', () => {
      const andGoOn = (giveUp) => async (app) => [
        await app.findPosts(2),
        await giveUp(app).catch((error) => error.code ?? error.name),
        await app.raiseViews(1),
      ]
      const outcome = async (giveUp) => (await recordAndReplay(andGoOn(giveUp)))[1]

      test('by a race with a timer', async () => {
        expect(await outcome((app) => orGiveUp(app.query(SLEEP[dialect]), 30))).toBe('gave up')
      })

      test.runIf(orm === 'knex').for([false, true])('by timeout(), with cancel: %s', async (cancel) => {
        const slow = (db) => db.raw(SLEEP[dialect]).timeout(30, { cancel }).then()
        expect(await outcome(({ db }) => slow(db))).toBe('KnexTimeoutError')
        expect(await outcome(({ db }) => db.transaction(slow))).toBe('KnexTimeoutError')
      })

      test.runIf(orm === 'prisma')("by its transaction's timeout", async () => {
        const slow = ({ db }) =>
          db.$transaction((trx) => trx.$queryRawUnsafe(SLEEP[dialect]), { timeout: 60 })
        expect(await outcome(slow)).toBe('P2028')
      })
    })
  })
})

test('a call that was given up and never ended is recorded, and has no answer for code that waits', async () => {
  const file = scratchFile()
  const slow = (query) => query`select slow()`
  const impatient = (query) => orGiveUp(slow(query), 20)
  await recordOnAnswers(file, impatient, () => new Promise(() => {}))
  expect(await replayOnAnswers(file, impatient)).toBe('gave up')
  await expect(replayOnAnswers(file, slow)).rejects.toThrow('the code gave up on it')
})

test('a slow call that the code waited for is not slow in replay', async () => {
  const file = scratchFile()
  const program = (query) => orGiveUp(query`select slow()`, 5000)
  const slowly = async () => {
    for (const _ of [1, 2, 3]) await new Promise(setImmediate)
    return setTimeout(30, [{ n: 1 }])
  }
  await recordOnAnswers(file, program, slowly)
  expect(readFileSync(file, 'utf8')).not.toContain('heldMs')
})
