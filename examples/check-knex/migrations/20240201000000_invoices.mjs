export const up = (knex) =>
  knex.schema.createTable('invoices', (table) => {
    table.increments()
    table.integer('customer_id').notNullable()
    table.decimal('total', 10, 2).notNullable()
    table.enu('status', ['open', 'paid', 'cancelled']).notNullable().defaultTo('open')
  })

export const down = (knex) => knex.schema.dropTable('invoices')
