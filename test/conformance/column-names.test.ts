import { readStatement } from '@ts-sqlmock/core'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connectTo, createDatabase, isAvailable, REAL_DIALECTS } from '../support/databases.ts'
import { SEEDED } from '../support/engine.ts'

// Each `#` takes a whole number.
const LEAVES = ['w', 'h', 't.w', '1', '42']
const NUMBERS = {
  all: [
    '# + #',
    '#*#',
    '(#)',
    '- #',
    'abs(#)',
    'COALESCE(#, #)',
    'nullif(#,#)',
    'CAST(# AS integer)',
    'CASE WHEN # > 1 THEN # ELSE # END',
    'case # when 1 then # end',
    '(SELECT #)',
    '(select max(h) AS m from t)',
    '(SELECT h FROM t LIMIT 1)',
    'length(label)',
    '# /* c */ + #',
  ],
  postgres: [
    '#::int',
    '(#)::bigint::int',
    '(ARRAY[#, #])[1]',
    'greatest(#, #)',
    "position('a' in label)",
    'pg_catalog.abs(#)',
    '#::double precision::int',
    'extract(year from at)::int',
  ],
  mysql: ['# DIV #', '# MOD #', 'IF(#, #, #)', 'extract(year from at)', '+#', 'CONVERT(#, SIGNED)'],
  sqlite: ['iif(#, #, #)', '+#', '# % #'],
}
const ITEMS = {
  all: [
    '#',
    '#',
    '#',
    'label',
    "'text'",
    'NULL',
    'true',
    '# IS NULL',
    '# is not null',
    'NOT # = #',
    '# BETWEEN # AND h',
    '# IN (#, #)',
    "label LIKE 'a%'",
    'label like label',
    'EXISTS (SELECT 1 FROM t)',
    'current_date',
    'count(*) OVER ()',
    'sum(w) over win',
    'row_number() OVER (ORDER BY w, h)',
    'trim(label)',
    '(#, #) = (#, #)',
  ],
  postgres: [
    'ARRAY[#, #]',
    'ARRAY(SELECT w FROM t)',
    'ROW(#, #)',
    '(#, #)',
    '#::text',
    'CAST(# AS numeric(5, 2))',
    '#::double precision',
    'label::character varying',
    'at::timestamp with time zone',
    "at AT TIME ZONE 'utc'",
    "interval '1' day",
    "date '2020-01-01'",
    'label COLLATE "C"',
    '# IS DISTINCT FROM h',
    '# ISNULL',
    "'{}'::int[]",
    'label || label',
    'count(*) FILTER (WHERE w > 1) OVER ()',
    '(SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY w) FROM t)',
    'LABEL',
    '"label"',
  ],
  mysql: [
    'at + INTERVAL 1 DAY',
    'at - interval w minute',
    'BINARY label',
    'label COLLATE utf8mb4_bin',
    "'a' 'b'",
    '"text"',
    '`label`',
    'label REGEXP label',
    "DATE '2020-01-01'",
    "x'41'",
  ],
  sqlite: [
    'label COLLATE nocase',
    '# ISNULL',
    '# IS h',
    'label || label',
    'label GLOB label',
    '"label"',
    '[label]',
  ],
}
const ALIASES = {
  all: ['', '', '', ' AS n', ' n', ' as Mixed', ' total'],
  postgres: [' "Two Words"', ' AS "a""b"', ' AS from'],
  mysql: [' `Two Words`', " AS 'quoted'", ' AS "double"'],
  sqlite: [' "Two Words"', " AS 'quoted'", ' [in brackets]'],
}
const FROM = 'FROM t WINDOW win AS ()'
const QUERIES = {
  all: [
    `SELECT @ ${FROM}`,
    `select all @ ${FROM} order by 1`,
    `WITH c (x) AS (SELECT 1 AS y) SELECT @ ${FROM}`,
  ],
  postgres: [`(SELECT @ ${FROM}) LIMIT 1`, `WITH c AS (SELECT 1) (SELECT DISTINCT ON (w, h) @ ${FROM})`],
  mysql: [`(SELECT SQL_BIG_RESULT @ ${FROM}) LIMIT 1`],
  sqlite: [],
}

