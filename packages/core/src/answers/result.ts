import { assertCount, assertErrorObject, assertKnownKeys, misuse } from '../misuse.ts'
import type { Answer } from './answer.ts'

const RESULT_ERROR = Symbol.for('ts-sqlmock.resultError')
const KEYS = ['rowsAffected', 'insertId']

/** The outcome of a write. */
export interface Result {
  /** Default: as many as rows were given, or 0. */
  rowsAffected?: number | bigint
  insertId?: number | bigint
}

export type WriteOutcome = Pick<Answer, 'insertId' | 'resultError'> & { rowsAffected: number | undefined }

/** A result for `willReturnResult` that fails with this error when its id or count is read. */
export function errorResult(error: object): Result {
  assertErrorObject('errorResult()', error)
  return Object.defineProperty({}, RESULT_ERROR, { value: error })
}

export function readResult(result: Result): WriteOutcome {
  assertKnownKeys('A result', result, KEYS)
  const { insertId } = result
  const rowsAffected =
    typeof result.rowsAffected === 'bigint' ? Number(result.rowsAffected) : result.rowsAffected
  if (rowsAffected !== undefined) assertCount('rowsAffected', rowsAffected)
  if (insertId !== undefined && typeof insertId !== 'bigint' && !Number.isSafeInteger(insertId)) {
    throw misuse(
      'insertId must be a whole number or a bigint (return other keys with willReturnRows)',
      insertId,
    )
  }
  return { rowsAffected, insertId, resultError: Reflect.get(result, RESULT_ERROR) }
}
