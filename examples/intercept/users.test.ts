import pg from 'pg'
import { intercept } from 'ts-sqlmock/pg'
import { useMock } from 'ts-sqlmock/vitest'
import { afterAll, expect, test } from 'vitest'

process.env.DATABASE_URL = 'postgres://app@db.example/shop'
const { emailOf, close } = await import('./users.ts')

const interception = intercept(pg)
const mock = useMock({ dsn: process.env.DATABASE_URL })

afterAll(async () => {
  await close()
  interception.restore()
})

test("finds a user's email", async () => {
  mock
    .expectQuery('SELECT email FROM users WHERE id = ? LIMIT ?;')
    .withNamedArgs({ id: 1 })
    .willReturnRows([{ email: 'ada@example.com' }])

  expect(await emailOf(1)).toBe('ada@example.com')
})

test('finds none for an unknown user', async () => {
  mock.expectQuery('FROM users').willReturnRows([])

  expect(await emailOf(2)).toBeUndefined()
})
