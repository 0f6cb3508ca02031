import {
  objectLiteral,
  quote,
  type ReceivedCall,
  type ResultSet,
  SqlMockError,
  showValue,
  toLiteral,
} from '@ts-sqlmock/core'
import { errorCode } from './error-code.ts'
import { isRevivable } from './instances.ts'

/** The methods that give an expectation the answer that this call had. */
export function answerCode(call: ReceivedCall): string {
  const { statement } = call
  const { answer, failure } = call.outcome
  const error =
    failure && !(failure.error instanceof SqlMockError)
      ? errorCode(failure.error, failure.message)
      : undefined
  if (error) return `.willReturnError(${error})`
  if (!statement || !call.isStatement) return ''
  const { returnsRows, verb } = statement.type
  const given = answer?.resultSets ?? []
  // A server has a result for each statement of a text, but a test gives rows only for those that return some.
  const parts = statement.isScript && statement.count === given.length ? statement.parts : []
  const sets = given.filter((_, at) => {
    const part = parts[at]?.statement
    return part?.type.returnsRows !== 'no' && !part?.control
  })
  const hasRows =
    returnsRows === 'yes' || (returnsRows === 'maybe' && sets.some(({ columns }) => columns.length > 0))
  const rows = hasRows ? `.willReturnRows(${sets.map((set) => rowsCode(set, call)).join(', ') || '[]'})` : ''
  // SQLite repeats the last id for any write.
  const insertId = /^(?:insert|replace)$/.test(verb) ? answer?.insertId : undefined
  const rowsAffected = answer?.rowsAffected ?? 0
  const isToldByRows = rowsAffected === (hasRows ? (sets[0]?.rows.length ?? 0) : 0) || !statement.type.isExec
  if (isToldByRows && !insertId) return rows
  const id = insertId && Number.isSafeInteger(Number(insertId)) ? Number(insertId) : insertId
  return `${rows}.willReturnResult(${toLiteral(id ? { rowsAffected, insertId: id } : { rowsAffected })})`
}

function rowsCode({ columns, rows }: ResultSet, call: ReceivedCall): string {
  if (rows.length === 0) return '[]'
  const cells = rows.map((row) =>
    columns.map(({ name }, index) => {
      const code = toLiteral(asFields(row[index] ?? null))
      if (code !== undefined) return code
      throw new SqlMockError(
        `toCode() cannot print ${showValue(row[index])}, in the column ${showValue(name)} of call ${call.outcome.number}. Select it as text.`,
      )
    }),
  )
  const names = columns.map(({ name }) => name)
  // An object has no room for a type or a second column of one name, and puts keys such as '1' first.
  const fitsObjects =
    new Set(names).size === names.length && columns.every(({ type, name }) => !type && !/^\d+$/.test(name))
  if (!fitsObjects) {
    const head = columns.map(({ name, type }) =>
      type ? `column(${quote(name)}).ofType(${quote(type)})` : quote(name),
    )
    return `rows([${head.join(', ')}])${cells.map((row) => `\n  .addRow(${row.join(', ')})`).join('')}`
  }
  const objects = cells.map((row) => objectLiteral(row.map((code, index) => [names[index] as string, code])))
  return objects.length === 1
    ? `[${objects[0]}]`
    : `[\n${objects.map((object) => `  ${object},\n`).join('')}]`
}

// Code cannot name the driver's class of an interval, so that is printed as its fields.
function asFields(value: unknown): unknown {
  return Array.isArray(value) ? value.map(asFields) : isRevivable(value) ? { ...(value as object) } : value
}
