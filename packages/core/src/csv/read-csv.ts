import type { Column } from '../answers/answer.ts'
import { readColumnType } from '../answers/column-type.ts'
import { messageOf, SqlMockError } from '../errors.ts'
import { count, showValue } from '../report/show-value.ts'
import { copyValue } from '../values/copy.ts'
import { assertCSVOptions, type CSVOptions, csvError } from './csv-options.ts'
import { decodeCSV } from './decode.ts'
import { type Cell, isEmpty, type Line, splitCSV } from './split.ts'
import { typedValue } from './typed-value.ts'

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
  const columns = given ? [...given] : takeHeader(lines)
  const places = names ? skipHeader(lines, names) : [...columns.keys()]
  const readers = columns.map((column) => readerOf(column, options))
  const rows = lines.map(({ number, cells }) => {
    const hasSpare = !cells.slice(columns.length).every(isEmpty)
    if (cells.length < columns.length || hasSpare) throw raggedLine(number, cells, columns)
    return readers.map((read, index) => read(cells[places[index] as number] as Cell, number))
  })
  return { columns, rows }
}

function takeHeader(lines: Line[]): Column[] {
  const header = lines.shift()
  if (!header) throw new SqlMockError('The CSV is empty. Its first line must name the columns.')
  const filled = ({ cells }: Line): number => cells.findLastIndex((cell) => !isEmpty(cell)) + 1
  const [next] = lines
  if (next && filled(header) === 1 && filled(next) > 1) throw titleLine(header, next, true)
  const cells = header.cells.slice(0, filled(header))
  const nameless = cells.findIndex(isEmpty)
  if (nameless >= 0) {
    throw csvError(
      header.number,
      `gives column ${nameless + 1} no name. Name it, or leave out a title with { skipLines }.`,
    )
  }
  return cells.map(({ text }) => ({ name: text }))
}

/** Takes off a first line that names the columns, in any case and order. Gives each column's place in a line. */
function skipHeader(lines: Line[], names: readonly string[]): number[] {
  const placesIn = ({ cells }: Line): number[] => {
    const free: (string | undefined)[] = cells.map(({ text }) => text)
    return names.map((name) => {
      const exact = free.indexOf(name)
      const place = exact >= 0 ? exact : free.findIndex((text) => text?.toLowerCase() === name.toLowerCase())
      if (place >= 0) free[place] = undefined
      return place
    })
  }
  const [first] = lines
  const header = lines.slice(0, names.length > 1 ? 10 : 1).find((line) => !placesIn(line).includes(-1))
  if (header && header !== first) throw titleLine(first as Line, header, false)
  if (header?.cells.slice(names.length).every(isEmpty)) return placesIn(lines.shift() as Line)
  const named = first ? placesIn(first).filter((place) => first.cells[place]?.quoted === false) : []
  if (!first || (!header && named.length * 2 < Math.max(2, names.length))) return [...names.keys()]
  throw csvError(
    first.number,
    `looks like a header, but has ${showValue(first.cells.map(({ text }) => text))} where the columns are ${showValue(names)}. ` +
      `Make them agree, leave it out with { skipLines: ${first.number} }, or if it is a row, put its values in quotes.`,
  )
}

function titleLine(title: Line, header: Line, mayBeOneColumn: boolean): SqlMockError {
  const otherwise = mayBeOneColumn ? ' If it names the only column, put the values below in quotes.' : ''
  return csvError(
    title.number,
    `looks like a title above the header. Leave it out with { skipLines: ${header.number - 1} }.${otherwise}`,
  )
}

function raggedLine(number: number, cells: readonly Cell[], columns: readonly Column[]): SqlMockError {
  const fix =
    cells.length > columns.length
      ? 'Put a value that holds the delimiter in quotes'
      : 'Write NULL for a missing value, or leave out a title with { skipLines }'
  return csvError(
    number,
    `has ${count(cells.length, 'value')} for ${count(columns.length, 'column')}: ` +
      `${showValue(cells.map(({ text }) => text))}. ${fix}; { delimiter } names another delimiter.`,
  )
}

function readerOf(
  { name, type: typeName }: Column,
  options: CSVOptions,
): (cell: Cell, line: number) => unknown {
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
