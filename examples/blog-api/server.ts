import { createServer, type IncomingMessage, type Server } from 'node:http'
import { json } from 'node:stream/consumers'
import { type Generated, Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'

interface Blog {
  posts: { id: Generated<number>; title: string; body: string }
}

const dsn = process.env.DATABASE_URL ?? ''
// The module builds its own client, once. Under test, it talks to whichever mock has this DSN.
const dialect =
  process.env.NODE_ENV === 'test'
    ? (await import('ts-sqlmock/kysely')).mockDialect(dsn)
    : new PostgresDialect({ pool: new pg.Pool({ connectionString: dsn }) })
const db = new Kysely<Blog>({ dialect })

async function route(request: IncomingMessage): Promise<[number, unknown]> {
  if (request.url !== '/posts') return [404, { error: 'Not found' }]
  if (request.method === 'GET') return [200, await db.selectFrom('posts').selectAll().orderBy('id').execute()]

  const { title, body } = (await json(request)) as Record<string, unknown>
  if (typeof title !== 'string' || typeof body !== 'string')
    return [400, { error: 'A post needs a title and a body' }]
  return [201, await db.insertInto('posts').values({ title, body }).returning('id').executeTakeFirstOrThrow()]
}

export const server: Server = createServer(async (request, response) => {
  const [status, body] = await route(request).catch((error): [number, unknown] =>
    error.code === '23505'
      ? [409, { error: 'That title is taken' }]
      : [500, { error: 'Something went wrong' }],
  )
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
})
