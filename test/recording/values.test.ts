import { randomBytes, randomUUID } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { recordOnAnswers, replayOnAnswers } from '../support/answering.ts'
import { SEEDED } from '../support/engine.ts'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile, sortKeys } from '../support/files.ts'
import { prismaFor } from '../support/orms.ts'

const { Decimal } = prismaFor('postgres').Prisma

const { value } = fc.letrec((tie) => ({
  key: fc.oneof(
    fc.string(),
    fc.constantFrom('__proto__', '$date', '$object', '$entries', 'toJSON', 'constructor'),
  ),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constantFrom(null, true, -0, Number.NaN, Number.POSITIVE_INFINITY, '\ud800'),
      fc.double(),
      fc.bigInt(),
      fc.string({ unit: 'binary' }),
      fc.date(),
      fc.uint8Array(),
      fc.float32Array(),
      fc.bigInt64Array(),
      fc.uint8Array().map(Buffer.from),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(tie('key'), tie('value')), { maxLength: 2 }).map(Object.fromEntries),
  ),
}))

// pg sends an object as JSON, which has no bigint.
function isSendable(given) {
  try {
    return typeof given === 'bigint' || JSON.stringify(given) !== undefined
  } catch {
    return false
  }
}

test('every value comes back as it was, under any column name', async () => {
  const file = scratchFile()
  const property = fc.asyncProperty(
    fc.constantFrom('a', '__proto__', '$bigint', ''),
    value,
    async (name, given) => {
      const rows = [Object.fromEntries([[name, given]])]
      const program = (query) => query`select * from t where a = ${isSendable(given) ? given : null}`
      await recordOnAnswers(file, program, () => rows)
      writeFileSync(file, sortKeys(readFileSync(file, 'utf8')))
      const [row] = await replayOnAnswers(file, program)
      expect(Object.entries(row)).toEqual([[name, given]])
    },
  )
  await fc.assert(property, SEEDED)
})

test('a Decimal comes back as one', async () => {
  const file = scratchFile()
  const program = (query) => query`select a from t where a = ${new Decimal('0.1')}`
  await recordOnAnswers(file, program, () => [{ a: new Decimal('12345678901234567890.5') }])
  expect((await replayOnAnswers(file, program))[0].a.toFixed(2)).toBe('12345678901234567890.50')
})

test('a value that cannot be stored fails the recording, and names its column', async () => {
  const file = scratchFile()
  await expect(
    recordOnAnswers(
      file,
      (query) => query`select span from t`,
      () => [{ span: new Map() }],
    ),
  ).rejects.toThrow(/was not written: in the column 'span' .* an instance of Map cannot be stored/)
  await expect(
    recordOnAnswers(
      file,
      (query) => query`select 2 where link = ${new URL('http://a/')}`,
      () => [],
    ),
  ).rejects.toThrow('argument 1 (link)')
})

describe('volatile', () => {
  const options = { volatile: ['id', 'createdAt'] }
  const addTwo = (first, second) => async (query) => [
    await query`insert into t (id) values (${first})`,
    await query`insert into t (id) values (${second})`,
  ]

  test('values that differed must differ again, and none may be null', async () => {
    const file = scratchFile()
    await recordOnAnswers(file, addTwo('aaaa', 'bbbb'), () => [], options)
    await replayOnAnswers(file, addTwo('cccc', 'dddd'), options)
    await expect(replayOnAnswers(file, addTwo('cccc', 'cccc'), options)).rejects.toThrow("received 'cccc'")
    await expect(replayOnAnswers(file, addTwo(null, 'dddd'), options)).rejects.toThrow('received null')
  })

  test('a value must keep its kind, and a column that is volatile is not suggested again', async () => {
    const file = scratchFile()
    await recordOnAnswers(file, addTwo('aaaa', 7), () => [], options)
    for (const values of [
      [42, 8],
      [{}, 8],
      ['bbbb', Number.NaN],
    ])
      await expect(replayOnAnswers(file, addTwo(...values), options)).rejects.toThrow(
        /^(?!.*volatile).*does not match/s,
      )
  })

  test('an id that the database gave must be sent back as it is', async () => {
    const file = scratchFile()
    const program = (offset) => async (query) =>
      query`delete from t where id = ${(await query`select id from t`)[0].id + offset}`
    await recordOnAnswers(file, program(0), () => [{ id: 7 }], options)
    await replayOnAnswers(file, program(0), options)
    await expect(replayOnAnswers(file, program(1), options)).rejects.toThrow('expected 7, received 8')
  })

  test('a time is replaced in the form that the answer has it in, and within JSON', async () => {
    const file = scratchFile()
    const program = (at) => (query) =>
      query`insert into t (created_at, note) values (${at}, ${JSON.stringify({ at })}) returning *`
    await recordOnAnswers(
      file,
      program(new Date(1e12)),
      (_, [at]) => [{ at, text: at.toISOString(), ms: at.getTime(), note: { at: at.toISOString() } }],
      options,
    )
    const at = new Date(2e12)
    expect(await replayOnAnswers(file, program(at), options)).toEqual([
      { at, text: at.toISOString(), ms: 2e12, note: { at: at.toISOString() } },
    ])
  })
})

