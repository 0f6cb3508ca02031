import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'tsdown'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scratchFile } from '../support/files.ts'

const folder = mkdtempSync(join(tmpdir(), 'sqlmock-'))
const root = fileURLToPath(new URL('../..', import.meta.url))

beforeAll(() =>
  build({ config: false, cwd: root, entry: 'src/index.ts', outDir: folder, dts: false, logLevel: 'silent' }),
)
afterAll(() => rmSync(folder, { recursive: true }))

function runProcess(code) {
  const script = join(folder, 'script.mjs')
  writeFileSync(script, code)
  return spawnSync(process.execPath, [script], { encoding: 'utf8' })
}

const record = (file, options, before = '') =>
  runProcess(`
    import fs from 'node:fs'
    import { createMock } from './index.mjs'
    const die = () => process.kill(process.pid, 'SIGKILL')
    ${before}
    createMock(${JSON.stringify({ recording: file, mode: 'record', ...options })}).dispose()`)

test.each([
  [
    'halfway',
    'const write = fs.writeFileSync; fs.writeFileSync = (to, text) => die(write(to, text.slice(0, 40)))',
  ],
  ['just before the end', 'fs.renameSync = die'],
])('a process that is killed %s through writing leaves the old file, and the next clears up', (_, kill) => {
  const file = scratchFile()
  expect(record(file, {}).stderr).toBe('')
  const text = readFileSync(file, 'utf8')

  expect(record(file, { redact: ['pin'] }, kill).status).not.toBe(0)
  expect(readFileSync(file, 'utf8')).toBe(text)
  expect(readdirSync(dirname(file))).toHaveLength(2)

  record(file, { redact: ['pin'] })
  expect(readFileSync(file, 'utf8')).toContain('pin')
  expect(readdirSync(dirname(file))).toEqual(['recording.json'])
})

test('node:crypto is loaded by a recording, and not by the package', () => {
  const { stdout } = runProcess(`
    import { createMock } from './index.mjs'
    const isLoaded = () => process.moduleLoadList.includes('NativeModule crypto')
    createMock().dispose()
    const before = isLoaded()
    createMock(${JSON.stringify({ recording: scratchFile(), mode: 'record' })}).dispose()
    console.log(before + ' ' + isLoaded())`)
  expect(stdout.trim()).toBe('false true')
})
