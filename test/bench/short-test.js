// The test that is measured: a transaction of eight statements, four reads and four updates.

export const IDS = [1, 2, 3, 4]
export const POST = { id: 1, title: 'One' }
export const TABLE = `
  CREATE TABLE posts (id integer PRIMARY KEY, title text, views integer, author_id integer);
  INSERT INTO posts VALUES (1, 'One', 0, 1), (2, 'One', 0, 1), (3, 'One', 0, 1), (4, 'One', 0, 1)`

export function declare(mock) {
  mock.expectBegin()
  for (const id of IDS) {
    mock.expectQuery('FROM posts').withNamedArgs({ id }).willReturnRows([POST])
    mock.expectExec('UPDATE posts').withNamedArgs({ id, views: 5 }).willReturnResult({ rowsAffected: 1 })
  }
  mock.expectCommit()
}

// Each contender has to give the right answers, or it is not measured.
function check([post], count) {
  if (post.title !== POST.title || Number(count) !== 1) throw new Error('A contender gave a wrong answer')
}

export const onKnex = (db) =>
  db.transaction(async (trx) => {
    for (const id of IDS)
      check(
        await trx('posts').select('id', 'title').where({ id }),
        await trx('posts').where({ id }).update({ views: 5 }),
      )
  })

export const onKysely = (db) =>
  db.transaction().execute(async (trx) => {
    for (const id of IDS) {
      const posts = await trx.selectFrom('posts').select(['id', 'title']).where('id', '=', id).execute()
      check(
        posts,
        (await trx.updateTable('posts').set({ views: 5 }).where('id', '=', id).executeTakeFirst())
          .numUpdatedRows,
      )
    }
  })

export const onPrisma = (db) =>
  db.$transaction(async (trx) => {
    for (const id of IDS) {
      const posts = await trx.post.findMany({ select: { id: true, title: true }, where: { id } })
      check(posts, (await trx.post.updateMany({ where: { id }, data: { views: 5 } })).count)
    }
  })
