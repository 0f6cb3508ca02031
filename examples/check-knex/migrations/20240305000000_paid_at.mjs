export const up = (knex) => knex.schema.alterTable('invoices', (table) => table.timestamp('paid_at'))

export const down = (knex) => knex.schema.alterTable('invoices', (table) => table.dropColumn('paid_at'))
