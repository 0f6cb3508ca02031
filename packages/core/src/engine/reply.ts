import { type Answer, NO_ROWS, type ResultSet } from '../answers/answer.ts'
import { failureOf } from '../answers/db-error.ts'
import type { Expected } from '../expectations/expected.ts'
import { PREPARED_BY } from '../expectations/match-call.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Reply } from './driver.ts'
import type { Run } from './run.ts'
import type { StreamLock } from './stream-lock.ts'

/** What a reply needs from the connection that gives it. */
export interface Replier {
  readonly run: Run
  /** Lets an error have its consequences, and gives it the driver's form. */
  toCallersError(call: ReceivedCall, error: unknown): unknown
  /** Keeps the connection busy with this call's rows. */
  occupy(call: ReceivedCall): StreamLock
  advance(): void
}

/** The reply for an answer. It throws if a buffered query's rows hold an error. */
export function toReply(replier: Replier, call: ReceivedCall, answer: Answer, expected?: Expected): Reply {
  const { resultSets, rowsAffected, insertId, resultError, rolledBack, details } = answer
  // Spelled out: a spread of answers of many shapes is slow.
  const reply: Reply = {
    resultSets,
    rowsAffected,
    insertId,
    resultError,
    rolledBack,
    details,
    statement: call.statement,
  }
  const failing = resultSets.findIndex((set) => set.rowError ?? set.closeError)
  const { rowError, closeError } = failing < 0 ? NO_ROWS : (resultSets[failing] as ResultSet)
  const endError = rowError ? rowError.error : closeError
  if (!call.request.stream && endError) throw endError
  if (failureOf(resultError)) reply.resultError = replier.toCallersError(call, resultError)
  if (!call.request.stream && call.kind !== 'prepare') return reply

  const { unclosed } = replier.run
  const lock = call.request.occupies ? replier.occupy(call) : undefined
  let isOpen = true
  if (expected?.mustClose) unclosed.set(call, { expected })
  const closeWith = (error: unknown): void => {
    if (!isOpen) return
    isOpen = false
    unclosed.delete(call)
    lock?.vacate()
    if (error) throw replier.toCallersError(call, error)
  }
  if (call.kind === 'prepare') {
    const close = (): void => closeWith(expected?.closeError)
    reply.prepared = Object.defineProperty({ close }, PREPARED_BY, { value: expected })
    return reply
  }
  if (failing >= 0) {
    const set = resultSets[failing] as ResultSet
    reply.resultSets = [...resultSets.slice(0, failing), { ...set, rows: set.rows.slice(0, rowError?.index) }]
  }
  reply.stream = {
    advance: () => replier.advance(),
    vacate: () => lock?.vacate(),
    end(isRead) {
      closeWith(endError)
      if (isRead && expected?.mustClose) unclosed.set(call, { expected, isRead })
    },
    close: () => closeWith(closeError),
  }
  return reply
}
