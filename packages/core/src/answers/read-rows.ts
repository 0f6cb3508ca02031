import type { Dialect } from '../sql/dialect.ts'
import { copyValue } from '../values/copy.ts'
import { isJsonValue, jsonText } from '../values/json.ts'
import { isObject, isPlainObject, setOwn } from '../values/kinds.ts'
import type { ResultSet } from './answer.ts'

/** Fresh objects for the rows, keyed by column name. */
export function rowObjects(set: ResultSet | undefined, dialect: Dialect): Record<string, unknown>[] {
  if (!set) return []
  const { columns } = set
  return set.rows.map((row) => {
    const object: Record<string, unknown> = {}
    for (let index = 0; index < columns.length; index++) {
      setOwn(object, columns[index]?.name as string, readCell(row[index], dialect))
    }
    return object
  })
}

/** Fresh arrays for the rows, in the order of the columns. */
export function rowArrays(set: ResultSet | undefined, dialect: Dialect): unknown[][] {
  return set ? set.rows.map((row) => set.columns.map((_, index) => readCell(row[index], dialect))) : []
}

function readCell(value: unknown, dialect: Dialect): unknown {
  if (!isObject(value)) return value ?? null
  // SQLite and SQL Server keep JSON as text, and their drivers do not parse it.
  if ((dialect === 'sqlite' || dialect === 'mssql') && (Array.isArray(value) || isPlainObject(value)))
    return jsonText(value)
  if (Array.isArray(value) && value.some(isJsonValue)) return value.map((item) => readCell(item, dialect))
  return copyValue(isJsonValue(value) ? value.value : value)
}
