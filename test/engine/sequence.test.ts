import fc from 'fast-check'
import { createVerifier, emptySequence, eventually, immediately, sequence } from 'ts-sqlmock/sequence'
import { expect, test } from 'vitest'
import { bareMock, SEEDED } from '../support/engine.ts'

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))

function accepts(expected, statements) {
  const verifier = createVerifier(expected)
  return statements.every((sql) => verifier.acceptQuery(sql).accepted) && verifier.pending().length === 0
}

const branching = () =>
  sequence('delete1', 'insert1')
    .next((start) => {
      const a = start.next(eventually('insert2')).next(eventually('update1'))
      const b = start.next(eventually('insert3')).next(eventually('update2'))
      a.next(b.eventually())
      return b
    })
    .next(immediately('delete2'))

test('two branches that join accept exactly 3 of 5,040 orders', () => {
  const expected = branching()
  const all = permutations(['delete1', 'insert1', 'insert2', 'insert3', 'update1', 'update2', 'delete2'])
  expect(all).toHaveLength(5040)
  expect(all.filter((order) => accepts(expected, order)).map((order) => order.slice(2, 5).join(' '))).toEqual(
    ['insert2 insert3 update1', 'insert2 update1 insert3', 'insert3 insert2 update1'],
  )
})

test('a verdict tells the wrong time from the wrong statement, and a refusal changes nothing', () => {
  const verifier = createVerifier(branching())
  expect(verifier.acceptQuery('insert1')).toMatchObject({
    accepted: false,
    matched: true,
    index: 0,
    message: expect.stringContaining("waits for 'delete1'"),
  })
  expect(verifier.acceptQuery('drop')).toMatchObject({
    accepted: false,
    matched: false,
    expectation: undefined,
  })
  expect(verifier.acceptQuery('delete1')).toMatchObject({
    accepted: true,
    index: 0,
    expectation: { pattern: 'delete1' },
  })
  expect(verifier.history()).toEqual(['delete1'])
  expect(verifier.pending()).toHaveLength(6)
})

test('a sequence tells its size, its ends and its statements', () => {
  const expected = branching()
  const visited = []
  expected.visit(({ pattern }) => visited.push(pattern) < 3)
  expect([expected.count(), expected.head().pattern, expected.current().pattern, visited]).toEqual([
    7,
    'delete1',
    'delete2',
    ['delete1', 'insert1', 'insert2'],
  ])
})

test("linking joins the current statement to another graph's head, and drops nothing", () => {
  const joined = sequence('a', 'b').next(sequence('c', 'd').immediately())
  expect(permutations([...'abcd']).filter((order) => accepts(joined, order))).toEqual([[...'abcd']])
  expect(emptySequence().next(joined.eventually()).next(emptySequence().eventually()).count()).toBe(4)
})

test('an empty sequence expects nothing', () => {
  expect([accepts(emptySequence(), []), accepts(emptySequence(), ['a']), emptySequence().head()]).toEqual([
    true,
    false,
    undefined,
  ])
})

test('what can never hold throws when it is built', () => {
  const start = sequence('a')
  const end = start.next(immediately('b'))
  expect(() => end.next(start.eventually())).toThrow('cycle')
  expect(() => start.next(immediately('c'))).toThrow('another statement already does')
  expect(() => start.next(() => sequence('c'))).toThrow('not linked to this one')
  expect(() => start.next(sequence('c'))).toThrow('takes eventually')
  expect(() => sequence('')).toThrow('empty')
})

test("it checks a mock's history, with the mock's patterns", async () => {
  const { mock, send } = bareMock()
  mock.expectExec('DELETE')
  await send('delete from "t" where a = $1', 7)
  const verdictOf = (pattern, options?) =>
    createVerifier(sequence(pattern), options).acceptQuery(mock.history[0]).accepted
  expect([
    verdictOf('DELETE FROM t'),
    verdictOf((_, args) => args[0] === 7),
    verdictOf('DELETE FROM t', { queryMatcher: 'equal' }),
  ]).toEqual([true, true, false])
})

test('the verifier agrees with a brute-force reading of small graphs, repeated statements included', () => {
  const edge = fc.record({ from: fc.nat(4), to: fc.nat(4), isImmediate: fc.boolean() })
  const property = fc.property(
    fc.array(fc.constantFrom(...'abc'), { minLength: 1, maxLength: 5 }),
    fc.array(edge, { maxLength: 6 }),
    (labels, wanted) => {
      const root = sequence('start')
      const nodes = labels.map((label) => root.next(eventually(label)))
      const edges = wanted.filter(({ from, to, isImmediate }) => {
        try {
          return nodes[from].next(nodes[to][isImmediate ? 'immediately' : 'eventually']())
        } catch {
          return false
        }
      })
      const holds = (order) =>
        edges.every(({ from, to, isImmediate }) =>
          isImmediate
            ? order.indexOf(to) === order.indexOf(from) + 1
            : order.indexOf(to) > order.indexOf(from),
        )
      const orders = permutations([...labels.keys()])
      const spell = (order) => order.map((index) => labels[index]).join('')
      const valid = new Set(orders.filter(holds).map(spell))
      for (const word of new Set(orders.map(spell)))
        expect(accepts(root, ['start', ...word]), word).toBe(valid.has(word))
    },
  )
  fc.assert(property, SEEDED)
})
