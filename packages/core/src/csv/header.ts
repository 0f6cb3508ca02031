import { SqlMockError } from '../errors.ts'
import { showValue } from '../values/show-value.ts'
import { csvError } from './csv-options.ts'
import { filledWidth, isEmpty, type Line, placesOf } from './line.ts'

/** How many values a line has, and where among them each column is. */
export interface Layout {
  width: number
  places: number[]
}

/** Takes off the first line, and gives the names in it. */
export function takeHeader(lines: Line[]): string[] {
  const header = lines.shift()
  if (!header) throw new SqlMockError('The CSV is empty. Its first line must name the columns.')
  const [next] = lines
  if (next && filledWidth(header) === 1 && filledWidth(next) > 1) throw titleLine(header, next, true)
  const cells = header.cells.slice(0, filledWidth(header))
  const nameless = cells.findIndex(isEmpty)
  if (nameless >= 0) {
    throw csvError(
      header.number,
      `gives column ${nameless + 1} no name. Name it, or leave out a title with { skipLines }.`,
    )
  }
  return cells.map(({ text }) => text)
}

export function inOrder(width: number): Layout {
  return { width, places: Array.from({ length: width }, (_, place) => place) }
}

/** Takes off a first line that names the columns, in any case and order, and perhaps among others. */
export function skipHeader(lines: Line[], names: readonly string[]): Layout {
  const [first] = lines
  if (!first) return inOrder(names.length)
  // A lone value below the first line is a row, even if it is its column's name.
  const header = lines
    .slice(0, 10)
    .find((line) => (line === first || filledWidth(line) > 1) && !placesOf(names, line).includes(-1))
  if (header && header !== first) throw titleLine(first, header, false)
  const places = placesOf(names, first)
  if (header) {
    assertNoTwin(header, places)
    lines.shift()
    return { width: Math.max(filledWidth(header), ...places.map((place) => place + 1)), places }
  }
  const named = places.filter((place) => first.cells[place]?.quoted === false)
  if (named.length * 2 < Math.max(2, names.length)) return inOrder(names.length)
  throw csvError(
    first.number,
    `looks like a header, but has ${showValue(first.cells.map(({ text }) => text))} where the columns are ${showValue(names)}. ` +
      `Make them agree, leave it out with { skipLines: ${first.number} }, or if it is a row, put its values in quotes.`,
  )
}

function assertNoTwin({ number, cells }: Line, places: readonly number[]): void {
  const taken = new Set(places.map((place) => cells[place]?.text))
  const twin = cells.find(({ text }, place) => text !== '' && taken.has(text) && !places.includes(place))
  if (twin)
    throw csvError(
      number,
      `names the column ${showValue(twin.text)} more than once. Rename one, or ask for each.`,
    )
}

function titleLine(title: Line, header: Line, mayBeOneColumn: boolean): SqlMockError {
  const otherwise = mayBeOneColumn ? ' If it names the only column, put the values below in quotes.' : ''
  return csvError(
    title.number,
    `looks like a title above the header. Leave it out with { skipLines: ${header.number - 1} }.${otherwise}`,
  )
}
