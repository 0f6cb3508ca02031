import { type Answer, NO_ROWS, type ResultSet, SUCCESS } from '../answers/answer.ts'
import { fitRows } from '../answers/fit-rows.ts'
import { type Result, readResult, type WriteOutcome } from '../answers/result.ts'
import { isRows, toResultSet } from '../answers/rows.ts'
import { reasonOf } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import type { ValueConverter } from '../expectations/plan.ts'
import { alwaysHasRow, rowSkeleton } from '../report/answer-skeleton.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { isObject, isThenable } from '../values/kinds.ts'
import { showValue } from '../values/show-value.ts'

/** Throws, and remembers, that the test's answer does not suit the call. */
export type Complain = (problem: string) => never

/** The answer that the test declared, fitted to the statement. */
export function declaredAnswer(
  expected: Expected,
  call: ReceivedCall,
  convert: ValueConverter | undefined,
  complain: Complain,
): Answer | Promise<Answer> {
  if (expected.error) throw expected.error
  if (expected.recorded) return expected.recorded()
  if (!expected.respond) return assemble(expected.resultSets, expected.result, call, convert, complain)

  const finish = (response: unknown): Answer => {
    if (!isObject(response))
      return complain(`willRespond() must return rows or a result, but returned ${showValue(response)}`)
    let sets: ResultSet[] | undefined
    let result: WriteOutcome | undefined
    try {
      if (isRows(response)) sets = [toResultSet(response)]
      else result = readResult(response as Result)
    } catch (error) {
      complain(`willRespond() returned neither rows nor a result. ${reasonOf(error)}`)
    }
    return assemble(sets, result, call, convert, complain)
  }
  const response = expected.respond(call.entry)
  return isThenable(response) ? Promise.resolve(response).then(finish) : finish(response)
}

function assemble(
  given: readonly ResultSet[] | undefined,
  result: WriteOutcome | undefined,
  call: ReceivedCall,
  convert: ValueConverter | undefined,
  complain: Complain,
): Answer {
  const { statement, request } = call
  if (!statement || !call.isStatement) return SUCCESS
  const { returnsRows, writes } = statement.type
  // A write that affects no rows can only return none.
  const sets =
    given ?? (returnsRows === 'yes' && writes && result?.rowsAffected === 0 ? [NO_ROWS] : undefined)
  if (!sets && returnsRows === 'yes') {
    const names = statement.outputColumns?.flatMap(({ name, madeUpName }) => name ?? madeUpName ?? []) ?? []
    const columns = names.length > 0 ? ` Its columns are ${showValue(names)}.` : ''
    const row = rowSkeleton(call)
    const fix = alwaysHasRow(statement)
      ? `It always has one, so add .willReturnRows([${row}])`
      : `Add .willReturnRows([${row ?? '…'}]); [] is fine`
    return complain(`the statement returns rows, and none were given.${columns} ${fix}`)
  }
  const fit = (set: ResultSet, index: number): ResultSet => {
    const converted = convert ? convertCells(set, convert) : set
    if (index > 0 || request.columns === 'as given') return converted
    return fitRows(converted, statement, request.columns === 'position', complain)
  }
  return {
    resultSets: sets && returnsRows !== 'no' ? sets.map(fit) : [],
    rowsAffected: result?.rowsAffected ?? sets?.[0]?.rows.length ?? 0,
    insertId: result?.insertId,
    resultError: result?.resultError,
  }
}

function convertCells(set: ResultSet, convert: ValueConverter): ResultSet {
  return { ...set, rows: set.rows.map((row) => row.map((value) => convert(value))) }
}

/** What each database says to a bare `SELECT 1`. */
export function pingAnswer({ statement }: ReceivedCall): Answer {
  if (!statement) return SUCCESS
  const name = statement.dialect === 'postgres' ? '?column?' : statement.dialect === 'mssql' ? '' : '1'
  const type = statement.dialect === 'sqlite' ? 'bigint' : 'int'
  return { resultSets: [{ columns: [{ name, type }], rows: [[1]] }], rowsAffected: 1 }
}
