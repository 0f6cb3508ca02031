import {
  assertKnownKeys,
  assertOneOf,
  assertQueryMatcher,
  type Call,
  type CompiledPattern,
  compilePattern,
  DIALECTS,
  type Dialect,
  explainObstacle,
  isObject,
  misuse,
  type QueryMatcher,
  readStatement,
  SqlMockError,
  showValue,
} from '@ts-sqlmock/core'
import { Readings } from './readings.ts'
import { type Sequence, type SequenceStatement, stepsOf } from './sequence.ts'

/** The options of `createVerifier`. */
export interface VerifierOptions {
  /** How a string pattern is read. Default: `'fragment'`. */
  queryMatcher?: QueryMatcher
  /** Whose quotes and comments the statements have. Default: `'postgres'`. */
  dialect?: Dialect
}

/** What a verifier makes of one statement. */
export interface Verdict {
  /** It was expected now. A statement that is not accepted changes nothing. */
  accepted: boolean
  /** A pattern of the sequence matches it, be it the right time or not. */
  matched: boolean
  /** The place among the accepted statements that it has, or would have had, from 0. */
  index: number
  expectation: SequenceStatement | undefined
  message: string
}

/** Checks statements, one by one, against a sequence. */
export interface Verifier {
  /** Takes SQL, or an entry of `mock.history`. */
  acceptQuery(statement: string | Pick<Call, 'sql' | 'args'>): Verdict
  /** The statements of the sequence that have yet to come. */
  pending(): SequenceStatement[]
  /** The accepted statements. */
  history(): string[]
}

/** A verifier for the sequence as it stands now. */
export function createVerifier(expected: Sequence, options: VerifierOptions = {}): Verifier {
  assertKnownKeys('createVerifier()', options, ['queryMatcher', 'dialect'])
  const { queryMatcher = 'fragment', dialect = 'postgres' } = options
  assertQueryMatcher(queryMatcher)
  assertOneOf('dialect', dialect, DIALECTS)
  const steps = stepsOf(expected)
  const statements = steps.map(({ item }) => item as SequenceStatement)
  const patterns = new Map(
    statements.map((item) => [item, compilePattern(item.pattern, dialect, queryMatcher)]),
  )
  const readings = new Readings(steps)
  const history: string[] = []

  return {
    acceptQuery(given) {
      const { sql, args = [] } = isObject(given) ? given : { sql: given }
      if (typeof sql !== 'string') throw misuse('acceptQuery() takes SQL or an entry of mock.history', given)
      const statement = readStatement(sql, dialect)
      const matches = (item: SequenceStatement): boolean =>
        (patterns.get(item) as CompiledPattern).test(statement, args) === true
      const index = history.length
      const taken = readings.take(matches)
      if (taken === 'too many') {
        throw new SqlMockError(
          `Too many statements of the sequence match ${showValue(sql)} to tell them apart. Make their patterns more specific.`,
        )
      }
      if (taken) {
        history.push(sql)
        return {
          accepted: true,
          matched: true,
          index,
          expectation: taken,
          message: `${showValue(sql)} is ${taken}`,
        }
      }
      const candidates = statements.filter(matches)
      const expectation = candidates.find((item) => readings.isPending(item)) ?? candidates[0]
      const obstacle = expectation && readings.obstacleTo(expectation)
      const message = obstacle
        ? `${showValue(sql)} matches ${expectation}, but ${explainObstacle(obstacle, 1)}`
        : `${showValue(sql)} matches no statement of the sequence; it waits for ${readings.ready().slice(0, 10).join(' or ') || 'nothing more'}`
      return { accepted: false, matched: expectation !== undefined, index, expectation, message }
    },
    pending: () => statements.filter((item) => readings.isPending(item)),
    history: () => [...history],
  }
}
