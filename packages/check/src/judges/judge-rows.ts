import { isStar, type Statement, showValue, toLiteral } from '@ts-sqlmock/core'
import { didYouMean, nearestName } from '../did-you-mean.ts'
import type { Field, Problem } from '../engines/engine.ts'
import type { Note, NotedRows } from '../notes/note.ts'
import type { TypeOverrides } from './delivery.ts'
import { judgeValue, type Misfit } from './judge-value.ts'

const MOST_ROWS_SHOWN = 3
const LONGEST_FIX = 2000

export interface RowsContext {
  statement: Statement
  fields: readonly Field[]
  overrides: TypeOverrides
  /** Whether a canned column that the mock has left out is a real one all the same. */
  isKnown(name: string): boolean
}

interface ColumnVerdict {
  /** The right name, or none if the column has to go. */
  name: string | undefined
  misfits: (Misfit | undefined)[]
  problem?: Problem | undefined
}

/** What the canned rows hold that the real driver would never deliver. */
export function judgeRows(note: Note, context: RowsContext): Problem[] {
  const { rows, dropped = [] } = note
  if (!rows || rows.values.length === 0) return []
  const verdicts = rows.columns.map((_, index) => judgeColumn(index, rows, note, context))
  const strays = dropped
    .filter((name) => !context.isKnown(name))
    .map((name) => notGiven(name, context.fields))
  const problems = [...verdicts.flatMap(({ problem }) => problem ?? []), ...strays]
  if (problems.length === 0) return problems
  const fix = note.isRecorded ? undefined : showCorrected(rows, verdicts)
  return problems.map((problem) => ({ ...problem, fix }))
}

function judgeColumn(index: number, rows: NotedRows, note: Note, context: RowsContext): ColumnVerdict {
  const given = rows.columns[index] as string
  const values = rows.values.map((row) => row[index])
  const own = fieldsOfColumn(index, rows, note, context)
  const isStray = own.length === 0 && values.some((value) => value !== undefined)
  const missing = context.fields.filter(({ name }) => !rows.columns.includes(name)).map(({ name }) => name)
  const name = isStray ? nearestName(given, missing) : given
  const fields = isStray ? context.fields.filter((field) => field.name === name) : own
  // Of columns with one name, as in a join, the value may be any one's.
  const misfits = values.map((value) => {
    const all = fields.map(({ type }) => judgeValue(value, type, note, context.overrides))
    return all.every(Boolean) ? all.at(-1) : undefined
  })
  if (isStray) return { name, misfits, problem: notGiven(given, context.fields) }
  const at = misfits.findIndex(Boolean)
  const misfit = misfits[at]
  if (!misfit) return { name, misfits }
  const typeName = fields.at(-1)?.type?.name ?? 'expression'
  const subject = `${given} is ${/^(?:[aeio]|u(?!u|ser))/i.test(typeName) ? 'an' : 'a'} ${typeName}`
  const row = rows.values.length > 1 ? `row ${at}` : 'the row'
  const cause = `${subject}, ${misfit.reason || 'which holds no such value'}`
  return {
    name,
    misfits,
    problem: { cause, message: `${cause}, but ${row} has ${showValue(values[at])}${misfit.advice}` },
  }
}

function fieldsOfColumn(
  index: number,
  rows: NotedRows,
  { byPosition }: Note,
  { statement, fields }: RowsContext,
): Field[] {
  const items = statement.outputColumns
  const isListed = items !== undefined && !items.some(isStar)
  const inPlace = byPosition && rows.columns.length === fields.length ? [fields[index] as Field] : []
  if (isListed && inPlace.length > 0) return inPlace
  const named = fields.filter(({ name }) => name === rows.columns[index])
  if (named.length > 0) return named
  // MySQL names an expression by its text, which has the arguments in it.
  const isUnnamed = statement.dialect === 'mysql' && fields.some(({ name }) => name.includes('?'))
  return isUnnamed ? [{ name: '', type: undefined }] : []
}

function notGiven(name: string, fields: readonly Field[]): Problem {
  const names = fields.map((field) => field.name)
  const cause = `the row has ${name}, which the statement does not give`
  return { cause, message: cause + (didYouMean(name, names) || `. Its columns are ${showValue(names)}`) }
}

function showCorrected({ values }: NotedRows, verdicts: readonly ColumnVerdict[]): string | undefined {
  const correctedRow = (index: number): object | undefined => {
    const entries = verdicts.flatMap(({ name, misfits }, column) => {
      const given = values[index]?.[column]
      const misfit = misfits[index]
      return name === undefined || given === undefined
        ? []
        : [[name, misfit ? misfit.corrected : given] as const]
    })
    const row = Object.fromEntries(entries)
    const isWhole =
      entries.every(([, value]) => value !== undefined) && Object.keys(row).length === entries.length
    return isWhole ? row : undefined
  }
  if (values.length <= MOST_ROWS_SHOWN) {
    const rows = values.map((_, index) => correctedRow(index))
    const code = rows.every(Boolean) ? toLiteral(rows, LONGEST_FIX) : undefined
    return code && `write: .willReturnRows(${code})`
  }
  const first = Math.max(
    0,
    values.findIndex((_, index) => verdicts.some(({ misfits }) => misfits[index])),
  )
  const row = correctedRow(first)
  const code = row && toLiteral(row, LONGEST_FIX)
  return code && `write row ${first}, and those like it, as: ${code}`
}
