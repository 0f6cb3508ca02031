import { randomUUID } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { createMock } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile, sortKeys } from '../support/files.ts'
import { ORMS } from '../support/orms.ts'
import { EVERY_REAL } from '../support/real-orms.ts'

// Every later version must replay the files in recordings/format-1. Never record them again.

const ADD_USER = {
  knex: (db, email, name, at) => db('users').insert({ email, full_name: name, seen_at: at }),
  kysely: (db, email, name, at) =>
    db.insertInto('users').values({ email, full_name: name, seen_at: at }).execute(),
  prisma: (db, email, name, seenAt) => db.user.createMany({ data: { email, name, seenAt } }),
}

describe.each(EVERY_REAL)('a format 1 file of $orm on $dialect', ({ orm, dialect }) => {
  test.each(['as it is', 'with its keys sorted'])('replays %s', async (form) => {
    const fixture = new URL(`recordings/format-1/${orm}-${dialect}.json`, import.meta.url)
    const recording = form === 'as it is' ? fixture : scratchFile()
    if (recording !== fixture) writeFileSync(recording, sortKeys(readFileSync(fixture, 'utf8')))
    using mock = createMock({ dialect, recording, mode: 'replay' })
    const app = ORMS[orm](mock, dialect)
    const bytes = dialect === 'postgres' ? "'ab'" : "x'6162'"

    await app.transaction(
      async (trx) => {
        await trx.execute(`UPDATE users SET visits = 7, avatar = ${bytes}, email = 'new' WHERE id = 1`)
        const failed = await rejectionOf(
          trx.transaction((inner) => inner.execute("UPDATE users SET email = 'new'")),
        )
        expect(failed.message).toMatch(/unique|duplicate/i)
      },
      { isolationLevel: 'serializable' },
    )
    const [[user], [post]] = await Promise.all([
      app.query('SELECT visits, avatar, balance FROM users WHERE id = 1'),
      app.query('SELECT title FROM posts WHERE id = 3'),
    ])
    expect([Number(user.visits), String(Buffer.from(user.avatar)), user.balance, post]).toEqual([
      7,
      'ab',
      null,
      { title: 'Three' },
    ])
    await app.close()
  })

  function open(name, options) {
    const recording = new URL(`recordings/format-1/${orm}-${dialect}-${name}.json`, import.meta.url)
    const mock = createMock({ dialect, recording, mode: 'replay', ...options })
    const app = ORMS[orm](mock, dialect)
    const time = (date) => (dialect === 'sqlite' && orm !== 'prisma' ? date.toISOString() : date)
    const addUser = async (email, fullName) => ADD_USER[orm](app.db, email, fullName, time(new Date()))
    return { mock, app, addUser }
  }

  test('replays with volatile values', async () => {
    const { mock, app, addUser } = open('volatile', { volatile: ['email', 'seenAt'] })
    const email = randomUUID()

    await addUser(email, `owner of ${email}`)
    const [user] = await app.query(`SELECT email, full_name, seen_at FROM users WHERE email = '${email}'`)

    expect(user).toMatchObject({ email, full_name: `owner of ${email}` })
    expect(Math.abs(new Date(user.seen_at) - Date.now())).toBeLessThan(60_000)
    await app.close()
    mock.dispose()
  })

  test('replays with redacted values', async () => {
    const { mock, app, addUser } = open('redacted', { volatile: ['seenAt'], redact: ['email'] })
    const email = `${randomUUID()}@example.com`

    await addUser(email, `copy of ${email}`)
    expect((await rejectionOf(addUser(email, null))).message).toMatch(/unique|duplicate/i)
    const users = await app.query('SELECT email AS login, full_name FROM users ORDER BY id')

    expect(users).toEqual([
      { login: '[redacted 2]', full_name: 'Ada' },
      { login: '[redacted 3]', full_name: null },
      { login: email, full_name: `copy of ${email}` },
    ])
    await app.close()
    mock.dispose()
  })
})

test('a format 1 file has no time, and is refused once it has changed', () => {
  const fixture = new URL('recordings/format-1/knex-postgres.json', import.meta.url)
  expect(createMock({ recording: fixture, mode: 'replay' }).recordedAt).toBeUndefined()
  const recording = scratchFile()
  writeFileSync(recording, readFileSync(fixture, 'utf8').replace('Three', 'Four'))
  expect(() => createMock({ recording })).toThrow('it has changed')
})
