import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { createRunnersProject } from './full-project.ts'
import { openProject } from './project.ts'

const project = openProject()
const DSNS = {
  DATABASE_URL: 'postgres://app:pw@db.invalid/shop',
  MYSQL_URL: 'mysql://app:pw@db.invalid/shop',
  SQLITE_FILE: 'shop.db',
}
const RUNNERS = {
  vitest: (name, ...args) => project.run('npx', ['vitest', 'run', `${name}.vitest.mjs`, ...args], DSNS),
  jest: (name, ...args) => project.run('npx', ['jest', `${name}.jest.cjs`, ...args], DSNS),
  node: (name) => project.run(process.execPath, ['--test', '--test-reporter=tap', `${name}.node.cjs`], DSNS),
}

describe.each([
  ['vitest', 4, undefined],
  ['vitest', 3, ['vitest@3.2.4']],
  ['jest', 30, undefined],
  ['jest', 29, ['jest@29.7.0', '@jest/globals@29.7.0']],
])('useMock under %s %i', (runner, _, packages) => {
  const [args, failures] =
    runner === 'vitest'
      ? [['run', 'use-mock.vitest.mjs', '--reporter=ts-sqlmock/reporter', '--reporter=json'], 10]
      : [['use-mock.jest.cjs', '--json'], 8]
  let within: typeof project
  let output: string
  let tests: { title: string; status: string }[]
  const at = (name) => join(within.folder, name)

  beforeAll(() => {
    within = packages ? createRunnersProject(packages) : project
    rmSync(at('kept.json'), { force: true })
    output = stripVTControlCharacters(
      within.run('npx', [runner, ...args, '--outputFile=results.json']).output,
    )
    tests = JSON.parse(readFileSync(at('results.json'), 'utf8')).testResults[0].assertionResults
    return packages && within.remove
  })

  test('fails the tests that must fail, and no others', () => {
    const titles = (keep) => tests.filter(keep).map(({ title }) => title)
    expect(
      titles(({ status }) => status === 'failed'),
      output,
    ).toEqual(titles(({ title }) => title.includes('FAILS')))
    expect(titles(({ status }) => status === 'failed')).toHaveLength(failures)
  })

  test.each([
    /exec 'DELETE FROM unmet' {3}at .*shared-cases.cjs:\d+/,
    /received {2}delete from "caught"/,
    /received {2}delete from "hidden"/,
    /- +"name": "Ada",\n\s*\+ +"name": "Bob"/,
    /use-mock\.\w+\.[cm]js\n/,
    /expected 1 statement, but 2 ran/,
    /expected a statement to match 'FROM users'/,
    /2 times: select \* from "posts"/,
  ])('prints %s', (message) => expect(output).toMatch(message))

  test("writes a passed test's recording, and not a failed one's", () => {
    expect(['kept.json', 'FAILS.json'].map((name) => existsSync(at(name)))).toEqual([true, false])
  })
})

test.each(Object.keys(RUNNERS))('intercept reaches an unchanged application under %s', (runner) => {
  expect(RUNNERS[runner]('intercept')).toEqual({
    status: 0,
    output: expect.stringMatching(/5 passed|# pass 5/),
  })
  expect(existsSync(join(project.folder, 'shop.db'))).toBe(false)
})

test.each([
  ['vitest', 'not in beforeAll()'],
  ['jest', '1 expectation not met'],
])('under %s, a mock that no hook would verify fails', (runner, message) => {
  expect(RUNNERS[runner]('unhooked')).toEqual({ status: 1, output: expect.stringContaining(message) })
})

test("queries resolve under Jest's fake timers", () => {
  expect(RUNNERS.jest('fake-timers')).toEqual({ status: 0, output: expect.stringContaining('4 passed') })
})

describe('the reporter', () => {
  test('prints the tree, the SQL, the totals and each failure in full, with no colour in a pipe', () => {
    const { status, output } = RUNNERS.vitest('use-mock', '--reporter=ts-sqlmock/reporter')
    expect(status).toBe(1)
    expect(output).toContain('\n    a shared mock\n      ✗ 1) FAILS for an unmet expectation\n')
    expect(output).toContain(
      '\n      ✓ starts clean after failures\n          delete from "users"\n      - is skipped\n',
    )
    expect(output).toMatch(/5 passing \(\d+ms\)\n {2}2 pending\n {2}10 failing/)
    expect(output).toMatch(
      /3\) .* > FAILS for other arguments[\s\S]*To expect this call[\s\S]*\+ +"name": "Bob"[\s\S]*4\) /,
    )
    expect(output).toBe(stripVTControlCharacters(output))
  })

  test.each([
    [{}, true],
    [{ NO_COLOR: '1' }, false],
  ])('on a terminal with %j, colour is %s', (env, hasColour) => {
    project.write({
      'terminal.config.mjs': `
        import Reporter from 'ts-sqlmock/reporter'
        const out = { isTTY: true, write: (text) => process.stdout.write('out:' + text) }
        export default { test: { include: ['broken.mjs'], reporters: [new Reporter({ out })] } }`,
      'broken.mjs': "throw new Error('cannot load')",
    })
    const { output } = project.run('npx', ['vitest', 'run', '--config=terminal.config.mjs'], env)
    expect(output).toMatch(/out:.*Error: cannot load/)
    expect(output !== stripVTControlCharacters(output)).toBe(hasColour)
  })
})
