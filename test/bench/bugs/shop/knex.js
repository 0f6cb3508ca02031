// Bugs are planted in the text of one function, so each stands alone.

export async function searchProducts(db, input) {
  const rows = await db('products')
    .select('title', 'price')
    .where('category', '=', input.category)
    .where('price', '<=', input.maxPrice)
    .whereNull('retired_at')
    .orderBy('price', 'desc')
    .limit(input.pageSize)
  return rows.map((row) => ({ title: row.title, price: Number(row.price) }))
}

export async function orderHistory(db, input) {
  const rows = await db('orders')
    .join('products', 'products.id', 'orders.product_id')
    .select('orders.quantity', 'products.title')
    .where('orders.customer_id', '=', input.customer)
    .where('orders.status', '!=', 'cancelled')
    .orderBy('orders.id', 'desc')
  return rows.map((row) => ({ title: row.title, quantity: row.quantity }))
}

export async function bestSellers(db, input) {
  const rows = await db('orders')
    .select('product_id')
    .sum('quantity as units')
    .groupBy('product_id')
    .having(db.raw('sum(quantity)'), '>=', input.minUnits)
    .orderBy('product_id', 'desc')
  return rows.map((row) => ({ product: row.product_id, units: Number(row.units) }))
}

export async function register(db, input) {
  try {
    const [customer] = await db('customers').insert({ email: input.email }).returning(['id', 'credit'])
    return { id: customer.id, credit: customer.credit }
  } catch (error) {
    if (error.code === '23505') return 'taken'
    throw error
  }
}

export async function placeOrder(db, input) {
  return db.transaction(async (trx) => {
    const product = await trx('products').select('stock').where('id', '=', input.product).forUpdate().first()
    if (product.stock < input.units) throw new Error('sold out')
    await trx('products').where('id', '=', input.product).decrement('stock', input.units)
    const [order] = await trx('orders')
      .insert({ customer_id: input.customer, product_id: input.product, quantity: input.units })
      .returning('id')
    return order.id
  })
}

export async function payOrder(db, input) {
  const trx = await db.transaction({ isolationLevel: 'serializable' })
  try {
    const customer = await trx('customers').select('credit').where('id', '=', input.customer).first()
    if (customer.credit < input.amount) throw new Error('cannot afford it')
    await trx('customers').where('id', '=', input.customer).decrement('credit', input.amount)
    const changed = await trx('orders')
      .where('id', '=', input.order)
      .where('status', '=', 'placed')
      .update({ status: 'paid' })
    if (changed === 0) throw new Error('nothing to pay')
    await Promise.all([trx.commit(), trx.executionPromise])
    return customer.credit - input.amount
  } catch (error) {
    await trx.rollback()
    throw error
  }
}

export async function putInCart(db, input) {
  await db('cart_items')
    .insert({
      customer_id: input.customer,
      product_id: input.product,
      quantity: input.units,
      touched_at: input.now,
    })
    .onConflict(['customer_id', 'product_id'])
    .merge(['quantity', 'touched_at'])
}

export async function purgeCarts(db, input) {
  return db('cart_items').where('touched_at', '<', input.before).delete()
}
