import type { PrismaClient } from '../generated/postgresql/client/index.js'

export async function publish(prisma: PrismaClient, email: string, title: string): Promise<number> {
  const author = await prisma.author.findUniqueOrThrow({ where: { email } })
  const post = await prisma.post.create({ data: { title, authorId: author.id } })
  return post.id
}

/** Prisma's types cannot see into this text. The check can. */
export function busiestAuthors(prisma: PrismaClient): Promise<{ email: string; posts: bigint }[]> {
  return prisma.$queryRaw`
    SELECT email, count(*) AS posts FROM authors JOIN posts ON author_id = authors.id
    GROUP BY email ORDER BY posts DESC LIMIT 3`
}
