import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import fc from 'fast-check'
import { createMock, SqlMockError } from 'ts-sqlmock'
import { afterEach, expect, test, vi } from 'vitest'
import { recordOnAnswers, replayOnAnswers, runOnAnswers } from '../support/answering.ts'
import { SEEDED } from '../support/engine.ts'
import { rejectionOf, thrownBy } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'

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
  [(text) => text.replace('"format": 1', '"format": 2'), 'newer format 2'],
  [(text) => text.replace('Zoë', 'Zed'), 'it has changed since it was recorded'],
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
