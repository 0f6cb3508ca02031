import { randomBytes } from 'node:crypto'
import type { Author, Post, PrismaClient } from '../generated/sqlite/client/index.js'

/** Creates an author with a first post or two, in one nested write. */
export function signUp(
  db: PrismaClient,
  email: string,
  titles: string[],
): Promise<Author & { posts: Post[] }> {
  return db.author.create({
    data: {
      email,
      token: randomBytes(16).toString('hex'),
      posts: { create: titles.map((title) => ({ title })) },
    },
    include: { posts: true },
  })
}
