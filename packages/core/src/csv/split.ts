import { parse } from 'csv-parse/sync'
import { messageOf } from '../errors.ts'
import { quote } from '../values/literal.ts'
import { type CSVOptions, csvError } from './csv-options.ts'
import { type Cell, isEmpty, type Line, placesOf } from './line.ts'

const DELIMITERS = [',', ';', '\t', '|']
const SAMPLE = 50

/** The records of a CSV text, without blank ones. `names` are the columns, where they are known. */
export function splitCSV(text: string, options: CSVOptions, names: readonly string[] | undefined): Line[] {
  const { body, declared } = tidy(text, options.skipLines ?? 0)
  return splitBy(body, options.delimiter ?? declared ?? findDelimiter(body, names))
}

// What is left out stays as an empty line, so that line numbers hold.
function tidy(text: string, skipLines: number): { body: string; declared: string | undefined } {
  const lineEnd = /(?<!\r)\n/.test(text) ? '\n' : text.includes('\r\n') ? '\r\n' : '\r'
  const lines = text.split(lineEnd)
  const first = lines.findIndex((line) => line.trim() !== '')
  const declared = /^\s*"?sep=(.)"?\r?$/i.exec(lines[first] ?? '')?.[1]
  lines.fill('', 0, skipLines)
  if (declared) lines[first] = ''
  // Only a template literal starts with a line end, and only there is a leading tab no delimiter.
  const indent =
    (first > 0 ? /^[ \t]*/ : /^ */).exec(lines.find((line) => line.trim() !== '') ?? '')?.[0] ?? ''
  const body = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')
  return { body, declared }
}

function splitBy(body: string, delimiter: string, most?: number): Line[] {
  const lines: Line[] = []
  let cells: Cell[] = []
  let number = 1
  try {
    parse(body, {
      delimiter,
      record_delimiter: ['\r\n', '\n'],
      trim: true,
      relax_column_count: true,
      ...(most ? { to_line: most + (/^\s*/.exec(body)?.[0] ?? '').split('\n').length } : {}),
      cast(text, { quoting }) {
        cells.push({ text, quoted: quoting })
        return text
      },
      on_record() {
        if (!cells.every(isEmpty)) lines.push({ number, cells })
        for (const { text, quoted } of cells) if (quoted) number += text.split('\n').length - 1
        number++
        cells = []
        return null
      },
    })
  } catch (error) {
    if (most) return lines
    const problem = /Quote Not Closed/.test(messageOf(error))
      ? 'opens a quote that is never closed'
      : 'has a quote in the middle of a value'
    throw csvError(number, `${problem}. Put the whole value in quotes, and double those within it.`, error)
  }
  return lines
}

function findDelimiter(body: string, names: readonly string[] | undefined): string {
  const readings = DELIMITERS.filter((delimiter) => body.includes(delimiter)).map((delimiter) => {
    const lines = splitBy(body, delimiter, SAMPLE)
    const [first] = lines
    const hasHeader = first !== undefined && (!names || !placesOf(names, first).includes(-1))
    const width = hasHeader ? first.cells.length : (names?.length ?? 0)
    const fits = width > 1 && lines.length > 0 && lines.every(({ cells }) => cells.length === width)
    return { delimiter, lines, fits, hasHeader, split: lines.filter(({ cells }) => cells.length > 1).length }
  })
  // A header that has the names settles it, whatever else it has.
  const byHeader = names && readings.find(({ hasHeader, lines }) => hasHeader && lines[0]?.cells.length !== 1)
  if (byHeader) return byHeader.delimiter
  if (names?.length === 1) return ','
  const [one, other] = readings.filter(({ fits }) => fits)
  if (one && other) {
    throw csvError(
      one.lines[0]?.number ?? 1,
      `could be split at ${quote(one.delimiter)} or at ${quote(other.delimiter)}. ` +
        `Say which, as in { delimiter: ${quote(other.delimiter)} }.`,
    )
  }
  // With no fit, the likeliest one lets the check of each line name what is wrong.
  const [likeliest] = readings.sort((a, b) => b.split - a.split)
  const splitsMost = likeliest && likeliest.split * 2 >= likeliest.lines.length
  return one?.delimiter ?? (splitsMost ? likeliest.delimiter : ',')
}
