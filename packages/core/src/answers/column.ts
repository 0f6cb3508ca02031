import { assertCount, misuse } from '../misuse.ts'
import { isObject } from '../values/kinds.ts'
import type { Column } from './answer.ts'

const COLUMN = Symbol.for('ts-sqlmock.column')

/** Describes a column. What it says shows in the driver's field metadata, and types CSV values. */
export interface ColumnBuilder {
  /** An SQL type name, such as `'int'`, `'numeric'` or `'timestamptz'`. */
  ofType(type: string): ColumnBuilder
  nullable(nullable?: boolean): ColumnBuilder
  withLength(length: number): ColumnBuilder
  withPrecisionAndScale(precision: number, scale: number): ColumnBuilder
}

/**
 * A column for `rows()`.
 * @example rows([column('price').ofType('numeric').nullable().withPrecisionAndScale(8, 2)])
 */
export function column(name: string): ColumnBuilder {
  if (typeof name !== 'string') throw misuse("column() takes the column's name", name)
  const described: Column = { name }
  const set = (facts: Partial<Column>): ColumnBuilder => {
    Object.assign(described, facts)
    return builder
  }
  const builder: ColumnBuilder = {
    ofType(type) {
      if (typeof type !== 'string' || type === '')
        throw misuse("ofType() takes an SQL type name, such as 'int'", type)
      return set({ type })
    },
    nullable: (nullable = true) => set({ nullable }),
    withLength(length) {
      assertCount('The length', length)
      return set({ length })
    },
    withPrecisionAndScale(precision, scale) {
      assertCount('The precision', precision)
      assertCount('The scale', scale)
      return set({ precision, scale })
    },
  }
  return Object.defineProperty(builder, COLUMN, { value: described })
}

export function toColumn(given: string | ColumnBuilder): Column {
  if (typeof given === 'string') return { name: given }
  if (isObject(given) && COLUMN in given) return { ...(given[COLUMN] as Column) }
  throw misuse('A column is a name or a column()', given)
}
