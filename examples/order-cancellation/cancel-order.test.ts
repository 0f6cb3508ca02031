import knex from 'knex'
import { dbError } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { useMock } from 'ts-sqlmock/vitest'
import { expect, test } from 'vitest'
import { cancelOrder } from './cancel-order.ts'

const mock = useMock({ dialect: 'postgres' })
const db = knex({ client: mockClient(mock) })

const expectLock = (status) =>
  mock
    .expectQuery(`
      SELECT orders.status, orders.value, orders.fee, users.id AS buyer_id
      FROM orders
      INNER JOIN users ON users.id = orders.buyer_id
      WHERE orders.id = ?
      LIMIT ?
      FOR UPDATE;
    `)
    .withNamedArgs({ 'orders.id': 1 })
    .willReturnRows([{ status, value: 2575, fee: 325, buyer_id: 9 }])

test('refunds the value and the fee, and marks the order cancelled', async () => {
  mock.expectTransaction(() => {
    expectLock('pending')
    mock
      .expectExec('UPDATE users SET balance = balance + ? WHERE id = ?;')
      .withNamedArgs({ balance: 2900, id: 9 })
    mock
      .expectExec('UPDATE orders SET status = ?, updated_at = ? WHERE id = ?;')
      .withNamedArgs({ id: 1, status: 'cancelled', updated_at: expect.any(Date) })
  })

  await cancelOrder(db, 1)
})

test('refuses an order that is not pending', async () => {
  mock.expectTransaction(() => expectLock('shipped'), { end: 'rollback' })

  await expect(cancelOrder(db, 1)).rejects.toThrow('Order 1 is shipped')
})

test('rolls the refund back when the order cannot be marked', async () => {
  mock.expectBegin()
  expectLock('pending')
  // Short patterns are enough here: the first test pins the SQL, and this one is about the error.
  mock.expectExec('UPDATE users')
  mock.expectExec('UPDATE orders').willReturnError(dbError.deadlock())
  mock.expectRollback()

  await expect(cancelOrder(db, 1)).rejects.toMatchObject({ code: '40P01' })
})
