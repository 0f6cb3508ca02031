import type { Column } from '../answers/answer.ts'
import { readColumnType } from '../answers/column-type.ts'
import { messageOf, type SqlMockError } from '../errors.ts'
import { copyValue } from '../values/copy.ts'
import { count, showValue } from '../values/show-value.ts'
import { assertCSVOptions, type CSVOptions, csvError } from './csv-options.ts'
import { type DateOrder, evidentOrder, type SettleOrder } from './dates.ts'
import { decodeCSV } from './decode.ts'
import { inOrder, skipHeader, takeHeader } from './header.ts'
import { type Cell, isEmpty, type Line } from './line.ts'
import { splitCSV } from './split.ts'
import { type Reading, typedValue } from './typed-value.ts'

const TEXT_FAMILIES = ['text', 'uuid', 'time', 'bytes']

/** Rows from CSV. With no columns `given`, the first line names them. */
export function readCSV(
  input: string | Uint8Array,
  options: CSVOptions,
  given?: readonly Column[],
): { columns: Column[]; rows: unknown[][] } {
  assertCSVOptions(options)
  const names = given?.map(({ name }) => name)
  const lines = splitCSV(decodeCSV(input, options.encoding), options, names)
  const columns = given ? [...given] : takeHeader(lines).map((name) => ({ name }))
  const { width, places } = names ? skipHeader(lines, names) : inOrder(columns.length)
  for (const { number, cells } of lines)
    if (cells.length < width || !cells.slice(width).every(isEmpty)) throw raggedLine(number, cells, width)
  const readers = columns.map((column, index) => {
    const place = places[index] as number
    const read = readerOf(column, { ...options, settleOrder: orderOfColumn(lines, place) })
    return ({ cells, number }: Line) => read(cells[place] as Cell, number)
  })
  return { columns, rows: lines.map((line) => readers.map((read) => read(line))) }
}

function orderOfColumn(lines: readonly Line[], place: number): SettleOrder {
  let settled: DateOrder | undefined
  return (refuse) => {
    if (settled) return settled
    // The items of a list stand between quotes.
    const [dmy, mdy] = ['dmy', 'mdy'].map((order) =>
      lines.find(({ cells }) => cells[place]?.text.split('"').some((text) => evidentOrder(text) === order)),
    )
    if (!dmy !== !mdy) {
      settled = dmy ? 'dmy' : 'mdy'
      return settled
    }
    return refuse(
      dmy && mdy
        ? `could have the day first, as on line ${dmy.number}, or the month, as on line ${mdy.number}. Write the column's dates in one order`
        : "could have the day or the month first. Say which: { dateOrder: 'dmy' } or { dateOrder: 'mdy' }",
    )
  }
}

function raggedLine(number: number, cells: readonly Cell[], width: number): SqlMockError {
  const fix =
    cells.length > width
      ? 'Put a value that holds the delimiter in quotes'
      : 'Write NULL for a missing value, or leave out a title with { skipLines }'
  return csvError(
    number,
    `has ${count(cells.length, 'value')} for ${count(width, 'column')}: ` +
      `${showValue(cells.map(({ text }) => text))}. ${fix}; { delimiter } names another delimiter.`,
  )
}

function readerOf({ name, type: typeName }: Column, options: Reading): (cell: Cell, line: number) => unknown {
  const type = typeName === undefined ? undefined : readColumnType(typeName)
  const { parse } = options
  return ({ text, quoted }, line) => {
    if (!quoted && text.length === 4 && text.toUpperCase() === 'NULL') return null
    if (!parse && !type) return text
    const refuse = (problem: string, cause?: unknown): never => {
      throw csvError(
        line,
        `has ${showValue(text)} in the column ${showValue(name)}, which ${problem}.`,
        cause,
      )
    }
    if (type && !parse) {
      const isBlank = text === '' && (type.isList || !TEXT_FAMILIES.includes(type.family))
      return isBlank ? null : typedValue(text, type, options, refuse)
    }
    try {
      return copyValue(parse?.(text, name) ?? null)
    } catch (error) {
      return refuse(`parse could not read: ${messageOf(error)}`, error)
    }
  }
}
