// The contender on knex-mock-client, after the example in its README: a handler for each statement, by method and
// table, and assertions on the history's length, methods and bindings.
import assert from 'node:assert/strict'
import knex from 'knex'
import { createTracker, MockClient } from 'knex-mock-client'
import { answerTo, subjectOf } from './author.js'
import { assertOutcome, failureOf, firstFailure } from './trial.js'

const db = knex({ client: MockClient, dialect: 'pg' })
const tracker = createTracker(db)
// Its transactions share one emitter, which would warn of their number.
MockClient.prototype.setMaxListeners(0)

const history = () => tracker.history.all.map(({ method, bindings }) => ({ method, bindings }))

function responseTo({ sql, method }, scenario, believes) {
  const answer = answerTo(sql, scenario, believes) ?? [{}]
  if (answer.error) return Object.assign(new Error(answer.message), { code: answer.code })
  return method === 'select' || sql.includes(' returning ') ? answer : answer.length
}

function handle({ sql, method }, response) {
  // It takes a BEGIN with an isolation level for a statement of no method.
  const handler = method ? tracker.on[method](subjectOf(sql).table) : tracker.on.any('BEGIN')
  if (response instanceof Error) handler.simulateErrorOnce(response)
  else handler.responseOnce(response)
}

async function runTest(variant, { scenario, statements }) {
  tracker.reset()
  for (const { query, response } of statements) handle(query, response)
  await assertOutcome(variant, scenario, db)
  assert.deepEqual(
    history(),
    statements.map(({ query: { method, bindings } }) => ({ method, bindings })),
  )
}

/** Like the pasted test, it takes its statements and bindings from what the code sends. */
async function writeTest(variant, scenario) {
  const statements = []
  for (;;) {
    await failureOf(() => runTest(variant, { scenario, statements }))
    const query = tracker.history.all[statements.length]
    if (!query) return { scenario, statements }
    statements.push({ query, response: responseTo(query, scenario, variant.believes) })
  }
}

export async function writeStubbed(variant) {
  const tests = []
  for (const scenario of variant.scenarios) tests.push(await writeTest(variant, scenario))
  return tests
}

export const runStubbed = (variant, tests) => firstFailure(tests, (test) => runTest(variant, test))
