import type { Answer } from '../answers/answer.ts'

/** What became of a call. */
export class Outcome {
  /** Its place in the history, from 1. It is 0 for a call that passes unseen. */
  number = 0
  answer: Answer | undefined = undefined
  /** What it failed with, before an ORM could change its message. `thrown` has the driver's form. */
  failure: { error: unknown; message: string; thrown: unknown } | undefined = undefined
  /** How long the history was when it ended. */
  endedAt = 0
}
