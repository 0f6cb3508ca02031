import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import fc from 'fast-check'
import { sql } from 'kysely'
import { createMock, SqlMockError, withMock } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { recordOnAnswers, replayOnAnswers, runOnAnswers } from '../support/answering.ts'
import { SEEDED } from '../support/engine.ts'
import { rejectionOf, thrownBy } from '../support/failures.ts'
import { scratchFile, sortKeys } from '../support/files.ts'

const ROWS = [{ id: 1n, name: 'Zoë', at: new Date(0) }]
const program = (query) => query`select * from t where id = ${1}`

async function recorded() {
  const file = scratchFile()
  await recordOnAnswers(file, program, () => ROWS)
  return { file, text: readFileSync(file, 'utf8') }
}

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['a formatter', (text) => JSON.stringify(JSON.parse(text), null, '\t')],
  ['sorting its keys', sortKeys],
])('%s changes nothing', async (_, change) => {
  const { file, text } = await recorded()
  writeFileSync(file, change(text))
  expect(await replayOnAnswers(file, program)).toEqual(ROWS)
})

const byHand = (text) => text.replace(/"checksum": ".*"/, '"checksum": null')

test.each([
  [(text) => text.slice(0, 200), 'it is truncated'],
  [() => '', 'it is empty'],
  [(text) => text.replace('  "calls"', '<<<<<<< HEAD\n  "calls"'), 'merge-conflict markers, from line 4'],
  [(text) => text.replace('postgres', 'mysql'), "recorded on 'mysql', but the mock speaks 'postgres'"],
  [(text) => text.replace('"format": 2', '"format": 3'), 'newer format 3'],
  [(text) => text.replace('Zoë', 'Zed'), 'it has changed since it was recorded'],
  [(text) => text.replace(/"recordedAt": "2/, '"recordedAt": "1'), 'it has changed since it was recorded'],
  [(text) => sortKeys(text).replace('Zoë', 'Zed'), 'it has changed since it was recorded'],
  [(text) => byHand(text).replace(/"recordedAt": "2/, '"recordedAt": "x'), 'is no time'],
  [() => '[]', 'not a recording'],
  [(text) => byHand(text).replace('"Zoë",', ''), "in its call 1, 'resultSets' is not valid"],
  [(text) => byHand(text).replace('$date', '$day'), 'is no stored value'],
])('a bad file is refused with its name and the cause (%#)', async (damage, cause) => {
  const { file, text } = await recorded()
  writeFileSync(file, damage(text))
  const { message } = thrownBy(() => createMock({ recording: file }))
  expect(message).toContain(file)
  expect(message).toContain(cause)
})

test('an edit by hand is kept once the checksum is null', async () => {
  const { file, text } = await recorded()
  writeFileSync(file, byHand(text).replace('Zoë', 'Zed'))
  expect((await replayOnAnswers(file, program))[0].name).toBe('Zed')
})

test('a damaged file is never misread, and never gets a bare parser error', async () => {
  const { file, text } = await recorded()
  const bytes = Buffer.from(text)
  const property = fc.asyncProperty(
    fc.nat(bytes.length),
    fc.nat(8),
    fc.uint8Array({ maxLength: 2 }),
    async (at, removed, added) => {
      writeFileSync(file, Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]))
      const outcome = await replayOnAnswers(file, program).catch((error) => error)
      if (outcome instanceof SqlMockError) expect(outcome.message).toContain(file)
      else expect(outcome).toEqual(ROWS)
    },
  )
  await fc.assert(property, { ...SEEDED, numRuns: 1000 })
})

test('a file past the limit is refused unread', async () => {
  const { file } = await recorded()
  truncateSync(file, 2 ** 28 + 1)
  expect(() => createMock({ recording: file })).toThrow('the limit is 268435456')
})

test('auto records a missing file and replays one that is there; with CI set it records nothing', async () => {
  const recording = scratchFile('deep/recording.json')
  const answer = vi.fn(() => ROWS)
  vi.stubEnv('CI', 'true')
  await expect(runOnAnswers({ recording }, program, answer)).rejects.toThrow('with CI set')
  vi.stubEnv('CI', '')
  await expect(replayOnAnswers(recording, program)).rejects.toThrow('does not exist')
  for (const _ of [1, 2]) await runOnAnswers({ recording }, program, answer)
  expect(answer).toHaveBeenCalledTimes(1)
  vi.stubEnv('SQLMOCK_MODE', 'record')
  await runOnAnswers({ recording }, program, answer)
  expect(answer).toHaveBeenCalledTimes(2)
})

test('a run that fails leaves the old file whole, and no other', async () => {
  const { file, text } = await recorded()
  const unmet = createMock({ recording: file, mode: 'record' })
  unmet.expectBegin()
  thrownBy(() => unmet.dispose())
  await rejectionOf(recordOnAnswers(file, program, () => [{ a: Symbol() }]))
  const unawaited = async (query) => void (await Promise.race([program(query), new Promise(setImmediate)]))
  await expect(recordOnAnswers(file, unawaited, () => new Promise(() => {}))).rejects.toThrow(
    '1 call had not ended',
  )
  expect([readFileSync(file, 'utf8'), readdirSync(dirname(file))]).toEqual([text, ['recording.json']])
})

test('a file that cannot be replaced leaves nothing behind', async () => {
  const file = scratchFile()
  mkdirSync(file)
  await expect(recordOnAnswers(file, program, () => ROWS)).rejects.toThrow('was not written')
  expect(readdirSync(dirname(file))).toEqual(['recording.json'])
})

test("an error's URL loses its credentials", async () => {
  const file = scratchFile()
  const fail = () =>
    Promise.reject(Object.assign(new Error('no postgres://app:s3cret@db/x'), { url: 'mysql://a:s3cret@b' }))
  await recordOnAnswers(file, (query) => rejectionOf(program(query)), fail)
  expect(readFileSync(file, 'utf8')).not.toContain('s3cret')
})

test.each([
  ['a long token', `postgres://app:s3cret${'x'.repeat(2000)}@db/x`, 'postgres://***@db/x'],
  ['an @ in its password', 'mysql://app:a@s3cret@db', 'mysql://***@db'],
  ['no scheme', '//app:s3cret@db', '//***@db'],
  ['no credentials', 'postgres://db/x for ada@example.com', 'postgres://db/x for ada@example.com'],
])("an error's URL with %s is recorded without any", async (_, url, masked) => {
  const file = scratchFile()
  const fail = () => Promise.reject(new Error(`no ${url} here`))
  await recordOnAnswers(file, (query) => rejectionOf(program(query)), fail)
  expect(readFileSync(file, 'utf8')).toContain(`no ${masked} here`)
  expect(readFileSync(file, 'utf8')).not.toContain('s3cret')
})

describe('recording again', () => {
  const options = { volatile: ['id'], redact: ['pin'] }
  const save =
    ({ title = 'a', pins = ['1st-pin', '1st-pin'], isConcurrent = false } = {}) =>
    async (query) => {
      const table = sql.id(`tmp_${randomUUID()}_1`)
      await query`create temp table ${table} (id text)`
      await query`insert into ${table} (id, title) values (${randomUUID()}, ${title}) returning *`
      const set = (pin) => query`update t set pin = ${pin}`
      if (isConcurrent) await Promise.all(pins.map(set))
      else for (const pin of pins) await set(pin)
    }
  const answering =
    (more?) =>
    (text, [id]) =>
      text.startsWith('insert') ? [{ id, ...more }] : []

  /** Whether the second run changes the file of the first, which a formatter has been over. */
  async function changesFile(first, second) {
    const file = scratchFile()
    const record = ([code, answer = answering(), more]) =>
      recordOnAnswers(file, code, answer, { ...options, ...more })
    await record(first)
    const text = sortKeys(readFileSync(file, 'utf8'))
    writeFileSync(file, text)
    await record(second)
    await replayOnAnswers(file, second[0], options)
    return readFileSync(file, 'utf8') !== text
  }

  test('leaves the file as it is, though the time, volatile values and generated names differ', async () => {
    expect(await changesFile([save()], [save({ pins: ['2nd-pin', '2nd-pin'] })])).toBe(false)
  })

  test('leaves it as it is when concurrent calls end in another order', async () => {
    const both = (query) => Promise.all([query`select 'a'`, query`select 'b'`])
    const slow = (name) => async (text) => {
      if (text.includes(name)) await new Promise(setImmediate)
      return [{ text }]
    }
    expect(await changesFile([both, slow("'a'")], [both, slow("'b'")])).toBe(false)
  })

  test.each([
    ['an argument', [save({ title: 'b' })]],
    ['an answer', [save(), answering({ views: 1 })]],
    ['the number of calls', [save({ pins: ['1st-pin'] })]],
    ['which secrets are equal', [save({ pins: ['1st-pin', '2nd-pin'] })]],
    ['what is concurrent', [save({ isConcurrent: true })]],
    ['what is redacted', [save(), answering(), { redact: ['pin', 'title'] }]],
  ])('replaces it when %s has changed', async (_, second) => {
    expect(await changesFile([save()], second)).toBe(true)
  })

  test('replaces a damaged file', async () => {
    const { file, text } = await recorded()
    writeFileSync(file, text.slice(0, 100))
    await recordOnAnswers(file, program, () => ROWS)
    expect(await replayOnAnswers(file, program)).toEqual(ROWS)
  })
})

describe('the clock', () => {
  const THEN = new Date('2030-01-01T00:00:00Z')
  const DAY = 86_400_000
  const check = (whenExpired) => async (query) => {
    const [{ expires_at: expiry }] = await query`select expires_at from sessions`
    const time = typeof expiry === 'number' ? expiry * 1000 : new Date(expiry).getTime()
    return time > Date.now() ? query`select name from users` : whenExpired(query)
  }
  async function twoDaysOld(expiry = new Date(+THEN + DAY), code = check(() => {})) {
    const file = scratchFile()
    vi.setSystemTime(THEN)
    await recordOnAnswers(file, code, (text) => (text.includes('sessions') ? [{ expires_at: expiry }] : []))
    vi.setSystemTime(+THEN + 2 * DAY)
    return file
  }
  afterEach(() => vi.useRealTimers())

  test('is named when a session has expired, and recordedAt sets it right', async () => {
    const expiry = new Date(+THEN + DAY)
    for (const form of [expiry, expiry.toISOString(), expiry / 1000]) {
      const recording = await twoDaysOld(form)
      for (const whenExpired of [() => {}, (query) => query`delete from sessions`])
        await expect(replayOnAnswers(recording, check(whenExpired))).rejects.toThrow(
          /clock may be the cause: 'expires_at'.*mock\.recordedAt/,
        )
      const { recordedAt } = createMock({ recording })
      expect(recordedAt).toEqual(THEN)
      vi.setSystemTime(recordedAt)
      expect(await replayOnAnswers(recording, check(expect.unreachable))).toEqual([])
    }
  })

  test("is named in the test's own error, when no call fails", async () => {
    const recording = await twoDaysOld(undefined, (query) => query`select expires_at from sessions`)
    const failing = withMock({ recording }, async (mock) => {
      await openConnection(mock).send({ sql: 'select expires_at from sessions' })
      throw new Error('expected 200, got 401')
    })
    await expect(failing).rejects.toThrow(/got 401\n\nThe clock may be the cause/)
  })

  test('is not named where it has not moved, or the code has read no time', async () => {
    const other = async (query) => [await query`select expires_at from sessions`, await query`select 3`]
    const recording = await twoDaysOld()
    expect((await rejectionOf(replayOnAnswers(recording, (query) => query`select 3`))).message).not.toContain(
      'clock',
    )
    vi.setSystemTime(THEN)
    expect((await rejectionOf(replayOnAnswers(recording, other))).message).not.toContain('clock')
  })
})
