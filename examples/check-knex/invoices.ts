import type { Knex } from 'knex'

export async function markPaid(db: Knex, id: number): Promise<boolean> {
  const changed = await db('invoices')
    .where({ id, status: 'open' })
    .update({ status: 'paid', paid_at: new Date() })
  return changed > 0
}

export async function outstanding(
  db: Knex,
  customerId: number,
): Promise<{ invoices: number; total: number }> {
  const row = await db('invoices')
    .where({ customer_id: customerId, status: 'open' })
    .count({ invoices: '*' })
    .sum({ total: 'total' })
    .first()
  return { invoices: Number(row?.invoices), total: Number(row?.total) }
}
