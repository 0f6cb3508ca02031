import fc from 'fast-check'
import { toCode } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { bareMock, SEEDED } from '../support/engine.ts'
import { rejectionOf } from '../support/failures.ts'
import { DIALECTS, EVERY_ORM } from '../support/orms.ts'
import { paste, pasteUntilGreen, suggestionIn } from '../support/paste.ts'

const suggestionFor = async (sql, args = [], dialect = 'postgres') =>
  suggestionIn(await rejectionOf(bareMock({ dialect }).send(sql, ...args))).trim()

// A statement is a list of places, each with the ways to fill it. `a.` and `b.` are its tables.
const COMPARISON = ['=', '<>', '<', '<=', '>', '>=', 'like']
const CONDITION = [
  ['a.x', 'a.y'],
  COMPARISON,
  ['#', '1', "'one'", 'a.z'],
  [
    '',
    'and a.deleted_at is null',
    'and a.deleted_at is not null',
    'or a.deleted_at is null',
    'and not a.hidden',
  ],
]
const WIDE = 'a.c1, a.c2, a.c3, a.c4, a.c5, a.c6, a.c7, a.c8,'
const ENDING = [
  ['', 'order by a.x', 'order by a.x desc', 'order by a.y'],
  ['', 'limit 1', 'limit 2', 'limit 1 offset 1'],
  ['', 'for update', 'for share', 'for update skip locked'],
]
const SHAPES = [
  [
    ['select', 'select distinct'],
    ['a.x', 'min(a.x)', 'max(a.x)', 'count(a.x)', 'count(distinct a.x)'],
    ['from a where'],
    ...CONDITION,
    ['', 'group by a.x', 'group by a.x having count(*) > 1'],
    ...ENDING,
  ],
  [
    ['select', 'select distinct'],
    [WIDE],
    ['a.x', 'sum(a.x)', 'avg(a.x)'],
    ['from a'],
    ['join', 'left join'],
    ['b on'],
    ['a.id', 'b.id', 'a.b_id'],
    ['='],
    ['b.a_id', 'a.a_id'],
    ['where'],
    ...CONDITION,
    ...ENDING,
  ],
  [['update a set n = a.n'], ['+', '-', '*'], ['1 where'], ...CONDITION, ['', 'returning a.n']],
  [
    ['delete from a where'],
    ...CONDITION,
    [
      '',
      'and a.id in (select b.id from b)',
      'and a.id not in (select b.id from b)',
      'and a.id in (select a.id from b)',
    ],
  ],
  [
    ['insert into a (n) values (1) on conflict (id) do update set n ='],
    ['a.n', 'excluded.n'],
    ['+', '-'],
    ['a.n', 'excluded.n', '1'],
  ],
]
const SPELLINGS = {
  postgres: ['"$1"."$2"', '$1'],
  mysql: ['`$1`.`$2`', '?'],
  sqlite: ['$1.$2', '?'],
  mssql: ['[$1].[$2]', '@p1'],
}

describe.each(DIALECTS)('on %s', (dialect) => {
  const [name, placeholder] = SPELLINGS[dialect]
  const write = (parts) =>
    parts
      .join(' ')
      .replace(/\b([ab])\.(\w+)/g, name)
      .replace('#', () => placeholder)
  const statementAndMutant = fc.constantFrom(...SHAPES).chain((places) => {
    const changeable = places.flatMap((ways, at) => (ways.length > 1 ? [at] : []))
    return fc
      .tuple(
        fc.tuple(...places.map((ways) => fc.constantFrom(...ways))),
        fc.constantFrom(...changeable),
        fc.nat(),
      )
      .map(([parts, at, pick]) => {
        const others = places[at].filter((way) => way !== parts[at])
        return [write(parts), write(parts.with(at, others[pick % others.length]))]
      })
  })

  test('a suggested line takes its call, and none with another operator, condition, clause or aggregate', async () => {
    const property = fc.asyncProperty(statementAndMutant, async ([sql, mutant]) => {
      const args = sql.includes(placeholder) ? [5] : []
      const { mock, send } = bareMock({ dialect })
      const line = await suggestionFor(sql, args, dialect)
      paste(line, mock)
      await expect(send(mutant, ...args)).rejects.toThrow('does not match')
      mock.reset()
      paste(line, mock)
      await send(sql, ...args)
      mock.expectationsWereMet()
    })
    await fc.assert(property, SEEDED)
  })
})

