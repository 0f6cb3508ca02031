import { type Answer, copyValue, type Reply, type ResultSet, rowArrays, rowObjects } from '@ts-sqlmock/core'
import { failWhenRead } from '../failing-result.ts'
import { type ResultPart, resultParts, resultSetOfReal } from '../result-parts.ts'
import { type PgField, pgFields } from './fields.ts'
import type { TypeParsers } from './pg-types.ts'
import { parsedBy } from './server-text.ts'

/** What pg gives for one statement. */
export interface PgResult<Row = unknown> {
  command: string | null
  rowCount: number | null
  oid: number | null
  rows: Row[]
  fields: PgField[]
}

type Summary = Omit<PgResult, 'rows'>

const COMMANDS = new Map([
  ...['select', 'insert', 'update', 'delete', 'begin', 'commit', 'rollback'].map(
    (verb) => [verb, verb.toUpperCase()] as const,
  ),
  ['values', 'SELECT'],
  ['table', 'SELECT'],
  ['end', 'COMMIT'],
  ['abort', 'ROLLBACK'],
])
const COUNTS_WRITES = new Set(['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'COPY'])

// Named as pg's is, for code that prints or inspects it.
class Result implements PgResult {
  command: string | null
  rowCount: number | null
  oid: number | null
  rows: unknown[]
  fields: PgField[]
  rowAsArray: boolean

  constructor(summary: Summary, set: ResultSet | undefined, asArrays: boolean) {
    this.command = summary.command
    this.rowCount = summary.rowCount
    this.oid = summary.oid
    this.rows = asArrays ? rowArrays(set, 'postgres') : rowObjects(set, 'postgres')
    this.fields = summary.fields
    this.rowAsArray = asArrays
  }
}

/** The tag that PostgreSQL completes a statement with. */
export function pgCommand(verb: string | undefined, { rolledBack }: Answer): string | null {
  if (rolledBack) return 'ROLLBACK'
  return verb ? (COMMANDS.get(verb) ?? verb.toUpperCase()) : null
}

export function countsWrites(command: string | null): boolean {
  return command !== null && COUNTS_WRITES.has(command)
}

/** A reply as pg gives it: one result, or an array if the text held several statements. */
export function pgResult(reply: Reply, asArrays: boolean, types?: TypeParsers): PgResult | PgResult[] {
  const real = reply.details?.pg as Summary[] | undefined
  const results = real
    ? real.map((summary, index) => new Result(copyValue(summary), reply.resultSets[index], asArrays))
    : resultParts(reply).map((part) =>
        failWhenRead(
          new Result(summarize(part), types ? parsedBy(types, part) : part.set, asArrays),
          part.reply,
          'rowCount',
        ),
      )
  return results.length === 1 ? (results[0] as PgResult) : results
}

function summarize({ type, set, reply }: ResultPart): Summary {
  const command = pgCommand(type?.verb, reply)
  const countsRows = command === 'SELECT' || command === 'FETCH'
  const rowCount = countsWrites(command)
    ? reply.rowsAffected
    : countsRows
      ? (set?.rows.length ?? reply.rowsAffected)
      : null
  return { command, rowCount, oid: command === 'INSERT' ? 0 : null, fields: pgFields(set) }
}

/** What the real pg gave, in neutral terms. */
export function answerOfPg(given: PgResult | PgResult[], sql: string): Answer {
  const results = Array.isArray(given) ? given : [given]
  const summaries = results.map(({ command, rowCount, oid, fields }) => ({
    command,
    rowCount,
    oid,
    fields: fields.map((field) => ({ ...field })),
  }))
  const hasRows = results.some(({ fields }) => fields.length > 0)
  return {
    resultSets: hasRows
      ? results.map(({ rows, fields }) =>
          resultSetOfReal(
            rows,
            fields.map(({ name }) => name),
          ),
        )
      : [],
    rowsAffected: results.at(-1)?.rowCount ?? 0,
    rolledBack: results[0]?.command === 'ROLLBACK' && /^\s*(?:commit|end)\b/i.test(sql),
    details: { pg: summaries },
  }
}