test('redact hides a value of any type wherever it shows, and keeps its type', async () => {
  const file = scratchFile()
  const secrets = [
    'hunter2',
    48213,
    77777777777n,
    new Date('1984-05-06T00:00:00Z'),
    Buffer.from('rosebud'),
    { nested: 'swordfish' },
  ]
  const program = async (query) => {
    await query`insert into log (line) values (${'logged hunter2 early'})`
    await query`insert into t values (${'unnamed'})`
    await query`update t set profile = ${JSON.stringify({ pin: 'in-json' })} /* hunter2 */`
    return query`select p from (select coalesce(pin, '') as p from t) as inner_query`
  }
  await recordOnAnswers(
    file,
    program,
    (text) => (text.startsWith('select') ? secrets.map((p) => ({ p })) : []),
    { redact: ['pin'] },
  )
  expect(readFileSync(file, 'utf8')).not.toMatch(
    /hunter2|48213|77777777777|1984|cm9zZWJ1|swordfish|unnamed|in-json/,
  )
  const replayed = await replayOnAnswers(file, program)
  expect(replayed.map(({ p }) => p.constructor)).toEqual(secrets.map((secret) => secret.constructor))
})

test.each([
  (query) =>
    query`delete from t where (role, pin) in (values (${'a'}, ${'b'}), (${'c'}, ${'hunter2'}))`.then(
      () => {},
    ),
  (query) => query`select u.contact as p from (select pin as contact from t) as u`,
  (query) => query`with u (p) as (select pin from t) select * from u`,
  (query) => query`select name as p from t union select pin from t`,
])('redact follows a column that is renamed or listed (%#)', async (program) => {
  const file = scratchFile()
  await recordOnAnswers(file, program, (text) => (text.startsWith('delete') ? [] : [{ p: 'hunter2' }]), {
    redact: ['pin'],
  })
  expect(readFileSync(file, 'utf8')).not.toContain('hunter2')
  await replayOnAnswers(file, program)
})

test('a call that is only out of turn is not blamed on a volatile id', async () => {
  const file = scratchFile()
  const find = (first, second) => async (query) => [
    await query`select a where id = ${first}`,
    await query`select a where id = ${second}`,
  ]
  await recordOnAnswers(file, find(1, 2), () => [])
  await expect(replayOnAnswers(file, find(2, 1))).rejects.toThrow('Only calls that overlapped')
})

test('10,000 statements replay, in order and all at once', async () => {
  const ids = [...Array(10_000).keys()]
  const inOrder = async (query) => {
    const found = []
    for (const id of ids) found.push(await query`select id from t where id = ${id}`)
    return found
  }
  for (const program of [
    inOrder,
    (query) => Promise.all(ids.map((id) => query`select id from t where id = ${id}`)),
  ]) {
    const file = scratchFile()
    await recordOnAnswers(file, program, (_, [id]) => [{ id }])
    expect((await replayOnAnswers(file, program)).map(([{ id }]) => id)).toEqual(ids)
  }
})

test('keys keep their order, though a formatter sorts those of the file', async () => {
  const file = scratchFile()
  const rows = [{ a: { z: 1, b: { y: 1, x: 2 } } }, { a: { b: 2, z: 3 } }]
  const program = (query) => query`select a from t`
  await recordOnAnswers(file, program, () => rows)
  writeFileSync(file, sortKeys(readFileSync(file, 'utf8')))
  expect(JSON.stringify(await replayOnAnswers(file, program))).toBe(JSON.stringify(rows))
})

test('an argument of any class is compared by what a driver would send of it', async () => {
  const makers = [
    (n) => ({ toPostgres: () => `(${n},0)` }),
    (n) =>
      new (class Day {
        #n = n
        toJSON() {
          return `day ${this.#n}`
        }
      })(),
    (n) => [
      new (class Address {
        zip = n
        print() {}
      })(),
    ],
  ]
  for (const make of makers) {
    const file = scratchFile()
    const program = (n) => (query) => query`update t set a = ${make(n)}`
    await recordOnAnswers(file, program(1), () => [])
    await replayOnAnswers(file, program(1))
    await expect(replayOnAnswers(file, program(2))).rejects.toThrow('does not match')
  }
})

test('a class with no methods comes back, and is redacted within', async () => {
  const file = scratchFile()
  const program = (query) => query`select a from t`
  const a = new (class Login {
    user = 'ada'
    pin = 'hunter2'
  })()
  await recordOnAnswers(file, program, () => [{ a }], { redact: ['pin'] })
  const [row] = await replayOnAnswers(file, program)
  expect([row.a.constructor.name, { ...row.a }]).toEqual(['Login', { user: 'ada', pin: '[redacted 1]' }])
})

