import {
  assertCount,
  compilePattern,
  count,
  type Engine,
  engineOf,
  type Mock,
  misuse,
  type Pattern,
  type ReceivedCall,
  SqlMockError,
  type Statement,
  showCall,
  showListed,
  showPattern,
  UnexpectedCallError,
  UnmetExpectationsError,
} from '@ts-sqlmock/core'

/** The matchers that `expect(mock)` gains. */
export interface MockMatchers<Result> {
  /** `expectationsWereMet()` would pass. */
  toHaveMetExpectations(): Result
  /** This many statements ran. Transaction control does not count. */
  toHaveRunQueries(count: number): Result
  /** A statement that ran matches the pattern. */
  toHaveRunSql(pattern: Pattern): Result
  /** One statement ran at least `min` times, whatever its values: the mark of an N+1. Default: 2. */
  toHaveRepeatedQueries(min?: number): Result
}

export interface Verdict {
  pass: boolean
  message(): string
  expected?: unknown
  actual?: unknown
}

type Matchers = {
  [Name in keyof MockMatchers<void>]: (
    mock: unknown,
    ...args: Parameters<MockMatchers<void>[Name]>
  ) => Verdict
}

const MOST_LISTED = 20

export const MATCHERS: Matchers = {
  toHaveMetExpectations(mock) {
    engineFor(mock)
    try {
      ;(mock as Mock).expectationsWereMet()
      return { pass: true, message: () => 'expected the mock to have unmet expectations, but all were met' }
    } catch (error) {
      if (!(error instanceof UnmetExpectationsError)) throw error
      return { pass: false, message: () => error.message, expected: error.expected, actual: error.actual }
    }
  },

  toHaveRunQueries(mock, amount) {
    assertCount("toHaveRunQueries()'s count", amount)
    const ran = statementsOf(mock)
    const pass = ran.length === amount
    return {
      pass,
      message: () =>
        `expected ${pass ? 'other than ' : ''}${count(amount, 'statement')}, but ${ran.length} ran${list(ran)}`,
    }
  },

  toHaveRunSql(mock, pattern) {
    const { dialect, queryMatcher } = engineFor(mock).settings
    const compiled = compilePattern(pattern, dialect, queryMatcher)
    const calls = callsOf(mock)
    const found = calls.filter(
      ({ kind, statement, args }) =>
        kind !== 'prepare' && statement && compiled.test(statement, args) === true,
    )
    const pass = found.length > 0
    const message = (): string =>
      pass
        ? `expected no statement to match ${showPattern(compiled.source)}, but ${found.length} did${list(found)}`
        : `expected a statement to match ${showPattern(compiled.source)}, but none of ${calls.length} did${list(calls)}`
    return { pass, message }
  },

  toHaveRepeatedQueries(mock, min = 2) {
    if (!Number.isSafeInteger(min) || min < 2)
      throw misuse('toHaveRepeatedQueries() takes a whole number from 2', min)
    const ran = statementsOf(mock)
    const byShape = new Map<string, { first: ReceivedCall; times: number }>()
    for (const call of ran) {
      const shape = shapeOf(call.statement as Statement)
      const seen = byShape.get(shape) ?? { first: call, times: 0 }
      byShape.set(shape, { first: seen.first, times: seen.times + 1 })
    }
    const repeated = [...byShape.values()].filter(({ times }) => times >= min)
    const lines = repeated
      .slice(0, MOST_LISTED)
      .map(({ first, times }) => `\n  ${times} times: ${showCall(first, 200)}`)
    const message = (): string =>
      repeated.length > 0
        ? `expected no statement to run ${min} times or more, but these did:\n${lines.join('')}`
        : `expected a statement to run ${min} times or more, but none did${list(ran)}`
    return { pass: repeated.length > 0, message }
  },
}

function engineFor(mock: unknown): Engine {
  const engine = engineOf(mock)
  if (engine) return engine
  throw new SqlMockError('This matcher takes a mock, and not its client: write expect(mock).')
}

// A refused call never ran.
function callsOf(mock: unknown): ReceivedCall[] {
  return engineFor(mock).run.calls.filter(
    ({ outcome }) => !(outcome.failure?.error instanceof UnexpectedCallError),
  )
}

function statementsOf(mock: unknown): ReceivedCall[] {
  return callsOf(mock).filter(({ isStatement }) => isStatement)
}

// Values do not count, nor does the length of a list of them.
function shapeOf({ tokens }: Statement): string {
  const isValue = (type: string): boolean => type === 'string' || type === 'number' || type === 'placeholder'
  const parts = tokens.map(({ type, key, word }) => (isValue(type) ? '?' : word || key))
  return parts.join(' ').replaceAll(' , ?', '')
}

function list(calls: readonly ReceivedCall[]): string {
  const more = calls.length > MOST_LISTED ? [`… and ${calls.length - MOST_LISTED} more`] : []
  const lines = [...calls.slice(0, MOST_LISTED).map(showListed), ...more]
  return lines.length > 0 ? `:\n\n  ${lines.join('\n  ')}` : ''
}
