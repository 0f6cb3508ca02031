// Bugs are planted in the text of one function, so each stands alone.

export async function searchProducts(db, input) {
  const rows = await db
    .selectFrom('products')
    .select(['title', 'price'])
    .where('category', '=', input.category)
    .where('price', '<=', input.maxPrice)
    .where('retired_at', 'is', null)
    .orderBy('price', 'desc')
    .limit(input.pageSize)
    .execute()
  return rows.map((row) => ({ title: row.title, price: Number(row.price) }))
}

export async function orderHistory(db, input) {
  const rows = await db
    .selectFrom('orders')
    .innerJoin('products', 'products.id', 'orders.product_id')
    .select(['orders.quantity', 'products.title'])
    .where('orders.customer_id', '=', input.customer)
    .where('orders.status', '!=', 'cancelled')
    .orderBy('orders.id', 'desc')
    .execute()
  return rows.map((row) => ({ title: row.title, quantity: row.quantity }))
}

export async function bestSellers(db, input) {
  const rows = await db
    .selectFrom('orders')
    .select(['product_id', db.fn.sum('quantity').as('units')])
    .groupBy('product_id')
    .having(db.fn.sum('quantity'), '>=', input.minUnits)
    .orderBy('product_id', 'desc')
    .execute()
  return rows.map((row) => ({ product: row.product_id, units: Number(row.units) }))
}

export async function register(db, input) {
  try {
    const customer = await db
      .insertInto('customers')
      .values({ email: input.email })
      .returning(['id', 'credit'])
      .executeTakeFirst()
    return { id: customer.id, credit: customer.credit }
  } catch (error) {
    if (error.code === '23505') return 'taken'
    throw error
  }
}

export async function placeOrder(db, input) {
  return db.transaction().execute(async (trx) => {
    const product = await trx
      .selectFrom('products')
      .select('stock')
      .where('id', '=', input.product)
      .forUpdate()
      .executeTakeFirst()
    if (product.stock < input.units) throw new Error('sold out')
    await trx
      .updateTable('products')
      .set((eb) => ({ stock: eb('stock', '-', input.units) }))
      .where('id', '=', input.product)
      .execute()
    const order = await trx
      .insertInto('orders')
      .values({ customer_id: input.customer, product_id: input.product, quantity: input.units })
      .returning('id')
      .executeTakeFirst()
    return order.id
  })
}

export async function payOrder(db, input) {
  const trx = await db.startTransaction().setIsolationLevel('serializable').execute()
  try {
    const customer = await trx
      .selectFrom('customers')
      .select('credit')
      .where('id', '=', input.customer)
      .executeTakeFirst()
    if (customer.credit < input.amount) throw new Error('cannot afford it')
    await trx
      .updateTable('customers')
      .set((eb) => ({ credit: eb('credit', '-', input.amount) }))
      .where('id', '=', input.customer)
      .execute()
    const changed = await trx
      .updateTable('orders')
      .set({ status: 'paid' })
      .where('id', '=', input.order)
      .where('status', '=', 'placed')
      .executeTakeFirst()
    if (Number(changed.numUpdatedRows) === 0) throw new Error('nothing to pay')
    await trx.commit().execute()
    return customer.credit - input.amount
  } catch (error) {
    await trx.rollback().execute()
    throw error
  }
}

export async function putInCart(db, input) {
  await db
    .insertInto('cart_items')
    .values({
      customer_id: input.customer,
      product_id: input.product,
      quantity: input.units,
      touched_at: input.now,
    })
    .onConflict((conflict) =>
      conflict
        .columns(['customer_id', 'product_id'])
        .doUpdateSet({ quantity: input.units, touched_at: input.now }),
    )
    .execute()
}

export async function purgeCarts(db, input) {
  const result = await db.deleteFrom('cart_items').where('touched_at', '<', input.before).executeTakeFirst()
  return Number(result.numDeletedRows)
}
