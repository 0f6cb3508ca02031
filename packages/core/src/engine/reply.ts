import { type Answer, NO_ROWS, type ResultSet } from '../answers/answer.ts'
import { failureOf } from '../answers/db-error.ts'
import type { Expected } from '../expectations/expected.ts'
import type { Prepared, Reply } from '../seam.ts'
import type { Incoming } from './incoming.ts'
import type { Run } from './run.ts'

const PREPARED_BY = Symbol.for('ts-sqlmock.preparedBy')

/** Adds to an answer what outlives the call: its stream or its prepared statement. */
export function toReply(
  run: Run,
  call: Incoming,
  answer: Answer,
  expected: Expected | undefined,
  toCallersError: (error: unknown) => unknown,
): Reply {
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
  if (failureOf(resultError)) reply.resultError = toCallersError(resultError)
  if (!call.request.stream && call.kind !== 'prepare') return reply

  let isOpen = true
  if (expected?.mustClose) run.unclosed.set(call, expected)
  const closeWith = (error: unknown): void => {
    if (!isOpen) return
    isOpen = false
    run.unclosed.delete(call)
    if (error) throw toCallersError(error)
  }
  if (call.kind === 'prepare') {
    reply.prepared = Object.defineProperty({ close: () => closeWith(expected?.closeError) }, PREPARED_BY, {
      value: expected,
    })
    return reply
  }
  if (failing >= 0) {
    const set = resultSets[failing] as ResultSet
    reply.resultSets = [...resultSets.slice(0, failing), { ...set, rows: set.rows.slice(0, rowError?.index) }]
  }
  reply.stream = { end: () => closeWith(endError), close: () => closeWith(closeError) }
  return reply
}

export function preparedBy(prepared: Prepared): Expected | undefined {
  return Reflect.get(prepared, PREPARED_BY)
}
