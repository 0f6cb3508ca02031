/** What is known about a column besides its values. */
export interface Column {
  name: string
  /** An SQL type name, as given to `ofType`. */
  type?: string
  nullable?: boolean
  length?: number
  precision?: number
  scale?: number
}

export interface ResultSet {
  columns: readonly Column[]
  /** `undefined` stands where a row left a column out. */
  rows: readonly (readonly unknown[])[]
  rowError?: { index: number; error: unknown } | undefined
  closeError?: unknown
}

/** What the database says to one call, in terms of no driver. */
export interface Answer {
  resultSets: readonly ResultSet[]
  rowsAffected: number
  insertId?: number | bigint | undefined
  /** Thrown when the id or count is read. */
  resultError?: unknown
  /** A commit that PostgreSQL turned into a rollback. */
  rolledBack?: boolean | undefined
  /** What a real driver reported beyond the above, as plain data, for the same adapter to restore. */
  details?: Record<string, unknown> | undefined
}

export const SUCCESS: Answer = { resultSets: [], rowsAffected: 0 }
export const NO_ROWS: ResultSet = { columns: [], rows: [] }
