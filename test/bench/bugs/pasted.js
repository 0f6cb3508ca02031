// The contenders on ts-sqlmock: a test pasted from its failures, then the check and the sweep of that test.
import knex from 'knex'
import { Kysely } from 'kysely'
import { createMock, dbError, sweepFaults, UnexpectedCallError } from 'ts-sqlmock'
import { startCheck } from 'ts-sqlmock/check'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockAdapter } from 'ts-sqlmock/prisma'
import { answerTo } from './author.js'
import { PrismaClient } from './prisma-client.js'
import { act, assertOutcome, failureOf, firstFailure, nextTurn } from './trial.js'

const OPTIONS = { dsn: 'postgres://shop', stallMs: 100 }
const HEADING = 'To expect this call:\n'
const MOST_PASTES = 20

const prisma = new PrismaClient({ adapter: mockAdapter(OPTIONS.dsn) })
const CLIENTS = {
  Knex: (mock) => knex({ client: mockClient(mock) }),
  Kysely: (mock) => new Kysely({ dialect: mockDialect(mock) }),
  Prisma: () => prisma,
}

const declare = (lines, mock) => new Function('mock', 'dbError', lines.join('\n'))(mock, dbError)

async function runTest(variant, { scenario, lines }, mock = createMock(OPTIONS)) {
  declare(lines, mock)
  const [outcome] = await Promise.allSettled([assertOutcome(variant, scenario, CLIENTS[variant.orm](mock))])
  await nextTurn()
  mock.dispose()
  if (outcome.status === 'rejected') throw outcome.reason
}

/** Puts the author's answer in the place of the suggestion's skeleton, under the skeleton's columns. */
function fillIn(suggestion, answer) {
  if (!answer) return suggestion
  const [, declaration, method, skeleton] = /^(.*)\.(willReturn\w+)\((.*)\)\s*$/s.exec(suggestion)
  if (answer.error) return `${declaration}.willReturnError(dbError.${answer.error}())`
  if (method === 'willReturnResult') return `${declaration}.${method}({ rowsAffected: ${answer.length} })`
  const [blank] = new Function(`return ${skeleton}`)()
  const filled = (row) =>
    Object.fromEntries(Object.entries(blank).map(([column, value]) => [column, row[column] ?? value]))
  return `${declaration}.${method}(${JSON.stringify(blank ? answer.map(filled) : answer)})`
}

/** Runs the code and pastes what its first refusal suggests, unread, until nothing more is suggested. */
async function writeTest(variant, scenario) {
  const test = { scenario, lines: [] }
  for (let pastes = 0; pastes < MOST_PASTES; pastes++) {
    const mock = createMock(OPTIONS)
    await failureOf(() => runTest(variant, test, mock))
    const at = mock.history.findIndex(({ error }) => error instanceof UnexpectedCallError)
    const { sql, error } = mock.history[at] ?? {}
    const suggestion = error?.message.split(HEADING)[1]
    if (!suggestion) return test
    const answer = sql && answerTo(sql, scenario, variant.believes)
    test.lines.splice(at, Infinity, fillIn(suggestion, answer))
  }
  throw new Error(`The suggestions lead nowhere for ${variant.place}:\n${test.lines.join('\n')}`)
}

export async function writePasted(variant) {
  const tests = []
  for (const scenario of variant.scenarios) tests.push(await writeTest(variant, scenario))
  return tests
}

export const runPasted = (variant, tests) => firstFailure(tests, (test) => runTest(variant, test))

/** What the check finds in tests that pass. */
export async function runCheck(variant, tests, database) {
  const judge = await startCheck({ database })
  const failure = await runPasted(variant, tests)
  const { log } = console
  console.log = () => {}
  const findings = await judge().catch((error) => error)
  console.log = log
  if (failure)
    throw new Error(`A test that passed fails under the check: ${variant.place}`, { cause: failure })
  if (findings && !findings.message.startsWith('The check has findings')) throw findings
  return findings
}

/** What the sweep finds. As its page advises, it gets the successful runs, with no assertion. */
export async function runSweep(variant, tests) {
  const successful = tests.filter(
    ({ scenario, lines }) => !scenario.throws && lines.length > 0 && !lines.join().includes('dbError'),
  )
  const failure = await firstFailure(successful, ({ scenario, lines }) =>
    sweepFaults((mock) => {
      declare(lines, mock)
      return act(variant, scenario, CLIENTS[variant.orm](mock))
    }, OPTIONS),
  )
  if (failure && !failure.findings) throw failure
  return failure
}
