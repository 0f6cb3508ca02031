// Plain tests. To have PostgreSQL judge them, with no server, run this in their folder:
//   npx ts-sqlmock check --schema migrations -- npx vitest run
import { mockAdapter } from 'ts-sqlmock/prisma'
import { useMock } from 'ts-sqlmock/vitest'
import { expect, test } from 'vitest'
import { PrismaClient } from '../generated/postgresql/client/index.js'
import { busiestAuthors, publish } from './authors.ts'

const mock = useMock({ dialect: 'postgres' })
const prisma = new PrismaClient({ adapter: mockAdapter(mock) })

test("publishes under the author's id", async () => {
  mock
    .expectQuery('FROM authors')
    .withNamedArgs({ email: 'ada@example.com' })
    .willReturnRows([{ id: 'a1', email: 'ada@example.com', token: 't', created_at: new Date(0) }])
  mock
    .expectQuery('INSERT INTO posts')
    .withNamedArgs({ title: 'Notes', author_id: 'a1' })
    .willReturnRows([{ id: 7, title: 'Notes', author_id: 'a1' }])

  expect(await publish(prisma, 'ada@example.com', 'Notes')).toBe(7)
})

test('lists the busiest authors', async () => {
  mock.expectQuery('GROUP BY email').willReturnRows([{ email: 'ada@example.com', posts: 2n }])

  expect(await busiestAuthors(prisma)).toEqual([{ email: 'ada@example.com', posts: 2n }])
})
