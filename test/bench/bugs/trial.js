// What the contenders share: the assertion on the outcome, and what a test runner adds to it.
import assert from 'node:assert/strict'

const TIMEOUT_MS = 60_000

const unhandled = []
process.on('unhandledRejection', (error) => unhandled.push(error))

export const nextTurn = () => new Promise(setImmediate)

export const act = ({ actions }, { action, input }, db) => actions[action](db, input)

export async function assertOutcome(variant, scenario, db) {
  const outcome = act(variant, scenario, db)
  if (scenario.throws) await assert.rejects(outcome, { message: scenario.throws })
  else assert.deepEqual(await outcome, scenario.returns)
}

/** Why the test fails, if it does. As in a runner, an unhandled rejection fails it. */
export async function failureOf(test) {
  let timer
  // No bug here hangs, and a busy machine must not count as a catch.
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(reject, TIMEOUT_MS, new Error('A test timed out, so the counts cannot be trusted.'))
  })
  const failure = await Promise.race([
    test().then(
      () => undefined,
      (error) => error,
    ),
    timeout,
  ])
  clearTimeout(timer)
  await nextTurn()
  const [stray] = unhandled.splice(0)
  return failure ?? stray
}

export async function firstFailure(items, test) {
  for (const item of items) {
    const failure = await failureOf(() => test(item))
    if (failure) return failure
  }
}
