import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createProject, inCheckout, openProject } from './project.ts'

const shared = openProject()
const inFolder = (name) => openProject(join(shared.folder, name))
const project = inFolder('check')
const temporary = join(project.folder, 'tmp')
const command = (within) => join(within.folder, 'node_modules/.bin/ts-sqlmock')
const check = (args, env = {}, within = project) =>
  within.run(command(shared), ['check', ...args], { TMPDIR: temporary, ...env })
const SCRIPT = ['--', process.execPath, 'script.cjs']
const ON_SQLITE = ['--schema', 'schema.sql']
const MISSPELT = { COLUMN: 'staus' }
const FINDING =
  /✗ cases\.cjs:8 {3}select .staus. from .orders.\n.*Did you mean status\?\n\n1 statement checked, 1 finding/
const leftBehind = () => readdirSync(temporary).filter((name) => name.startsWith('ts-sqlmock'))

const fromManual = (language) =>
  [
    ...readFileSync(inCheckout('docs/check.md'), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, code]) => code)

beforeAll(() => {
  shared.copy('test/packed/fixtures/check', 'check')
  mkdirSync(temporary)
})

describe.each([
  ['Vitest, in threads', ['npx', 'vitest', 'run', '--pool=threads']],
  ['Vitest, in forks', ['npx', 'vitest', 'run', '--pool=forks']],
  ['Jest', ['npx', 'jest', '--config', 'jest.config.cjs']],
  ['node:test', [process.execPath, '--test', 'orders.node.cjs']],
  ['Mocha', ['npx', 'mocha', 'orders.mocha.cjs']],
])('under %s', (_, runner) => {
  test('a finding has its place, and fails the run', () => {
    expect(check([...ON_SQLITE, '--', ...runner], MISSPELT)).toEqual({
      status: 1,
      output: expect.stringMatching(FINDING),
    })
  })
})

describe("the manual's global setup", () => {
  test.each([
    [{}, 0, /1 statement checked, 0 findings/],
    [MISSPELT, 1, FINDING],
  ])('for Vitest, with %j', (env, status, output) => {
    project.write({ 'setup.mjs': fromManual('mjs')[0].replace('prisma/migrations', 'schema.sql') })
    expect(project.run('npx', ['vitest', 'run'], { ...env, SETUP: './setup.mjs' })).toEqual({
      status,
      output: expect.stringMatching(output),
    })
  })

  test('for Jest, with PGlite', () => {
    const [setup, teardown] = fromManual('cjs')
    project.write({ 'setup.cjs': setup.replace('prisma/migrations', 'schema.sql'), 'teardown.cjs': teardown })
    const args = [
      'jest',
      '--config',
      'jest.config.cjs',
      '--globalSetup',
      './setup.cjs',
      '--globalTeardown',
      './teardown.cjs',
    ]
    expect(project.run('npx', args, { ...MISSPELT, DIALECT: 'postgres' })).toEqual({
      status: 1,
      output: expect.stringMatching(FINDING),
    })
  })
})

describe('the examples pass with no server', () => {
  test('on Prisma migrations', () => {
    shared.copy('examples/check-prisma', 'check-prisma')
    const result = check(
      ['--schema', 'migrations', '--', 'npx', 'vitest', 'run'],
      {},
      inFolder('check-prisma'),
    )
    expect(result).toEqual({ status: 0, output: expect.stringContaining('3 statements checked, 0 findings') })
  })

  test('on Knex migrations', () => {
    shared.copy('examples/check-knex', 'check-knex')
    const result = inFolder('check-knex').run('npx', ['vitest', 'run'])
    expect(result).toEqual({ status: 0, output: expect.stringContaining('2 statements checked, 0 findings') })
  })
})

test("PGlite loads pg_dump's output, with its roles, extensions and data", () => {
  const result = check(['--schema', 'dump.sql', ...SCRIPT], { DIALECT: 'postgres', COLUMN: 'token' })
  expect(result).toEqual({ status: 0, output: '\n1 statement checked, 0 findings\n' })
})

