import { type Classification, type Reply, type ResultSet, resultSetOfObjects } from '@ts-sqlmock/core'

export interface ResultPart {
  /** Undefined for a call with no text. */
  type: Classification | undefined
  set: ResultSet | undefined
  /** The reply that has its count and its id. */
  reply: Reply
}

/** Deals the result sets out to the statements of a text, in order. Any left over follow the last. */
export function resultParts(reply: Reply): ResultPart[] {
  if (reply.parts) return reply.parts.flatMap(resultParts)
  const { statement, resultSets } = reply
  const isPlain = statement?.count === 1 && resultSets.length <= (statement.type.returnsRows === 'no' ? 0 : 1)
  if (isPlain) return [{ type: statement.type, set: resultSets[0], reply }]
  const statements = statement?.control ? [statement] : (statement?.parts.map((part) => part.statement) ?? [])
  let next = 0
  const parts: ResultPart[] = statements.map(({ type, control }) => ({
    type,
    set: type.returnsRows === 'no' || control ? undefined : resultSets[next++],
    reply,
  }))
  for (const set of resultSets.slice(next)) parts.push({ type: statements.at(-1)?.type, set, reply })
  return parts.length > 0 ? parts : [{ type: undefined, set: undefined, reply }]
}

/** A real driver's rows, be they objects or arrays. */
export function resultSetOfReal(rows: readonly unknown[], names: readonly string[]): ResultSet {
  if (rows.length > 0 && !Array.isArray(rows[0])) return resultSetOfObjects(rows)
  return { columns: names.map((name) => ({ name })), rows: rows as unknown[][] }
}
