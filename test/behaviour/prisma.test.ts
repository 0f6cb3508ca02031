import { json } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { EVERY_ORM, prismaFor } from '../support/orms.ts'

describe.each(EVERY_ORM.filter(({ orm }) => orm === 'prisma'))('Prisma on $dialect', ({ dialect, setUp }) => {
  const { Decimal } = prismaFor(dialect).Prisma
  const hasJson = dialect !== 'mssql'
  const data = {
    balance: new Decimal('1.50'),
    visits: 2n ** 60n,
    avatar: new Uint8Array([0, 255]),
    settings: hasJson ? { a: [1] } : 'a',
    score: 0.5,
    active: false,
  }
  const seenAt = new Date(1e12)

  test('arguments are written as plain values', async () => {
    const { mock, app } = setUp()
    mock.expectExec('UPDATE users').withNamedArgs({ ...data, seen_at: seenAt })
    await app.db.user.updateMany({ data: { ...data, seenAt } })
    mock.expectationsWereMet()
  })

  test.each(
    Object.entries({
      balance: new Decimal('1.51'),
      visits: 2n ** 60n + 1n,
      avatar: new Uint8Array([0]),
      score: 1,
      active: true,
    }),
  )('another %s is refused, and shown', async (name, value) => {
    const { mock, app } = setUp()
    mock.expectExec('UPDATE users').withNamedArgs(data)
    await expect(app.db.user.updateMany({ data: { ...data, [name]: value } })).rejects.toThrow(
      `${name}: expected`,
    )
  })

  test('rows are written as plain values, and may leave columns out', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM users').willReturnRows([{ ...data, id: 1, seen_at: seenAt }])
    expect(await app.db.user.findFirst()).toEqual({ ...data, id: 1, seenAt, email: null, name: null })
  })

  test.runIf(hasJson).each([[['a', 1]], [json('text')], [json(7)]])('JSON may be %j', async (settings) => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM users').willReturnRows([{ id: 1, settings }])
    expect((await app.db.user.findFirst()).settings).toEqual(settings.value ?? settings)
  })

  test('include and aggregates read their rows by output name', async () => {
    const { mock, app } = setUp()
    mock.expectQuery('FROM users').willReturnRows([{ id: 1 }])
    mock
      .expectQuery('FROM posts')
      .withNamedArgs({ author_id: [1] })
      .willReturnRows([{ id: 5, title: 'One', author_id: 1 }])
    mock.expectQuery('COUNT(*)').willReturnRows([{ _count$_all: 3 }])
    expect(await app.db.user.findMany({ include: { posts: true } })).toMatchObject([
      { posts: [{ title: 'One' }] },
    ])
    expect(await app.db.post.count()).toBe(3)
  })

  test('a raw query gives back the values that were written', async () => {
    const { mock, app } = setUp()
    const row = { n: 2n ** 60n, at: seenAt, price: new Decimal('1.5'), label: 'a', none: null }
    mock.expectQuery('FROM report').withArgs(seenAt, 7).willReturnRows([row])
    expect(await app.db.$queryRaw`SELECT * FROM report WHERE at = ${seenAt} AND n = ${7}`).toEqual([row])
  })
})