test('an extension that PGlite lacks is named', () => {
  project.write({ 'maps.sql': 'CREATE TABLE a ();\nCREATE EXTENSION postgis;' })
  const output = expect.stringContaining(
    'maps.sql:2   CREATE EXTENSION postgis\n    PGlite lacks the extension postgis',
  )
  expect(check(['--schema', 'maps.sql', ...SCRIPT], { DIALECT: 'postgres' })).toEqual({ status: 2, output })
})

test.each([
  ['help', ['--help'], {}, 0, '--schema PATH'],
  ['a failed command', [...ON_SQLITE, ...SCRIPT], { ...MISSPELT, THEN: 'process.exit(7)' }, 7, '1 finding'],
  [
    'a killed test process',
    [...ON_SQLITE, ...SCRIPT],
    { ...MISSPELT, THEN: "process.kill(process.pid, 'SIGKILL')" },
    137,
    '1 finding',
  ],
  [
    'a note that was cut short',
    [...ON_SQLITE, ...SCRIPT],
    {
      THEN: `const fs = require('fs'), at = process.env.SQLMOCK_CHECK_NOTES; fs.appendFileSync(at + '/' + fs.readdirSync(at)[0], '{"sq')`,
    },
    0,
    '1 statement checked',
  ],
  ['no statement', [...ON_SQLITE, '--', process.execPath, '--version'], {}, 2, 'saw no statement'],
  ['a text for a shell', [...ON_SQLITE, '--', 'echo a > b'], {}, 2, 'No shell is used'],
  ['no command', ON_SQLITE, {}, 2, 'after --'],
  ['an unknown flag', ['--shema', 'a', ...SCRIPT], {}, 2, '--shema'],
])('its status for %s', (_, args, env, status, text) => {
  expect(check(args, env)).toEqual({ status, output: expect.stringContaining(text) })
  expect(leftBehind()).toEqual([])
})

test('the notes are private, and go on Ctrl-C', () => {
  const THEN = `console.log(require('fs').statSync(process.env.SQLMOCK_CHECK_NOTES).mode.toString(8))
    process.kill(process.ppid, 'SIGINT')
    setTimeout(() => require('fs').writeFileSync('outlived', ''), 20_000)`
  expect(check([...ON_SQLITE, ...SCRIPT], { THEN })).toEqual({ status: 130, output: '40700\n' })
  expect(leftBehind()).toEqual([])
  expect(existsSync(join(project.folder, 'outlived'))).toBe(false)
})

test('the notes of a global setup go on Ctrl-C too, which still ends the process', () => {
  const code = `require('ts-sqlmock/check').startCheck({ schema: 'schema.sql' }).then(() => process.kill(process.pid, 'SIGINT'))
    setTimeout(console.log, 20_000, 'outlived')`
  expect(project.run(process.execPath, ['--eval', code], { TMPDIR: temporary })).toEqual({
    status: null,
    output: '',
  })
  expect(leftBehind()).toEqual([])
})

test.each([
  ['postgres', `postgres://app:hunter2@localhost/shop?host=${temporary}`],
  ['mysql', `mysql://app:hunter2@localhost/shop?socketPath=${temporary}/none`],
])('a %s server that is not there is named without its password', (DIALECT, url) => {
  const { status, output } = check(['--database', url, ...SCRIPT], { DIALECT })
  expect({ status, output }).toEqual({
    status: 2,
    output: expect.stringMatching(/shop cannot be used.*ENOENT/),
  })
  expect(output).not.toContain('hunter2')
})

test('a missing engine gets the command that installs it', () => {
  const bare = createProject([])
  onTestFinished(bare.remove)
  bare.write({ 'schema.sql': '' })
  const code = `const mock = require('ts-sqlmock').createMock()
    mock.expectExec('DELETE')
    require('ts-sqlmock/pg').mockPool(mock).query('DELETE FROM a')`
  expect(bare.run(command(bare), ['check', ...ON_SQLITE, '--', process.execPath, '--eval', code])).toEqual({
    status: 2,
    output: expect.stringContaining('npm install --save-dev @electric-sql/pglite'),
  })
})