test.each([
  [
    'update "public"."users" set "balance" = "public"."users"."balance" - $1 where "id" = $2',
    [4, 1],
    "mock.expectExec('UPDATE users SET balance = balance - ? WHERE id = ?;').withNamedArgs({ balance: 4, id: 1 }).willReturnResult({ rowsAffected: 1 })",
  ],
  [
    'select "o"."id", "p"."id", "order" from "audit"."owners" "o" join "pets" "p" on "p"."owner_id"="o"."id"',
    [],
    "mock.expectQuery('SELECT o.id, p.id, \"order\" FROM audit.owners o JOIN pets p ON p.owner_id=o.id;').willReturnRows([{ 'o.id': 1, 'p.id': 1, order: null }])",
  ],
  [
    'select id, a, b, c, d, e, "userId", lower(f) as f from t where "userId" = $1 /* trace */',
    [7],
    "mock.expectQuery('SELECT id, ..., userId, lower(f) AS f FROM t WHERE userId = ?;').withNamedArgs({ userId: 7 }).willReturnRows([{ id: 1, a: null, b: null, c: null, d: null, e: null, userId: 7, f: null }])",
  ],
  [
    `select title from posts left join users on users.id = posts.author_id where note = '\`\${a}\\\n' and views > $1 order by views desc for update`,
    [1],
    [
      'mock.expectQuery(`',
      '      SELECT title',
      '      FROM posts',
      '      LEFT JOIN users ON users.id = posts.author_id',
      `      WHERE note = '\\\`\\\${a}\\\\\\n' AND views > ?`,
      '      ORDER BY views DESC',
      '      FOR UPDATE;',
      '    `).withNamedArgs({ views: 1 }).willReturnRows([{ title: null }])',
    ].join('\n'),
  ],
  [
    'select u.*, p.id as p__id from users u join posts p on p.user_id = u.id',
    [],
    "mock.expectQuery('SELECT u.*, p.id AS p__id FROM users u JOIN posts p ON p.user_id = u.id;').willReturnRows([{ id: 1, p__id: 1 }])",
  ],
  [
    'set local a.b = 1; select (f.r).id from f()',
    [],
    "mock.expectQuery('SET local a.b = 1; SELECT (f.r).id FROM f();').willReturnRows([{ id: 1 }])",
  ],
  [
    'select id from users where exists (select 1 from posts where posts.author_id = users.id and posts.published_at is not null and posts.views > 10)',
    [],
    [
      'mock.expectQuery(`',
      '      SELECT id',
      '      FROM users',
      '      WHERE EXISTS',
      '        (SELECT 1',
      '        FROM posts',
      '        WHERE posts.author_id = users.id AND posts.published_at IS NOT NULL AND posts.views > 10);',
      '    `).willReturnRows([{ id: 1 }])',
    ].join('\n'),
  ],
])('%s is suggested as a person would write it', async (sql, args, code) => {
  expect(await suggestionFor(sql, args)).toBe(code)
  const { mock, send } = bareMock()
  paste(code, mock)
  await send(sql, ...args)
})

test('the current time, written into the SQL, is left free', async () => {
  const touch = (ms) => `update t set at = '${new Date(Date.now() + ms).toISOString()}' where id = 1`
  const { mock, takes } = bareMock()
  paste(await suggestionFor(touch(0)), mock)
  expect(await takes(touch(5000).replace('id = 1', 'id = 2'))).toBe(false)
  expect(await takes(touch(5000).replace(' where', ', admin = true where'))).toBe(false)
  expect(await takes(touch(-3_600_000))).toBe(false)
  expect(await takes(touch(5000))).toBe(true)

  const again = bareMock()
  paste(toCode(mock.history.slice(-1)), again.mock)
  expect(await again.takes(touch(9000))).toBe(true)
})

test.each([
  ['update a set x = v.x from (values (1, 2)) v (id, x) where a.id = v.id', '= v.id', '= a.id'],
  ['delete from a using (select 1 as id) v where a.id = v.id', '= v.id', '= a.id'],
  ['select main.id from a main join b on main.x = b.x', 'on main.x', 'on b.x'],
])('the line for %s pins its key', async (sql, key, other) => {
  const { mock, takes } = bareMock()
  paste(await suggestionFor(sql), mock)
  expect([await takes(sql.replace(key, other)), await takes(sql)]).toEqual([false, true])
})

describe.each(EVERY_ORM)('$orm on $dialect', ({ orm, dialect, setUp }) => {
  test('pasting what is suggested makes a test that passes, and that a changed program fails', async () => {
    const { mock, app } = setUp()
    const run = (change) =>
      app.transaction(async (trx) => [
        await trx.findPosts(7),
        await trx[change](1),
        await trx.addPost('A', 7),
      ])
    const { code, value } = await pasteUntilGreen(mock, () => run('raiseViews'))
    expect(value).toEqual([[{ id: 1, title: null }], 1, undefined])
    mock.reset()
    paste(code, mock)
    await expect(run('removePost')).rejects.toThrow('does not match')
  })

  test.runIf(orm === 'prisma')('the suggested rows suit aggregates and JSON filters', async () => {
    const { mock, app } = setUp()
    const path = dialect === 'postgres' ? ['a'] : '$.a'
    const where = dialect === 'mssql' ? {} : { settings: { path, equals: 'b' } }
    const { value } = await pasteUntilGreen(mock, async () => [
      await app.db.post.aggregate({ _max: { title: true } }),
      await app.db.user.findMany({ where, select: { settings: true, _count: true } }),
    ])
    expect(value).toEqual([{ _max: { title: null } }, [{ settings: null, _count: { posts: 0 } }]])
  })

  test.runIf(orm === 'prisma' && dialect === 'mysql')(
    'a value for a ? within quotes is refused',
    async () => {
      const { db } = setUp().app
      await expect(db.$queryRaw`select id from t where a like '%${'a'}%'`).rejects.toThrow('within quotes')
    },
  )

  test.runIf(orm === 'prisma')('the suggested rows have the keys that join relations', async () => {
    const { mock, app } = setUp()
    const find = () =>
      app.db.user.findUnique({ where: { id: 7 }, include: { posts: { include: { tags: true } } } })
    const { code, value } = await pasteUntilGreen(mock, find)
    expect(value).toMatchObject({ id: 7, posts: [{ id: 1, authorId: 7, tags: [{ id: 1 }] }] })
    expect(code).toContain('SELECT id, ..., seen_at')
    expect(code).not.toMatch(/public|dbo/)
  })
})
