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
    .expectQuery(
      'SELECT id, email, token, created_at FROM authors WHERE (email = ? AND 1=1) LIMIT ? OFFSET ?;',
    )
    .withNamedArgs({ email: 'ada@example.com' })
    .willReturnRows([{ id: 'a1', email: 'ada@example.com', token: 't', created_at: new Date(0) }])
  mock
    .expectQuery('INSERT INTO posts (title, author_id) VALUES (?, ?) RETURNING id, title, author_id;')
    .withNamedArgs({ title: 'Notes', author_id: 'a1' })
    .willReturnRows([{ id: 7, title: 'Notes', author_id: 'a1' }])

  expect(await publish(prisma, 'ada@example.com', 'Notes')).toBe(7)
})

test('lists the busiest authors', async () => {
  mock
    .expectQuery(`
      SELECT email, count(*) AS posts FROM authors JOIN posts ON author_id = authors.id
      GROUP BY email ORDER BY posts DESC LIMIT 3;
    `)
    .willReturnRows([{ email: 'ada@example.com', posts: 2n }])

  expect(await busiestAuthors(prisma)).toEqual([{ email: 'ada@example.com', posts: 2n }])
})
