// Plain tests. `npx vitest run` in their folder also has PostgreSQL judge them, with no server: see check.mjs.
import knex from 'knex'
import { mockClient } from 'ts-sqlmock/knex'
import { useMock } from 'ts-sqlmock/vitest'
import { expect, test } from 'vitest'
import { markPaid, outstanding } from './invoices.ts'

const mock = useMock({ dialect: 'postgres' })
const db = knex({ client: mockClient(mock) })

test('marks an open invoice as paid', async () => {
  mock.expectExec('UPDATE invoices').withNamedArgs({ id: 4 }).willReturnResult({ rowsAffected: 1 })

  expect(await markPaid(db, 4)).toBe(true)
})

test('sums what a customer owes', async () => {
  // pg gives both of these as strings, and the check would find a number.
  mock.expectQuery('FROM invoices').willReturnRows([{ invoices: '2', total: '59.90' }])

  expect(await outstanding(db, 9)).toEqual({ invoices: 2, total: 59.9 })
})
