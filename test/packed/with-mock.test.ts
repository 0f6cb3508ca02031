import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openProject } from './project.ts'

const project = openProject()
const [CLIENTS, FAILING_EACH, PASSING_EACH, OTHERS] = [11, 3, 11, 9]

const likeJest = ({ testResults }) =>
  testResults[0].assertionResults.map(({ title, failureMessages }) => ({
    title,
    failure: failureMessages[0],
  }))
const ofMocha = ({ tests }) => tests.map(({ title, err }) => ({ title, failure: err.message }))

test.each([
  ['vitest', 'npx vitest run with-mock.vitest.mjs --reporter=json --outputFile=', likeJest],
  ['jest', 'npx jest with-mock.jest.cjs --json --outputFile=', likeJest],
  ['mocha', 'npx mocha with-mock.mocha.cjs --reporter=json --reporter-option output=', ofMocha],
  [
    'node',
    'node --test-reporter=./with-mock/node-reporter.cjs --test-reporter-destination=',
    (tests) => tests,
  ],
])('under %s, withMock fails the tests that must fail, and no others', (runner, line, read) => {
  const file = `with-mock.${runner}.json`
  const [command, ...args] = `${line}${file}`.split(' ')
  const { status, output } = project.run(command, runner === 'node' ? [...args, 'with-mock.node.cjs'] : args)
  const tests = read(JSON.parse(readFileSync(join(project.folder, file), 'utf8')))

  const wanted = tests.map(({ title }) => {
    const words = /^FAILS.*\[(.+)\]/.exec(title)?.[1]
    return { title, failure: words && expect.stringContaining(words) }
  })
  expect(tests, output).toEqual(wanted)
  expect(tests, output).toHaveLength(CLIENTS * (FAILING_EACH + PASSING_EACH) + OTHERS)
  expect(status).toBe(runner === 'mocha' ? CLIENTS * FAILING_EACH : 1)
})
