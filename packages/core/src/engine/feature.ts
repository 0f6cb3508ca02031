import type { Answer } from '../answers/answer.ts'
import { SqlMockError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import type { Advise, RunView } from '../report/run-view.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Soon } from '../soon.ts'
import type { Driver } from './driver.ts'

/** What is added to the engine for one test. Each member is a place where it may step in. */
export interface Feature {
  /** As messages call it. */
  readonly name: string
  /** An adapter with no real database is refused as soon as it is made. */
  readonly needsDatabase?: boolean
  /** Its answers are a real database's, which then hears a library's start-up too. */
  readonly isLive?: boolean
  /** Its answers belong to one test, so its mock cannot be shared by several. */
  readonly servesOneTest?: boolean
  /** When its answers were true. */
  readonly answersAsOf?: Date | undefined
  /** For one that answers in a database's place: what any of its answers has under this name in its `details`. */
  detail?(name: string): unknown
  /** Sees each call before the expectations do, and may settle it. */
  overrule?(call: ReceivedCall): Imposed | undefined
  /** Takes the calls that the expectations leave unanswered, unexpected ones too. */
  answer?(call: ReceivedCall, line: Line): Soon<Answer>
  /** Sees the answer to a library's start-up, and may give another. */
  startUp?(call: ReceivedCall, answer: Soon<Answer>): Soon<Answer>
  /** Sees each call once it has its outcome. `expected` took it. */
  ended?(call: ReceivedCall, driver: Driver, expected: Expected | undefined): void
  /** The code has stopped waiting for what is under way on this line, or has cancelled it. */
  givenUp?(line: Line): void
  /** Replaces the advice to declare a refused call. */
  readonly advise?: Advise
  /** Expectations of its own, to be verified with the test's. */
  pending?(): Expected[]
  /** What it has to say when verification is about to fail: advice, or that nothing is to be verified. */
  verify?(): { advice?: string | undefined; isWaived?: boolean }
  /** What may explain why the test itself has failed. */
  explainFailure?(): string | undefined
  /** Called when the test is over, however it went. */
  end?(): void
  /** Called once, when the test has passed. */
  finish?(): void
}

export type FeatureMaker = (run: RunView) => Feature

export type Imposed = { to: 'answer'; answer: Soon<Answer> } | { to: 'error'; error: unknown }

/** The connection that a call came on. It is the same object for all calls of that connection. */
export interface Line {
  readonly isSynchronous: boolean
  /** Sends the call to the real database. */
  passOn(call: ReceivedCall): Soon<Answer>
}

export function realDatabaseMissing(feature: string): SqlMockError {
  return new SqlMockError(
    `${feature} needs a real database. Give the adapter one, as in ` +
      'mockClient(mock, { real: () => config }), mockDialect(mock, { real: () => dialect }), ' +
      'mockAdapter(mock, { real: () => adapter }) or mockPool(mock, { real: () => pool }).',
  )
}