test.each([
  ['bcrypt', 'credential', () => `$2b$10$${randomBytes(39).toString('base64').replaceAll('+', '.')}`],
  ['argon2', 'credential', () => `$argon2id$v=19$m=65536,t=3,p=4$${randomBytes(16).toString('base64')}`],
  [
    'a salt and a hash',
    'credential',
    () => `a1${randomBytes(16).toString('hex')}:${randomBytes(64).toString('hex')}`,
  ],
  ['a JWT', 'bearer', () => `eyJhbGciOiJIUzI1NiJ9.${randomBytes(30).toString('base64url')}.x`],
  ['bytes', 'iv', () => randomBytes(16)],
  ['a short token', 'reset_token', () => randomBytes(4).toString('hex')],
])('volatile is suggested for %s, as an argument, a literal or a key of JSON', async (_, name, make) => {
  const forms = [
    (query) => query`update t set ${sql.id(name)} = ${make()}`,
    (query) => query`update t set profile = ${{ kind: 'a', [name]: make() }}`,
    (query) => query`update t set ${sql.id(name)} = ${sql.lit(make().toString('hex'))}`,
  ]
  for (const program of forms) {
    const file = scratchFile()
    await recordOnAnswers(file, program, () => [])
    await expect(replayOnAnswers(file, program)).rejects.toThrow(`volatile: ['${name}']`)
    await replayOnAnswers(file, program, { volatile: [name] })
  }
})

test('volatile is not suggested for a text that someone has changed', async () => {
  const file = scratchFile()
  const program = (bio) => (query) => query`update t set bio = ${bio}`
  await recordOnAnswers(file, program('Writes programs since 1843'), () => [])
  expect((await rejectionOf(replayOnAnswers(file, program('Wrote programs in 1843')))).message).not.toContain(
    'volatile',
  )
})

describe('a generated name', () => {
  const run = (texts) => async (query) => {
    const answers = []
    for (const text of texts) answers.push(await query`${sql.raw(text)}`)
    return answers.flat()
  }

  test.each([
    ['create temporary table NAME (a int)', 'select * from NAME'],
    ['drop table if exists NAME', 'create table NAME (a int)', 'select * from NAME', 'drop table NAME'],
    [
      'create table "NAME" (a int)',
      "select * from pragma_table_info('NAME')",
      'alter table "NAME" rename to t',
    ],
    ['create schema NAME', 'select * from NAME.t', 'drop schema NAME cascade'],
    ['declare NAME cursor for select 1', 'select * from NAME'],
  ])('may be another: %s', async (...texts) => {
    const file = scratchFile()
    const named = (name, last = name) =>
      run(texts.map((text, index) => text.replace('NAME', index === texts.length - 1 ? last : name)))
    const name = `tmp_0${randomUUID().slice(0, 8)}`
    await recordOnAnswers(file, named('tmp_k3x9'), (text) =>
      text.startsWith('select') ? [{ of: 'tmp_k3x9' }] : [],
    )
    expect(await replayOnAnswers(file, named(name))).toEqual([{ of: name }])
    for (const wrong of [named(name, 'tmp_k3x9'), named(name, 'tmp_1'), named('users')])
      await expect(replayOnAnswers(file, wrong)).rejects.toThrow('does not match')
  })

  test('is not one that outlasts the run, and cannot become one', async () => {
    const file = scratchFile()
    const program = (kept, passing) =>
      run([`create table ${kept} (a int)`, `create table ${passing} (a int)`, `drop table ${passing}`])
    await recordOnAnswers(file, program('log_2024', 'log_1'), () => [])
    for (const wrong of [program('log_2025', 'log_1'), program('log_2024', 'log_2024')])
      await expect(replayOnAnswers(file, wrong)).rejects.toThrow('does not match')
  })
})

test.each([
  ["Sequelize's", (at) => at.toISOString().replace('T', ' ').replace('Z', ' +00:00')],
  ["PostgreSQL's", (at) => at.toISOString().replace('T', ' ').replace('Z', '+00')],
])('a volatile time is followed in %s spelling', async (_, spell) => {
  const file = scratchFile()
  const program = (at) => (query) => query`update t set seen_at = ${spell(at)} returning *`
  const options = { volatile: ['seenAt'] }
  const [then, now] = [new Date(1e12), new Date(2e12)]
  await recordOnAnswers(file, program(then), () => [{ date: then, text: spell(then) }], options)
  expect(await replayOnAnswers(file, program(now), options)).toEqual([{ date: now, text: spell(now) }])
})

test("a value in a function's body is redacted, and any other there must stay the same", async () => {
  const file = scratchFile()
  const program = (pin, name) => (query) =>
    query`${sql.raw(`do $x$ begin insert into t (pin, name) values ('${pin}', '${name}'); end $x$`)}`
  await recordOnAnswers(file, program('hunter2', 'Ada'), () => [], { redact: ['pin'] })
  expect(readFileSync(file, 'utf8')).toContain(
    "$x$ begin insert into t (pin, name) values ('[redacted 1]', 'Ada')",
  )
  await replayOnAnswers(file, program('swordfish', 'Ada'))
  await expect(replayOnAnswers(file, program('hunter2', 'ada'))).rejects.toThrow('does not match')
})
