import type { Answer } from '../answers/answer.ts'
import { SqlMockError } from '../errors.ts'
import type { Driver } from '../seam.ts'
import type { Incoming } from './incoming.ts'
import type { Run } from './run.ts'

/** What stands behind the expectations and answers when they do not: a real database, or a recording of one. */
export interface AnswerSource {
  /** Whether it also takes calls that match no expectation. */
  readonly takesUnexpected: boolean
  /** Expectations of its own, to be verified with the test's. */
  readonly inner?: Run
  /** How many calls it has answered, if it needs to know which of them overlap. */
  readonly progress?: number
  /** `connection` is the same object for all calls of one connection. */
  answer(call: Incoming, driver: Driver, connection: object): Answer | Promise<Answer>
  /** Called once, when a test has passed. */
  finish?(): void
}

export function passThrough(takesUnexpected: boolean): AnswerSource {
  return { takesUnexpected, answer: (call, driver) => askRealDatabase(call, driver) }
}

export function askRealDatabase({ request }: Incoming, driver: Driver): Promise<Answer> {
  return (driver.real as NonNullable<Driver['real']>)(request)
}

export function realDatabaseMissing(option: string): SqlMockError {
  return new SqlMockError(
    `${option} needs a real database. Give the adapter one, as in ` +
      'mockClient(mock, { real: () => config }), mockDialect(mock, { real: () => dialect }) or ' +
      'mockAdapter(mock, { real: () => adapter }).',
  )
}
