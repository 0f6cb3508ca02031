import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { complaintOf } from '../support/failures.ts'

/** Whether the calls, one a letter, are all taken and leave nothing unmet. */
async function passes(declare, letters, options?) {
  const { mock, takes } = bareMock(options)
  declare((letter) => mock.expectExec(`DROP TABLE ${letter}`), mock)
  for (const letter of letters) if (!(await takes(`drop table ${letter}`))) return false
  return mock.pending().length === 0
}

const FREE = { ordered: false }

describe.each([
  ['strict order', (on) => [on('a'), on('b')], undefined, ['ab'], ['ba', 'a', 'abb']],
  ['free order', (on) => [on('a'), on('b')], FREE, ['ab', 'ba'], ['a', 'aab']],
  [
    'matchExpectationsInOrder',
    (on, mock) => [on('a'), on('b'), mock.matchExpectationsInOrder(false)],
    undefined,
    ['ba'],
    ['b'],
  ],
  [
    'inAnyOrder',
    (on, mock) => [on('a'), mock.inAnyOrder(() => void [on('b'), on('c')]), on('d')],
    undefined,
    ['abcd', 'acbd'],
    ['bacd', 'abdc'],
  ],
  ['times', (on) => [on('a').times(2), on('b')], undefined, ['aab'], ['ab', 'aaab', 'aba']],
  ['times(0)', (on) => [on('a').times(0), on('b')], undefined, ['b'], ['ab']],
  ['maybe', (on) => [on('a').maybe(), on('b')], undefined, ['b', 'ab'], ['aab', 'ba']],
  ['anyTimes', (on) => [on('a'), on('x').anyTimes(), on('b')], undefined, ['ab', 'xaxxbx'], ['xba']],
  ['never', (on) => [on('a').anyTimes(), on('a').never()], undefined, [''], ['a']],
  ['after', (on) => on('c').after(on('a'), on('b')), FREE, ['abc', 'bac'], ['acb', 'cab']],
  [
    'immediatelyAfter',
    (on) => [on('b').immediatelyAfter(on('a')), on('c')],
    FREE,
    ['abc', 'cab'],
    ['acb', 'bac'],
  ],
])('%s', (_, declare, options, good, bad) => {
  test.each(good)('passes %j', async (letters) => expect(await passes(declare, letters, options)).toBe(true))
  test.each(bad)('fails %j', async (letters) => expect(await passes(declare, letters, options)).toBe(false))
})

test('a refused call consumes nothing, and verification lists all that is wrong', async () => {
  const { mock, takes } = bareMock()
  mock.expectBegin()
  const waiting = mock.expectExec('DROP TABLE a')
  await takes('begin')
  await takes('drop table b')
  expect(mock.pending()).toEqual([waiting])
  expect(complaintOf(mock)).toContain('(1 call failed, 1 expectation not met, 1 transaction left open)')
  mock.reset()
  mock.expectationsWereMet()
})

// Counted, not timed: the pattern is a function, and tells how often it is asked.
test.each([10, 10_000])(
  'in strict order, each of %i calls is compared with one expectation',
  async (count) => {
    const { mock, send } = bareMock()
    let comparisons = 0
    for (let index = 0; index < count; index++) mock.expectExec(() => ++comparisons > 0).withArgs(index)
    for (let index = 0; index < count; index++) await send('delete from t where a = $1', index)
    expect(comparisons).toBe(count)
  },
)

test('in free order, calls in reverse are not compared with every expectation', async () => {
  const { mock, send } = bareMock({ ordered: false })
  let comparisons = 0
  for (let index = 0; index < 1000; index++) mock.expectExec(() => ++comparisons > 0).withArgs(index)
  for (let index = 999; index >= 0; index--) await send('delete from t where a = $1', index)
  expect(comparisons).toBeLessThan(10_000)
  mock.expectationsWereMet()
})
