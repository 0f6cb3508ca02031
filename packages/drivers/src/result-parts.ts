import { type Classification, type Reply, type ResultSet, resultSetOfObjects } from '@ts-sqlmock/core'

export interface ResultPart {
  /** Undefined for a call with no text. */
  type: Classification | undefined
  set: ResultSet | undefined
}

/** Deals the result sets out to the statements of a text, in order. Any left over follow the last. */
export function resultParts({ statement, resultSets }: Reply): ResultPart[] {
  const isPlain = statement?.count === 1 && resultSets.length <= (statement.type.returnsRows === 'no' ? 0 : 1)
  if (isPlain) return [{ type: statement.type, set: resultSets[0] }]
  const types = statement?.control ? [statement.type] : (statement?.partTypes ?? [])
  let next = 0
  const parts: ResultPart[] = types.map((type) => ({
    type,
    set: type.returnsRows === 'no' ? undefined : resultSets[next++],
  }))
  for (const set of resultSets.slice(next)) parts.push({ type: types.at(-1), set })
  return parts.length > 0 ? parts : [{ type: undefined, set: undefined }]
}

/** A real driver's rows, be they objects or arrays. */
export function resultSetOfReal(rows: readonly unknown[], names: readonly string[]): ResultSet {
  if (rows.length > 0 && !Array.isArray(rows[0])) return resultSetOfObjects(rows)
  return { columns: names.map((name) => ({ name })), rows: rows as unknown[][] }
}
