// The same job on each ORM: in one transaction, raise a product's views and record who viewed it.

export const withKnex = (db, userId, productId) =>
  db.transaction(async (trx) => {
    await trx('products').where({ id: productId }).increment('views', 1)
    await trx('product_viewers').insert({ user_id: userId, product_id: productId })
  })

export const withKysely = (db, userId, productId) =>
  db.transaction().execute(async (trx) => {
    await trx
      .updateTable('products')
      .set((eb) => ({ views: eb('views', '+', 1) }))
      .where('id', '=', productId)
      .execute()
    await trx.insertInto('product_viewers').values({ user_id: userId, product_id: productId }).execute()
  })

export const withPrisma = (db, userId, productId) =>
  db.$transaction(async (trx) => {
    await trx.product.updateMany({ where: { id: productId }, data: { views: { increment: 1 } } })
    await trx.productViewer.createMany({ data: { userId, productId } })
  })
