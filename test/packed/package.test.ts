import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createProject, inCheckout } from './project.ts'

let project: ReturnType<typeof createProject>
beforeAll(() => {
  project = createProject([])
})
afterAll(() => project?.remove())

const evaluate = (code, within = project) =>
  within.run(process.execPath, ['--input-type=module', '--eval', code])
const OK = { status: 0, output: '' }

test('it brings no other package, and needs none but for Knex, Kysely and the runners', () => {
  expect(readdirSync(join(project.folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'ts-sqlmock',
  ])
  const subpaths = [
    '',
    '/prisma',
    '/pg',
    '/postgres',
    '/mysql2',
    '/better-sqlite3',
    '/adapter',
    '/sequence',
    '/transactions',
    '/reporter',
  ]
  expect(evaluate(subpaths.map((path) => `import 'ts-sqlmock${path}'`).join('\n'))).toEqual(OK)
})

test('importing it loads no recording, sweep or CSV, and they work when loaded under fake timers', () => {
  const code = `
    import assert from 'node:assert/strict'
    import { createRequire } from 'node:module'
    import timers from 'node:timers'
    import { createMock, rowsFromCSV, sweepFaults } from 'ts-sqlmock'
    import { openConnection } from 'ts-sqlmock/adapter'
    const parts = () => Object.keys(createRequire(process.cwd() + '/').cache).filter((file) => file.includes('part-'))
    createMock().dispose()
    assert.deepEqual(parts(), [])
    Object.assign(timers, { setTimeout() {}, setImmediate() {} })
    const swept = await sweepFaults(async (mock) => {
      mock.expectQuery('FROM t').willReturnRows(rowsFromCSV('a\\n1'))
      await openConnection(mock).send({ sql: 'SELECT a FROM t' })
    })
    assert.deepEqual([swept, parts().length], [{ faults: 1 }, 2])`
  expect(evaluate(code)).toEqual(OK)
})

test('moved away from its other files, as by a bundler, the ESM build still finds those parts', () => {
  const moved = join(project.folder, 'bundle')
  cpSync(join(project.folder, 'node_modules/ts-sqlmock/dist'), moved, {
    recursive: true,
    filter: (file) => !file.endsWith('.cjs'),
  })
  const code = `
    import assert from 'node:assert/strict'
    import { createMock, rowsFromCSV, toCode } from './bundle/index.mjs'
    assert.equal(toCode(createMock().history), '')
    process.chdir('/')
    assert.throws(() => rowsFromCSV('a'), /cannot find its part-csv.cjs/)`
  expect(evaluate(code)).toEqual(OK)
})

test('with no pg, mockPool is a whole pool', () => {
  const code = `
    import assert from 'node:assert/strict'
    import { createMock } from 'ts-sqlmock'
    import { mockPool } from 'ts-sqlmock/pg'
    const mock = createMock({ stallMs: 50 })
    const pool = mockPool(mock, { max: 1, idleTimeoutMillis: 600000, onConnect: (c) => c.setTypeParser(20, Number) })
    mock.expectQuery('SELECT a').willReturnRows([{ a: 1 }]).times(2)
    for (const _ of [1, 2]) assert.deepEqual((await pool.query('select a')).rows, [{ a: 1 }])
    const client = await pool.connect()
    await assert.rejects(pool.query('select a'), /would hang/)
    client.release()
    assert.deepEqual([pool.totalCount, pool.idleCount], [1, 1])`
  expect(evaluate(code)).toEqual(OK)
})

test("mysql2's and better-sqlite3's stand-ins work with no driver installed", () => {
  const code = `
    import assert from 'node:assert/strict'
    import { createMock } from 'ts-sqlmock'
    import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
    import { mockPool } from 'ts-sqlmock/mysql2'
    const [mysql, sqlite] = ['mysql', 'sqlite'].map((dialect) => createMock({ dialect }))
    for (const mock of [mysql, sqlite]) mock.expectQuery('FROM t').withArgs(1).willReturnRows([{ id: 1 }])
    assert.deepEqual(mockDatabase(sqlite).prepare('SELECT id FROM t WHERE id = ?').all(1), [{ id: 1 }])
    const pool = mockPool(mysql, { connectionLimit: 1, waitForConnections: false }).promise()
    assert.deepEqual((await pool.query('SELECT id FROM ?? WHERE id = ?', ['t', 1]))[0], [{ id: 1 }])
    await assert.rejects(pool.query('SELECT id FROM t WHERE id IN (?)', [[]]), { errno: 1064 })
    await pool.getConnection()
    await assert.rejects(pool.getConnection(), { code: 'POOL_CONNLIMIT' })`
  expect(evaluate(code)).toEqual(OK)
})

test('the transaction helpers load nothing of the mock', () => {
  expect(
    readFileSync(join(project.folder, 'node_modules/ts-sqlmock/dist/transactions.mjs'), 'utf8'),
  ).not.toMatch(/^import /m)
})

test('the ESM and CommonJS copies share the DSN registry, and agree on instanceof', () => {
  const code = `
    import assert from 'node:assert/strict'
    import { createRequire } from 'node:module'
    import { createMock, dbError, rows, UnexpectedCallError } from 'ts-sqlmock'
    const require = createRequire(import.meta.url)
    assert.notEqual(require('ts-sqlmock').createMock, createMock)
    const mock = createMock({ dsn: 'shop' })
    const pool = require('ts-sqlmock/pg').mockPool('shop')
    mock.expectQuery('SELECT a').willReturnRows(require('ts-sqlmock').rowsFromCSV('a\\n1'))
    mock.expectExec('DELETE').willReturnError(dbError.deadlock())
    assert.deepEqual((await pool.query('select a')).rows, [{ a: '1' }])
    await assert.rejects(pool.query('delete from t'), { code: '40P01' })
    await assert.rejects(pool.query('select b'), require('ts-sqlmock').UnexpectedCallError)`
  expect(evaluate(code)).toEqual(OK)
})

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []],
])('%s finds nothing', (tool, args) => {
  const { status, output } = project.run(inCheckout(`test/node_modules/.bin/${tool}`), [
    ...args,
    process.env.SQLMOCK_TARBALL,
  ])
  expect(status, output).toBe(0)
})

test('npm installs it from a git URL', () => {
  const repository = mkdtempSync(join(tmpdir(), 'sqlmock-git-'))
  onTestFinished(() => rmSync(repository, { recursive: true }))
  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd,
      encoding: 'utf8',
    })
  // A copy, so that what is not yet committed is tested too.
  const files = git(inCheckout(''), 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  )
  for (const file of files)
    if (file && existsSync(inCheckout(file))) cpSync(inCheckout(file), join(repository, file))
  for (const command of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Copy'],
  ])
    git(repository, ...command)

  const installed = createProject([], `git+${pathToFileURL(repository)}`)
  onTestFinished(installed.remove)
  expect(evaluate("import { createMock } from 'ts-sqlmock'; createMock().dispose()", installed)).toEqual(OK)
})
