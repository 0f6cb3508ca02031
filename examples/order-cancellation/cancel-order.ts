import type { Knex } from 'knex'

/** Refunds a pending order's value and fee to its buyer, and marks it cancelled. Amounts are in cents. */
export function cancelOrder(db: Knex, orderId: number): Promise<void> {
  return db.transaction(async (trx) => {
    const order = await trx('orders')
      .join('users', 'users.id', 'orders.buyer_id')
      .where('orders.id', orderId)
      .forUpdate()
      .first('orders.status', 'orders.value', 'orders.fee', 'users.id as buyer_id')
    if (!order) throw new Error(`There is no order ${orderId}`)
    if (order.status !== 'pending') throw new Error(`Order ${orderId} is ${order.status}`)

    await trx('users')
      .where({ id: order.buyer_id })
      .increment('balance', order.value + order.fee)
    await trx('orders').where({ id: orderId }).update({ status: 'cancelled', updated_at: new Date() })
  })
}