function selects(dialect) {
  const oneOf = (table) => fc.constantFrom(...table.all, ...table[dialect])
  const filled = (templates, parts) =>
    fc.tuple(templates, fc.array(parts, { minLength: 4, maxLength: 4 })).map(([text, values]) => {
      const left = [...values]
      return text.replaceAll('#', () => left.pop())
    })
  const leaf = fc.constantFrom(...LEAVES)
  const number = fc.oneof(leaf, filled(oneOf(NUMBERS), fc.oneof(leaf, filled(oneOf(NUMBERS), leaf))))
  const item = fc.tuple(filled(oneOf(ITEMS), number), oneOf(ALIASES)).map((parts) => parts.join(''))
  return fc
    .tuple(oneOf(QUERIES), fc.array(item, { minLength: 1, maxLength: 4 }))
    .map(([query, items]) => query.replace('@', () => items.join(', ')))
}

async function namesOn(dialect) {
  const database = await createDatabase(dialect)
  const charset = dialect === 'mysql' ? 'CHARACTER SET utf8mb4' : ''
  await database.run(`CREATE TABLE t (w int, h int, label varchar(9) ${charset}, at date)`)
  const { columnsOf, close } = await connectTo(dialect, database.url)
  onTestFinished(() => close().then(database.drop))
  return columnsOf
}

const namesRead = (sql, dialect) =>
  readStatement(sql, dialect).outputColumns?.map(({ name, madeUpName }) => name ?? madeUpName)

describe.each(REAL_DIALECTS)('on %s', (dialect) => {
  test.runIf(isAvailable(dialect))(
    'a selected column has the name that the database gives it, or none',
    async () => {
      const columnsOf = await namesOn(dialect)
      const seen = { named: 0, all: 0 }
      const property = fc.asyncProperty(selects(dialect), async (sql) => {
        const real = await columnsOf(sql).catch(() => undefined)
        fc.pre(real !== undefined)
        const read = namesRead(sql, dialect)
        expect(read.map((name, at) => name ?? real[at])).toEqual(real)
        seen.all += real.length
        seen.named += read.filter(Boolean).length
      })
      await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.SQLMOCK_RUNS ?? 600) })
      expect(seen.named / seen.all).toBeGreaterThan(0.8)
    },
  )
})

test.each([
  ['postgres', 'SELECT ARRAY[w, h] AS size, label FROM t', ['size', 'label']],
  [
    'postgres',
    'SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY w) AS median, count(*) AS n FROM t',
    ['median', 'n'],
  ],
  ['postgres', 'SELECT count(*)::int, lower(a), a + 1 FROM t', ['count', 'lower', '?column?']],
  ['postgres', 'UPDATE t SET a = 1 RETURNING a b, ARRAY[a, 2] c', ['b', 'c']],
  ['mysql', '(SELECT a FROM t) UNION SELECT b FROM t', ['a']],
  ['mysql', 'SELECT a + 1 AS 1st FROM t', ['1st']],
  ['mysql', 'SELECT width w, a + ? FROM t', ['w', undefined]],
  ['mssql', 'SELECT TOP (5) PERCENT n = a + 1, b c, NEXT VALUE FOR s AS d FROM t', ['n', 'c', 'd']],
])('%s: %s', (dialect, sql, names) => {
  expect(namesRead(sql, dialect)).toEqual(names)
})

test.each([
  ['CAST($1 AS date) <= sent', ['sent']],
  ['$1::timestamp with time zone <= sent', ['sent']],
  ['$1::double precision < price', ['price']],
  ['$1 AT TIME ZONE $2 < sent', ['sent', undefined]],
  ['$1 COLLATE "C" = name', ['name']],
  ['$1 SIMILAR TO name', ['name']],
  ['DATE_ADD($1, INTERVAL 1 DAY) > sent', ['sent']],
  ['TIMESTAMPDIFF(DAY, sent, now()) > $1', ['sent']],
  ['CONVERT($1, DATE) = sent', ['sent']],
  ['name LIKE $1 ESCAPE $2', ['name', undefined]],
  ['current_user = $1', [undefined]],
  ['id IN (SELECT id FROM t WHERE $1 AND a = $2)', [undefined, 'a']],
  ['n = (SELECT count(*) FROM t GROUP BY $1 ORDER BY $2)', [undefined, undefined]],
  ['id IN (SELECT unnest($1))', ['id']],
  ['a = CASE WHEN $1 THEN $2 END', [undefined, 'a']],
  ['a = CASE id WHEN $1 THEN $2 ELSE $3 END', ['id', 'a', 'a']],
  ['day = $1 AND date = $2 AND "time" = $3', ['day', 'date', 'time']],
])('in %s the arguments are named %j', (condition, names) => {
  const { namesOfArgs } = readStatement(`SELECT 1 FROM t WHERE ${condition}`, 'postgres')
  expect(names.map((_, at) => namesOfArgs[at]?.[0])).toEqual(names)
})
