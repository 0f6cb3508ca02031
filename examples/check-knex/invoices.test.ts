// Plain tests. `npx vitest run` in their folder also has PostgreSQL judge them, with no server: see check.mjs.
import knex from 'knex'
import { mockClient } from 'ts-sqlmock/knex'
import { useMock } from 'ts-sqlmock/vitest'
import { expect, test } from 'vitest'
import { markPaid, outstanding } from './invoices.ts'

const mock = useMock({ dialect: 'postgres' })
const db = knex({ client: mockClient(mock) })

test('marks an open invoice as paid', async () => {
  mock
    .expectExec('UPDATE invoices SET status = ?, paid_at = ? WHERE id = ? AND status = ?;')
    .withArgs('paid', expect.any(Date), 4, 'open')
    .willReturnResult({ rowsAffected: 1 })

  expect(await markPaid(db, 4)).toBe(true)
})

test('sums what a customer owes', async () => {
  // pg gives both of these as strings, and the check would find a number.
  mock
    .expectQuery(`
      SELECT count(*) AS invoices, sum(total) AS total
      FROM invoices
      WHERE customer_id = ? AND status = ?
      LIMIT ?;
    `)
    .withNamedArgs({ customer_id: 9, status: 'open' })
    .willReturnRows([{ invoices: '2', total: '59.90' }])

  expect(await outstanding(db, 9)).toEqual({ invoices: 2, total: 59.9 })
})
