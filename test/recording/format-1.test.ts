import { createMock } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { ORMS } from '../support/orms.ts'
import { EVERY_REAL } from '../support/real-orms.ts'

// Every later version must replay the files in recordings/format-1. Never record them again.

describe.each(EVERY_REAL)('a format 1 file of $orm on $dialect', ({ orm, dialect }) => {
  test('replays', async () => {
    const recording = new URL(`recordings/format-1/${orm}-${dialect}.json`, import.meta.url)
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
})
