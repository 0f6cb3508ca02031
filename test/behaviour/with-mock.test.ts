import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { createMock, UnmetExpectationsError, withMock } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { describe, expect, onTestFinished, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { EVERY_ORM, ORMS } from '../support/orms.ts'

const dsn = 'postgres://localhost/with-mock'
const IDS = [1, 2, 3, 4, 5]
const turn = () => new Promise(setImmediate)
const sendByDsn = (sql) => openConnection(dsn).send({ sql })

describe.each(EVERY_ORM)('$orm on $dialect', ({ dialect, open }) => {
  test('concurrent tests on one client each get their own mock', async () => {
    const app = open('shared', { dialect })
    const run = (id) =>
      withMock({ dsn: 'shared', dialect }, (mock) => {
        mock.expectTransaction(() => {
          mock
            .expectQuery('FROM posts')
            .withNamedArgs({ author_id: id })
            .willDelayFor(5 - id)
            .willReturnRows([{ id, title: 'A' }])
        })
        return app.transaction((trx) => trx.findPosts(id))
      })
    expect(await Promise.all(IDS.map(run))).toEqual(IDS.map((id) => [{ id, title: 'A' }]))
  })
})

test("Prisma does not merge one test's findUnique with another's", async () => {
  const { db } = ORMS.prisma(dsn, 'postgres')
  const run = (id) =>
    withMock({ dsn }, async (mock) => {
      mock.expectQuery('FROM users').times(3).withNamedArgs({ id }).willReturnRows([{ id }])
      for (let time = 0; time < 3; time++)
        expect(await db.user.findUnique({ where: { id }, select: { id: true } })).toEqual({ id })
    })
  await Promise.all(IDS.map(run))
})

test.each([
  ['fetch', (url) => fetch(url, { method: 'POST', body: 'x' }).then((response) => response.text())],
  [
    'http',
    (url) =>
      once(get(url), 'response').then(([response]) => response.reduce((text, part) => text + part, '')),
  ],
])('a request sent with %s is served with the mock of its test', async (_, request) => {
  const server = createServer((incoming, response) => {
    incoming.resume().on('end', () =>
      sendByDsn('SELECT id FROM t')
        .then(({ rows }) => rows[0].id, String)
        .then((body) => response.end(String(body))),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/`
  const run = (id) =>
    withMock({ dsn }, async (mock) => {
      mock.expectQuery('FROM t').times(2).willReturnRows([{ id }])
      return [await request(url), await request(url)]
    })
  expect(await Promise.all(IDS.map(run))).toEqual(IDS.map((id) => [`${id}`, `${id}`]))
})

test('it verifies, a caught refusal too', async () => {
  await expect(withMock({}, (mock) => void mock.expectBegin())).rejects.toThrow(UnmetExpectationsError)
  await expect(withMock({ dsn }, () => sendByDsn('DROP TABLE t').catch(() => {}))).rejects.toThrow(
    'DROP TABLE t',
  )
})

test("the test's own error comes out, with the refusal that it hides", async () => {
  const own = new Error('status 500')
  const error = await rejectionOf(
    withMock({ dsn }, () => sendByDsn('DROP TABLE t').catch(() => Promise.reject(own))),
  )
  expect(error).toBe(own)
  expect(error.message).toMatch(/^status 500\n\nThe likely cause[\s\S]*DROP TABLE t/)
  expect((await rejectionOf(withMock({ dsn }, () => sendByDsn('DROP TABLE t')))).message).not.toContain(
    'likely cause',
  )
})

test('it goes before createMock, and a late call lands in no other mock', async () => {
  const outer = createMock({ dsn })
  let late: Promise<Error>
  await withMock({ dsn }, async (mock) => {
    mock.expectExec('DELETE FROM t').anyTimes()
    await sendByDsn('DELETE FROM t')
    late = rejectionOf(turn().then(() => sendByDsn('DELETE FROM t')))
  })
  await withMock({ dsn }, async () =>
    expect((await late).message).toContain('after its withMock() had ended'),
  )
  expect(outer.history).toEqual([])
  outer.dispose()
})

test('a call that has lost its context fails, and the test is told why', async () => {
  const fromOutside = rejectionOf(turn().then(() => sendByDsn('DELETE FROM t')))
  const run = withMock({ dsn }, (mock) => {
    mock.expectExec('DELETE FROM t')
    return fromOutside
  })
  await expect(run).rejects.toThrow('came from outside every withMock()')
})

test('a loop of calls does not starve the timer that stops it', () =>
  withMock({ dsn }, async (mock) => {
    mock.expectExec('DELETE FROM t').anyTimes()
    let isStopped = false
    setTimeout(() => {
      isStopped = true
    })
    while (!isStopped && mock.history.length < 100_000) await sendByDsn('DELETE FROM t')
    expect(isStopped).toBe(true)
  }))
