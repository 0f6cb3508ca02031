import type { CSVOptions } from '../csv/csv-options.ts'
import { readCSV } from '../csv/read-csv.ts'
import { SqlMockError } from '../errors.ts'
import { assertCount, assertErrorObject, misuse } from '../misuse.ts'
import { copyValue } from '../values/copy.ts'
import { isObject, isThenable } from '../values/kinds.ts'
import { count, showValue } from '../values/show-value.ts'
import type { Column, ResultSet } from './answer.ts'
import { type ColumnBuilder, toColumn } from './column.ts'

const RESULT_SET = Symbol.for('ts-sqlmock.resultSet')

/** Rows by position, for `willReturnRows`. */
export interface RowsBuilder {
  addRow(...values: unknown[]): RowsBuilder
  addRows(...rows: (readonly unknown[])[]): RowsBuilder
  /** Adds the lines of a CSV text. A first line equal to the column names is skipped. */
  fromCSV(csv: string | Uint8Array, options?: CSVOptions): RowsBuilder
  /** Fails a stream at this row, counted from 0, and a buffered query as a whole. */
  rowError(index: number, error: object): RowsBuilder
  /** Fails a stream when it is closed, and a buffered query as a whole. */
  closeError(error: object): RowsBuilder
}

/** Rows as objects, keyed by the database's column names, or a `rows()` builder. */
export type Rows<Row = object> = readonly Row[] | RowsBuilder

/**
 * Rows with these columns.
 * @example rows(['id', 'title']).addRow(1, 'one').addRows([2, 'two'], [3, 'three'])
 */
export function rows(columns: readonly (string | ColumnBuilder)[]): RowsBuilder {
  if (!Array.isArray(columns))
    throw misuse("rows() takes an array of columns, as in rows(['id', 'title'])", columns)
  return buildRows(columns.map(toColumn), [])
}

/** Rows from CSV text or bytes, whose first line names the columns. */
export function rowsFromCSV(csv: string | Uint8Array, options: CSVOptions = {}): RowsBuilder {
  const read = readCSV(csv, options)
  return buildRows(read.columns, read.rows)
}

function buildRows(columns: Column[], added: unknown[][]): RowsBuilder {
  const set: ResultSet = { columns, rows: added }
  const builder: RowsBuilder = {
    addRow: (...values) => builder.addRows(values),
    addRows(...more) {
      more.forEach((row, offset) => {
        if (!Array.isArray(row)) throw misuse('addRows() takes an array for each row', row)
        if (row.length === columns.length) return
        throw new SqlMockError(
          `Row ${added.length + offset} has ${count(row.length, 'value')}, but the rows have ` +
            `${count(columns.length, 'column')}: ${showValue(columns.map(({ name }) => name))}.`,
        )
      })
      for (const row of more) added.push(Array.from(row, (value) => copyValue(value ?? null)))
      return builder
    },
    fromCSV(csv, options = {}) {
      for (const row of readCSV(csv, options, columns).rows) added.push(row)
      return builder
    },
    rowError(index, error) {
      assertCount("rowError()'s row", index)
      assertErrorObject('rowError()', error)
      // Reading stops at the first error, so only the earliest can be seen.
      if (!set.rowError || index <= set.rowError.index) set.rowError = { index, error }
      return builder
    },
    closeError(error) {
      assertErrorObject('closeError()', error)
      set.closeError = error
      return builder
    },
  }
  return Object.defineProperty(builder, RESULT_SET, { value: set })
}

export function isRows(value: unknown): value is Rows {
  return Array.isArray(value) || (isObject(value) && RESULT_SET in value)
}

export function toResultSet(given: Rows<unknown>): ResultSet {
  if (Array.isArray(given)) return resultSetOfObjects(given)
  if (!isRows(given)) {
    const hint = isThenable(given)
      ? ' (await it first)'
      : isObject(given)
        ? ' (put a single row in an array)'
        : ''
    throw misuse(`Rows are an array of objects or a rows() builder${hint}`, given)
  }
  const set: ResultSet = Reflect.get(given, RESULT_SET)
  if (set.rowError && set.rowError.index > set.rows.length) {
    throw new SqlMockError(
      `rowError(${set.rowError.index}) can never be reached: there are ${count(set.rows.length, 'row')}.`,
    )
  }
  return set
}

/** The columns are the keys of all rows, in order of first appearance. */
export function resultSetOfObjects(objects: readonly unknown[]): ResultSet {
  let columns: Column[] | undefined
  let positions: Map<string, number> | undefined
  const values = [...objects].map((object, number) => {
    if (!isObject(object) || Array.isArray(object))
      throw misuse(`Row ${number} must be an object keyed by column name (use rows() for arrays)`, object)
    const names = Object.keys(object)
    const cells = names.map((name) => copyValue(object[name] ?? null))
    columns ??= names.map((name) => ({ name }))
    // Most rows have the keys of the first, in its order.
    if (names.every((name, index) => columns?.[index]?.name === name)) return cells
    positions ??= new Map(columns.map(({ name }, index) => [name, index]))
    const row: unknown[] = []
    for (const [index, name] of names.entries()) {
      const position = positions.get(name) ?? columns.push({ name }) - 1
      positions.set(name, position)
      row[position] = cells[index]
    }
    return row
  })
  return { columns: columns ?? [], rows: values }
}
