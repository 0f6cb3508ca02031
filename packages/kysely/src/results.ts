import { type Answer, type Dialect, type Reply, resultSetOfObjects, rowObjects } from '@ts-sqlmock/core'
import { countsWrites, failWhenRead, mysqlResult, pgCommand } from '@ts-sqlmock/drivers'
import type { QueryResult } from 'kysely'

type Result = QueryResult<unknown>
type Counts = Omit<Result, 'rows'>

const SHAPES: Record<Dialect, (reply: Reply, rows: unknown[]) => Result> = {
  postgres(reply, rows) {
    const command = pgCommand(reply.statement?.type.verb, reply)
    if (command === 'COMMIT' || command === 'ROLLBACK') return { rows: [{ command }] }
    return { numAffectedRows: countsWrites(command) ? BigInt(reply.rowsAffected) : undefined, rows }
  },
  mysql(reply, rows) {
    if (reply.resultSets.length > 0) return { rows }
    const changed = reply.statement?.type.verb === 'update' ? reply.rowsAffected : 0
    return {
      insertId: reply.insertId ? BigInt(reply.insertId) : undefined,
      numAffectedRows: BigInt(reply.rowsAffected),
      numChangedRows: BigInt(changed),
      rows,
    }
  },
  sqlite: (reply, rows) =>
    reply.resultSets.length > 0
      ? { rows }
      : { insertId: BigInt(reply.insertId ?? 0), numAffectedRows: BigInt(reply.rowsAffected), rows },
  mssql: (reply, rows) => ({ numAffectedRows: BigInt(reply.rowsAffected), rows }),
}

/** A reply as the dialect's own Kysely driver would give it. */
export function toQueryResult(reply: Reply, dialect: Dialect): Result {
  const real = reply.details?.kysely as Counts | undefined
  if (real) return { ...real, rows: rowObjects(reply.resultSets[0], dialect) }
  if (reply.resultError) {
    return failWhenRead({ rows: rowsOf(reply, dialect) } as Result, reply, 'numAffectedRows', 'insertId')
  }
  return SHAPES[dialect](reply, rowsOf(reply, dialect))
}

function rowsOf(reply: Reply, dialect: Dialect): unknown[] {
  const { resultSets, statement } = reply
  const isCall = dialect === 'mysql' && statement?.type.verb === 'call' && resultSets.length > 0
  if (resultSets.length <= 1 && !isCall) return rowObjects(resultSets[0], dialect)
  if (dialect === 'mssql') return resultSets.flatMap((set) => rowObjects(set, dialect))
  if (dialect === 'mysql') return mysqlResult(reply, false, false)[0] as unknown[]
  // Kysely reads `rows` off pg's array of results, and finds none.
  return dialect === 'postgres' ? [] : rowObjects(resultSets[0], dialect)
}

/** What a real Kysely driver gave, in neutral terms. */
export function answerOfKysely({ rows, ...counts }: Result): Answer {
  // MySQL's several result sets come as rows that are arrays.
  const isNested = rows.some(Array.isArray)
  return {
    resultSets: isNested ? rows.filter(Array.isArray).map(resultSetOfObjects) : [resultSetOfObjects(rows)],
    rowsAffected: Number(counts.numAffectedRows ?? rows.length),
    insertId: counts.insertId,
    details: isNested ? undefined : { kysely: counts },
  }
}
