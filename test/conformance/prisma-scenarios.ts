import { ERRORS, on } from './shared-scenarios.ts'

const byId = { orderBy: { id: 'asc' } }
const VALUES = {
  balance: '1.50',
  visits: 2n ** 60n,
  avatar: new Uint8Array([0, 255]),
  settings: { a: [1, null] },
  score: 0.5,
  seenAt: new Date(1e12),
  active: false,
}

export const PRISMA = {
  findMany: on((db) => db.user.findMany(byId)),
  findUnique: on(async (db) => [
    await db.user.findUnique({ where: { id: 1 } }),
    await db.user.findUnique({ where: { id: 9 } }),
  ]),
  'findUnique calls that are merged': on((db) =>
    Promise.all([1, 2].map((id) => db.user.findUnique({ where: { id } }))),
  ),
  include: on((db) => db.user.findMany({ include: { posts: byId, _count: true }, ...byId })),
  paging: on((db) => db.post.findMany({ skip: 1, take: 1, ...byId })),
  count: on((db) => db.post.count()),
  aggregate: on((db) =>
    db.post.aggregate({ _sum: { views: true }, _avg: { views: true }, _max: { title: true } }),
  ),
  groupBy: on((db) => db.post.groupBy({ by: 'authorId', _count: true, orderBy: { authorId: 'asc' } })),
  'create with every type': on((db) => db.user.create({ data: { email: 'c', ...VALUES } })),
  'JSON that is no object': on(async (db) => [
    await db.user.update({ where: { id: 1 }, data: { settings: ['a'] }, select: { settings: true } }),
    await db.user.update({ where: { id: 1 }, data: { settings: 'text' }, select: { settings: true } }),
  ]),
  'a nested write': on((db) =>
    db.user.create({
      data: { email: 'c', posts: { create: { title: 'Four', tags: { create: { label: 'new' } } } } },
      include: { posts: { include: { tags: true } } },
    }),
  ),
  createMany: on((db) => db.user.createMany({ data: [{ email: 'c' }, { email: 'd' }] })),
  update: on((db) => db.post.update({ where: { id: 1 }, data: { views: { increment: 1 } } })),
  'update of nothing': on((db) =>
    db.post.update({ where: { id: 9 }, data: { views: 1 } }).catch(({ code }) => code),
  ),
  delete: on((db) => db.post.delete({ where: { id: 1 } })),
  upsert: on((db) =>
    db.user.upsert({
      where: { email: 'ada@example.com' },
      create: { email: 'ada@example.com' },
      update: { name: 'A' },
    }),
  ),
  'a batch transaction': on((db) =>
    db.$transaction([db.post.deleteMany({ where: { id: 1 } }), db.post.count()]),
  ),
  '$queryRaw with every type': on(async (db) => {
    await db.user.updateMany({ data: VALUES })
    return db.$queryRaw`SELECT balance, visits, avatar, settings, score, seen_at, full_name FROM users WHERE id = ${1}`
  }),
  $executeRaw: on((db) => db.$executeRaw`UPDATE posts SET views = ${1}`),
  $extends: on((db) =>
    db
      .$extends({
        result: { post: { loud: { needs: { title: true }, compute: ({ title }) => title.toUpperCase() } } },
      })
      .post.findFirst(byId)
      .then(({ loud }) => loud),
  ),
  'a duplicate': on((db) => db.user.createMany({ data: { email: 'ada@example.com' } }), {
    error: ERRORS.duplicate,
  }),
  'a null': on((db) => db.$executeRaw`UPDATE posts SET title = NULL`, { error: ERRORS.missingTitle }),
  'a parent in use': on((db) => db.user.deleteMany({ where: { id: 1 } }), { error: ERRORS.orphan }),
}
