import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { inCheckout, openProject, typeCheck } from './project.ts'

const PAGES = ['README.md', ...readdirSync(inCheckout('docs')).map((name) => `docs/${name}`)]
const textOf = (page) => readFileSync(inCheckout(page), 'utf8')
const blocks = (language) =>
  PAGES.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], index) => ({
        name: `${page.replace(/\W/g, '-')}-${index}`,
        code,
      }),
    ),
  )

// A block with no imports is the body of a test that has `mock` and `db`.
const asTestFile = (code) =>
  code.startsWith('import ')
    ? code
    : `import knex from 'knex'
      import { anyArg, column, createMock, dbError, rows, toCode, transcript, valueRecorder } from 'ts-sqlmock'
      import { mockClient } from 'ts-sqlmock/knex'
      import { isRetryable, retryTransaction } from 'ts-sqlmock/transactions'
      import { expect, test } from 'vitest'
      test('runs', async () => {
        using mock = createMock()
        const db = knex({ client: mockClient(mock) })
        { ${code} }
      })`

const project = openProject()

beforeAll(() => {
  project.write({
    'docs/generated/prisma/client.ts':
      "export { PrismaClient } from '../../../generated/postgresql/client/index.js'",
    ...Object.fromEntries(blocks('ts').map(({ name, code }) => [`docs/${name}.test.ts`, asTestFile(code)])),
  })
})

test('the TypeScript examples compile', () => {
  expect(typeCheck(project, 'docs')).toEqual({ status: 0, output: '' })
})

test.each(['record', 'replay'])('they pass, with SQLMOCK_MODE=%s', (mode) => {
  const output = expect.stringContaining(`${blocks('ts').length} passed`)
  expect(project.run('npx', ['vitest', 'run', 'docs/', '--no-isolate'], { SQLMOCK_MODE: mode })).toEqual({
    status: 0,
    output,
  })
})

test.each(blocks('js'))('$name passes', ({ name, code }) => {
  project.write({ [`${name}.jest.cjs`]: code })
  const [command, ...args] = code.includes('node:test') ? [process.execPath, '--test'] : ['npx', 'jest']
  expect(project.run(command, [...args, `${name}.jest.cjs`])).toMatchObject({ status: 0 })
})

test('the README shows the failure that the demo prints', () => {
  const [{ code }] = blocks('text')
  const { status, output } = openProject(inCheckout('')).run(process.execPath, ['examples/demo.js'])
  expect(status).toBe(0)
  expect(output).toContain(code)
})

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => path)
  expect(links.filter((path) => !existsSync(join(inCheckout(dirname(page)), path)))).toEqual([])
})
