import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { asInCheckout, createRunnersProject } from './full-project.ts'
import { openProject } from './project.ts'

const PACKAGES =
  `vitest jest pg mysql2 pg-promise @mikro-orm/core @mikro-orm/postgresql @prisma/client-runtime-utils
  @prisma/adapter-pg @prisma/adapter-better-sqlite3 @prisma/adapter-mariadb @prisma/adapter-mssql`.split(
    /\s+/,
  )
const OTHERS = ['esbuild@0.25', 'old-mysql2@npm:mysql2@3.9.9', 'jest29@npm:jest@29.7.0']
const ADDON = 'build/Release/better_sqlite3.node'
const [ALL, WITHOUT_ESM] = [76, 51]

let project: ReturnType<typeof openProject>
const at = (...path) => join(project.folder, ...path)
const node = (args, env?) => project.run(process.execPath, args, { NO_COLOR: '1', ...env })
const passed = (count) => ({
  status: 0,
  output: expect.stringMatching(`\\b${count} passed|# pass ${count}\\b`),
})

beforeAll(() => {
  project = createRunnersProject([...PACKAGES.map(asInCheckout), ...OTHERS])
  project.copy('test/packed/fixtures/copies')
  project.copy('test/packed/fixtures/copies/unrestored.jest.cjs', 'unrestored-again.jest.cjs')
  cpSync(join(openProject().folder, 'generated'), at('generated'), { recursive: true })
  for (const name of ['pg', 'mysql2', 'better-sqlite3']) {
    const folder = `node_modules/bundled-${name}`
    project.write({ [`${folder}/package.json`]: '{}' })
    const options = ['--bundle', '--minify', '--platform=node', '--external:bindings']
    expect(project.run('npx', ['esbuild', name, ...options, `--outfile=${folder}/bundle.js`])).toMatchObject({
      status: 0,
    })
  }
  cpSync(at('node_modules/better-sqlite3', ADDON), at('node_modules/bundled-better-sqlite3', ADDON))
  return project.remove
})

test('no copy of a driver gets through under node:test', () => {
  expect(node(['--test', '--test-reporter=tap', 'copies.node.cjs'])).toEqual(passed(ALL))
})

test.each([
  ['forks', ALL],
  ['vmThreads', 58],
])("nor in Vitest's %s", (POOL, count) => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', 'copies.vitest.mjs', `--pool=${POOL}`]
  expect(node([...args, '--testTimeout=60000'], { POOL })).toEqual(passed(count))
})

const jest = (name) => [`node_modules/${name}/bin/jest.js`, '--runInBand', '--testTimeout=60000']

test.each([
  ['jest', ['--experimental-vm-modules'], ALL],
  ['jest29', [], WITHOUT_ESM],
])('nor under %s %j', (name, flags, count) => {
  expect(node([...flags, ...jest(name), 'copies.jest.cjs'])).toEqual(passed(count))
})

test.each(['jest', 'jest29'])('under %s, an interception ends with its test file', (name) => {
  expect(node([...jest(name), 'unrestored'])).toEqual(passed(6))
})
