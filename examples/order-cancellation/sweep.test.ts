import knex from 'knex'
import { sweepFaults } from 'ts-sqlmock'
import { mockClient } from 'ts-sqlmock/knex'
import { expect, test } from 'vitest'
import { cancelOrder } from './cancel-order.ts'

const scenario = (cancel) => async (mock) => {
  mock.expectTransaction(() => {
    mock
      .expectQuery('FROM orders')
      .willReturnRows([{ status: 'pending', value: 2575, fee: 325, buyer_id: 9 }])
    mock.expectExec('UPDATE users')
    mock.expectExec('UPDATE orders')
  })
  await cancel(knex({ client: mockClient(mock) }), 1)
}

test('the cancellation copes with a failure of any of its calls', async () => {
  expect(await sweepFaults(scenario(cancelOrder), { dialect: 'postgres' })).toEqual({ faults: 5 })
})

test('a caller that hides the error is found out', async () => {
  const cancelQuietly = (db, id) => cancelOrder(db, id).catch(() => {})

  await expect(sweepFaults(scenario(cancelQuietly))).rejects.toThrow('swallowed: the scenario succeeded')
})
