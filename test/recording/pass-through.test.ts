import { createMock, dbError } from 'ts-sqlmock'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { complaintOf, rejectionOf } from '../support/failures.ts'
import { ORMS } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'

const CONNECTIONS = {
  postgres: (name) => `SELECT 1 FROM pg_stat_activity WHERE datname = '${name}' AND pid <> pg_backend_pid()`,
  mysql: (name) =>
    `SELECT 1 FROM information_schema.processlist WHERE db = '${name}' AND id <> connection_id()`,
}

describe.each(EVERY_REAL)('$orm on $dialect', ({ orm, dialect, absent, driverFor }) => {
  describe.skipIf(absent)('passing through', () => {
    const database = useDatabase(dialect)
    const ids = async () => (await database.run('SELECT id FROM posts ORDER BY id')).map(({ id }) => id)
    const setUp = async (options?, url = database.url) => {
      await database.seed()
      const mock = createMock({ dialect, ...options })
      const real = vi.fn(() => driverFor(url))
      const app = ORMS[orm](mock, dialect, { real })
      onTestFinished(app.close)
      return { mock, app, real }
    }

    test('an answer overrides the database, which is opened only for a call with none', async () => {
      const { mock, app, real } = await setUp()
      mock.expectQuery('FROM posts').willReturnRows([])
      mock.expectQuery('FROM posts')
      expect(await app.findPosts(2)).toEqual([])
      expect(real).not.toHaveBeenCalled()
      expect(await app.findPosts(2)).toEqual([{ id: 3, title: 'Three' }])
    })

    test('a call that matches nothing reaches the database only with allowUnexpected', async () => {
      await rejectionOf((await setUp()).app.removePost(1))
      expect(await ids()).toEqual([1, 2, 3])
      await (await setUp({ allowUnexpected: true })).app.removePost(1)
      expect(await ids()).toEqual([2, 3])
    })

    test.each([
      ['a statement', (mock) => mock.expectExec('UPDATE posts').willReturnError(dbError.deadlock())],
      ['the connection', (mock) => mock.expectExec('UPDATE posts').willReturnError(dbError.connectionLost())],
      ['the commit', (mock) => mock.expectCommit().willReturnError(new Error('no'))],
    ])('a failure of %s leaves nothing committed', async (_, declare) => {
      const { mock, app } = await setUp({ allowUnexpected: true })
      declare(mock)
      await rejectionOf(app.transaction((trx) => trx.removePost(1).then(() => trx.raiseViews(2))))
      await app.removePost(3)
      expect(await ids()).toEqual([1, 2])
      mock.expectationsWereMet()
    })

    test.skipIf(orm === 'prisma')('a stream stays on the connection of its transaction', async () => {
      const { app } = await setUp({ allowUnexpected: true })
      const streamed = await app.transaction(async ({ db, removePost }) => {
        await removePost(1)
        const found = []
        for await (const { id } of (orm === 'knex' ? db('posts') : db.selectFrom('posts'))
          .select('id')
          .orderBy('id')
          .stream(1))
          found.push(id)
        return found
      })
      expect(streamed).toEqual([2, 3])
    })

    test.skipIf(dialect === 'sqlite')('closing the client closes the real one', async () => {
      const { app } = await setUp({ allowUnexpected: true })
      const count = async () => (await database.run(CONNECTIONS[dialect](database.name))).length
      await app.findPosts(1)
      expect(await count()).toBeGreaterThan(0)
      await app.close()
      await expect.poll(count, { timeout: 10_000 }).toBe(0)
    })

    // Prisma's MariaDB adapter would retry for ten seconds.
    test.skipIf(orm === 'prisma' && dialect === 'mysql')(
      'a database that is not there fails the test, even if the code catches that',
      async () => {
        const { mock, app } = await setUp(
          { allowUnexpected: true },
          `${database.url}_absent${dialect === 'sqlite' ? '/a.db' : ''}`,
        )
        await rejectionOf(app.findPosts(1))
        expect(complaintOf(mock)).toContain('The real database could not be reached')
      },
    )
  })
})
