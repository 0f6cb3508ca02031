import knex from 'knex'

// Production code, which knows nothing of the mock.
const db = knex({ client: 'pg', connection: process.env.DATABASE_URL })

export async function emailOf(id: number): Promise<string | undefined> {
  const user = await db('users').where({ id }).first('email')
  return user?.email
}

export const close = (): Promise<void> => db.destroy()
