import { SqlMockError } from '../errors.ts'
import { assertCount, assertKnownKeys, assertOneOf, assertType, misuse } from '../misuse.ts'

/** How to read CSV, where the text itself does not tell. */
export interface CSVOptions {
  /** Turns each value but `NULL` into what the row holds, in place of its column's type. */
  parse?: (text: string, column: string) => unknown
  /** Default: whichever of comma, semicolon, tab and `|` fits. */
  delimiter?: string
  /** The encoding of bytes that are neither UTF-8 nor UTF-16, such as `'windows-1252'`. */
  encoding?: string
  /** How many lines at the top to leave out, as for a title. */
  skipLines?: number
  /** The decimal mark in number columns. The other one then groups thousands. */
  decimal?: '.' | ','
  /** How to read a date such as 01/02/2024. */
  dateOrder?: 'dmy' | 'mdy'
}

export function assertCSVOptions(options: CSVOptions): void {
  assertKnownKeys('CSV', options, ['parse', 'delimiter', 'encoding', 'skipLines', 'decimal', 'dateOrder'])
  const { parse, delimiter, encoding, skipLines = 0 } = options
  assertType('parse', parse, 'function')
  assertType('encoding', encoding, 'string')
  assertCount('skipLines', skipLines)
  assertOneOf('decimal', options.decimal, ['.', ','])
  assertOneOf('dateOrder', options.dateOrder, ['dmy', 'mdy'])
  if (delimiter !== undefined && (typeof delimiter !== 'string' || !/^[^"\r\n]+$/.test(delimiter))) {
    throw misuse("delimiter must be the text between two values, such as ';'", delimiter)
  }
}

export function csvError(line: number, problem: string, cause?: unknown): SqlMockError {
  return new SqlMockError(`CSV line ${line} ${problem}`, cause === undefined ? {} : { cause })
}
