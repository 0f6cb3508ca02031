// Bugs are planted in the text of one function, so each stands alone.

export async function searchProducts(db, input) {
  const rows = await db.product.findMany({
    select: { title: true, price: true },
    where: { category: input.category, price: { lte: input.maxPrice }, retiredAt: null },
    orderBy: { price: 'desc' },
    take: input.pageSize,
  })
  return rows.map((row) => ({ title: row.title, price: Number(row.price) }))
}

export async function orderHistory(db, input) {
  const rows = await db.order.findMany({
    select: { quantity: true, product: { select: { title: true } } },
    where: { customerId: input.customer, status: { not: 'cancelled' } },
    orderBy: { id: 'desc' },
  })
  return rows.map((row) => ({ title: row.product.title, quantity: row.quantity }))
}

export async function bestSellers(db, input) {
  const rows = await db.order.groupBy({
    by: ['productId'],
    _sum: { quantity: true },
    having: { quantity: { _sum: { gte: input.minUnits } } },
    orderBy: { productId: 'desc' },
  })
  return rows.map((row) => ({ product: row.productId, units: row._sum.quantity }))
}

export async function register(db, input) {
  try {
    const customer = await db.customer.create({ data: { email: input.email } })
    return { id: customer.id, credit: customer.credit }
  } catch (error) {
    if (error.code === 'P2002') return 'taken'
    throw error
  }
}

export async function placeOrder(db, input) {
  return db.$transaction(async (trx) => {
    const [product] = await trx.$queryRaw`SELECT stock FROM products WHERE id = ${input.product} FOR UPDATE`
    if (product.stock < input.units) throw new Error('sold out')
    await trx.product.update({ where: { id: input.product }, data: { stock: { decrement: input.units } } })
    const order = await trx.order.create({
      data: { customerId: input.customer, productId: input.product, quantity: input.units },
    })
    return order.id
  })
}

export async function payOrder(db, input) {
  return db.$transaction(
    async (trx) => {
      const customer = await trx.customer.findUnique({ where: { id: input.customer } })
      if (customer.credit < input.amount) throw new Error('cannot afford it')
      await trx.customer.update({
        where: { id: input.customer },
        data: { credit: { decrement: input.amount } },
      })
      const changed = await trx.order.updateMany({
        where: { id: input.order, status: 'placed' },
        data: { status: 'paid' },
      })
      if (changed.count === 0) throw new Error('nothing to pay')
      return customer.credit - input.amount
    },
    { isolationLevel: 'Serializable' },
  )
}

export async function putInCart(db, input) {
  await db.cartItem.upsert({
    where: { customerId_productId: { customerId: input.customer, productId: input.product } },
    create: {
      customerId: input.customer,
      productId: input.product,
      quantity: input.units,
      touchedAt: input.now,
    },
    update: { quantity: input.units, touchedAt: input.now },
  })
}

export async function purgeCarts(db, input) {
  const result = await db.cartItem.deleteMany({ where: { touchedAt: { lt: input.before } } })
  return result.count
}
