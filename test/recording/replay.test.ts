import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { createMock, toCode } from 'ts-sqlmock'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { ORMS } from '../support/orms.ts'
import { paste } from '../support/paste.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'

const ADD_USER = {
  knex: (db, email, name) => db('users').insert({ email, full_name: name }),
  kysely: (db, email, name) => db.insertInto('users').values({ email, full_name: name }).execute(),
  prisma: (db, email, name) => db.user.createMany({ data: { email, name } }),
}

describe.each(EVERY_REAL)('$orm on $dialect', ({ orm, dialect, absent, driverFor }) => {
  describe.skipIf(absent)('a recording', () => {
    const database = useDatabase(dialect)
    const addUser = (app, email, name) => ADD_USER[orm](app.db, email, name)

    /** Records a program, and gives its result, the file's text, and `replay(program)`. */
    async function record(program, options?) {
      await database.seed()
      const recording = scratchFile()
      const run = async (mode, code, more?) => {
        const mock = createMock({ dialect, recording, mode, ...options, ...more })
        const app = ORMS[orm](mock, dialect, {
          real: () => (mode === 'record' ? driverFor(database.url) : expect.unreachable()),
        })
        const result = await code(app).finally(app.close)
        mock.dispose()
        return { result, history: mock.history }
      }
      const { result, history } = await run('record', program)
      return {
        result,
        history,
        text: readFileSync(recording, 'utf8'),
        replay: async (code, more?) => (await run('replay', code, more)).result,
      }
    }

    const both = (app) => app.raiseViews(1).then(() => app.removePost(2))
    const inOne = (app) => app.transaction(both)

    test('has the same bytes for the same run at the same time, and nothing of the DSN', async () => {
      const program = (app) => inOne(app).then(() => app.findPosts(1))
      vi.setSystemTime(Date.now())
      onTestFinished(() => vi.useRealTimers())
      const { text } = await record(program)
      expect((await record(program)).text).toBe(text)
      expect(text).toMatch(/^\{\n {2}"format": 2,/)
      expect(text).not.toContain(database.url)
    })

    test('fails each kind of wrong program, and says how to record again', async () => {
      const { replay } = await record(inOne)
      const wrong = [
        (app) => app.transaction((trx) => trx.findPosts(1)),
        (app) => app.transaction((trx) => trx.raiseViews(2)),
        (app) => app.transaction((trx) => trx.removePost(2).then(() => trx.raiseViews(1))),
        (app) => app.transaction((trx) => Promise.all([trx.removePost(2), trx.raiseViews(1)])),
        (app) => app.transaction((trx) => trx.raiseViews(1)),
        (app) => app.transaction(() => both(app)),
        (app) => app.transaction(both, { isolationLevel: 'serializable' }),
        (app) => inOne(app).then(() => app.removePost(3).catch(() => {})),
        both,
        async () => {},
      ]
      for (const program of wrong)
        await expect(replay(program), String(program)).rejects.toThrow('SQLMOCK_MODE=record')
      expect(await replay(inOne)).toBe(1)
    })

    test('lets calls that overlapped come in another order', async () => {
      const find = (authors) => (app) => Promise.all(authors.map((id) => app.findPosts(id)))
      const { result, replay } = await record(find([1, 2]))
      expect(await replay(find([2, 1]))).toEqual(result.toReversed())
    })

    test('replays concurrent transactions, as does its code', async () => {
      const work = (id, pause) => async (trx) => [
        await trx.raiseViews(id),
        await setTimeout(pause),
        await trx.findPosts(id === 3 ? 2 : 9),
      ]
      const program = (pauses) => (app) =>
        Promise.all([app.transaction(work(1, pauses[0])), app.transaction(work(3, pauses[1]))])
      const { result, history, replay } = await record(program([30, 0]))
      expect(await replay(program([0, 30]))).toEqual(result)

      using mock = createMock({ dialect })
      paste(toCode(history), mock)
      expect(await program([0, 30])(ORMS[orm](mock, dialect))).toEqual(result)
    })

    test('takes any value in a volatile column, holds the code to it, and gives it back', async () => {
      const program =
        (email, again = email) =>
        async (app) => {
          await addUser(app, email, `owner of ${email}`)
          return app.query(`SELECT email, full_name FROM users WHERE email = '${again}'`)
        }
      const { replay } = await record(program(randomUUID()), { volatile: ['email'] })
      const email = randomUUID()
      expect(await replay(program(email))).toEqual([{ email, full_name: `owner of ${email}` }])
      await expect(replay(program(email, randomUUID()))).rejects.toThrow('does not match')
      await expect(replay(program(email), { volatile: [] })).rejects.toThrow('SQLMOCK_MODE=record')
    })

    test('suggests volatile for an id or a time, and for nothing else', async () => {
      const { replay } = await record(async (app) => addUser(app, randomUUID(), 'Cy'))
      await expect(replay(async (app) => addUser(app, randomUUID(), 'Cy'))).rejects.toThrow(
        "volatile: ['email']",
      )
      expect(
        (await rejectionOf(replay(async (app) => addUser(app, randomUUID(), 'Di')))).message,
      ).not.toContain('volatile')
    })

    test('holds no redacted value, not in an error either, and still replays', async () => {
      const secret = `sec'ret"${'long'.repeat(20)}`
      const program = async (app) => {
        await addUser(app, secret, `copy of ${secret}`)
        const errors = [
          await rejectionOf(addUser(app, secret, null)),
          await rejectionOf(app.execute("UPDATE users SET active = NULL, email = 'hunter' WHERE id = 1")),
        ]
        return [
          errors.map(({ code }) => code),
          (await app.query('SELECT email AS login, lower(email) AS plain FROM users ORDER BY id')).length,
        ]
      }
      const { result, text, replay } = await record(program, { redact: ['email'] })
      expect(text).not.toMatch(/longlong|sec\W+ret|hunter|example\.com/)
      expect(await replay(program)).toEqual(result)
      await expect(replay(program, { redact: ['email', 'full_name'] })).rejects.toThrow(
        'without redacting full_name',
      )
    })
  })
})
