import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { createRunnersProject } from './full-project.ts'
import { installNode, openProject, typeCheck } from './project.ts'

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

const BINARIES = { vitest: 'node_modules/vitest/vitest.mjs', jest: 'node_modules/jest/bin/jest.js' }
const titles = (tests) => tests.map(({ fullName }) => fullName)

describe.each([
  ['vitest', 5, ['vitest@5.1.2', 'better-sqlite3@13.2.0', '@types/node@22'], 22],
  ['vitest', 4, undefined, undefined],
  ['vitest', 3, ['vitest@3.2.4'], undefined],
  ['jest', 30, undefined, undefined],
  ['jest', 29, ['jest@29.7.0', '@jest/globals@29.7.0'], undefined],
])('useMock under %s %i', (runner, version, packages, nodeMajor) => {
  const isVitest = runner === 'vitest'
  let within: typeof project
  let node = process.execPath
  let output: string
  let tests: { title: string; status: string }[]
  const at = (name) => join(within.folder, name)

  /** Runs fixtures in which the tests named FAILS must fail, each with the words that it has in brackets. */
  function run(...args) {
    const json = isVitest ? ['run', '--reporter=ts-sqlmock/reporter', '--reporter=json'] : ['--json']
    const printed = within.run(node, [BINARIES[runner], ...json, '--outputFile=results.json', ...args]).output
    const files = JSON.parse(readFileSync(at('results.json'), 'utf8')).testResults
    return {
      output: stripVTControlCharacters(printed),
      tests: files.flatMap(({ assertionResults }) => assertionResults),
    }
  }

  function expectFailures({ output, tests }, amount) {
    const failed = tests.filter(({ status }) => status === 'failed')
    expect(titles(failed), output).toEqual(titles(tests.filter(({ title }) => title.includes('FAILS'))))
    expect(failed, output).toHaveLength(amount)
    for (const { title, failureMessages } of failed)
      for (const [, words] of title.matchAll(/\[(.+?)\]/g))
        expect(failureMessages.join('\n'), title).toContain(words)
  }

  beforeAll(() => {
    within = packages ? createRunnersProject(packages) : project
    const binary = nodeMajor ? installNode(nodeMajor) : undefined
    node = binary?.node ?? node
    rmSync(at('kept.json'), { force: true })
    ;({ output, tests } = run(isVitest ? 'use-mock.vitest.mjs' : 'use-mock.jest.cjs'))
    return () => [binary, packages && within].map((installed) => installed?.remove())
  })

  test('fails the tests that must fail, and no others', () => {
    expectFailures({ output, tests }, isVitest ? 10 : 8)
  })

  test.each(isVitest ? ['--isolate', '--no-isolate'] : ['--runInBand'])(
    'verifies through hooks, retries, concurrent tests and helper modules, with %s',
    (flag) => {
      const hasAroundEach = isVitest && version > 3
      const config = [
        '--config=verifies/vitest.config.mjs',
        ...(hasAroundEach ? [] : ['--exclude=**/around.*']),
      ]
      const ran = run(flag, ...(isVitest ? config : ['verifies/']))
      expectFailures(ran, hasAroundEach ? 55 : isVitest ? 43 : 18)
      // What no test can be blamed for fails its suite.
      const ofSuites = [
        ...['in_earlier_after_all', 'in_later_after_all'].map((table) => `received  DELETE FROM ${table}`),
        "exec 'DELETE FROM after_failure'",
        isVitest ? 'received  DELETE FROM after_skip' : 'received  DELETE FROM behind_retry',
        ...(isVitest ? [] : ['A concurrent test used a recording']),
      ]
      for (const message of ofSuites) expect(ran.output).toContain(message)
      expect(
        ran.output.match(isVitest ? /\) the suite itself$/gm : /● Test suite failed to run$/gm),
      ).toHaveLength(ofSuites.length)
    },
  )

  test("the matchers' types compile, with skipLibCheck off", () => {
    within.copy(`test/packed/fixtures/runners/matcher-types/${runner}.ts`, `${runner}-types/usage.ts`)
    expect(typeCheck(within, `${runner}-types`, { skipLibCheck: false })).toEqual({ status: 0, output: '' })
  })

  test.runIf(version === 5)("explain() is as better-sqlite3 13's", () => {
    expect(within.run(node, ['explain.cjs'])).toEqual({ status: 0, output: 'done\n' })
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
