import { type Answer, copyValue, type Reply, type ResultSet, rowArrays, rowObjects } from '@ts-sqlmock/core'
import { failWhenRead } from '../failing-result.ts'
import { resultParts, resultSetOfReal } from '../result-parts.ts'
import { type MysqlField, mysqlFields, plainField } from './fields.ts'

/** What mysql2 gives for a statement that returns no rows. */
export interface MysqlHeader {
  fieldCount: number
  affectedRows: number
  insertId: number | string
  info: string
  serverStatus: number
  warningStatus: number
  changedRows: number
}

/** Rows and their fields, or a header and none. With several results, both are arrays of these. */
export type MysqlResult = [unknown, MysqlField[] | (MysqlField[] | undefined)[] | undefined]

type RealPart = { header: MysqlHeader } | { fields: MysqlField[] }
type Part = [unknown[] | MysqlHeader, MysqlField[] | undefined]

const AUTOCOMMIT = 2
const IN_TRANSACTION = 1

// Named as mysql2's is: Sequelize tests the name.
class ResultSetHeader {}

export function mysqlResult(reply: Reply, asArrays: boolean, inTransaction: boolean): MysqlResult {
  const rowsOf = (set: ResultSet | undefined): unknown[] =>
    asArrays ? rowArrays(set, 'mysql') : rowObjects(set, 'mysql')
  const headerOf = (verb: string | undefined, own = reply): Part => [
    mysqlHeader(own, verb, inTransaction),
    undefined,
  ]
  const real = reply.details?.mysql as RealPart[] | undefined
  let next = 0
  const parts = real
    ? real.map(
        (part): Part =>
          'header' in part
            ? [Object.assign(new ResultSetHeader(), part.header), undefined]
            : [rowsOf(reply.resultSets[next++]), copyValue(part.fields)],
      )
    : resultParts(reply).map(
        ({ type, set, reply: own }): Part =>
          set ? [rowsOf(set), mysqlFields(set, own)] : headerOf(type?.verb, own),
      )
  // A procedure's result sets are followed by its own status.
  if (!real && reply.statement?.type.verb === 'call' && reply.resultSets.length > 0)
    parts.push(headerOf('call'))
  return parts.length === 1
    ? (parts[0] as Part)
    : [parts.map(([rows]) => rows), parts.map(([, fields]) => fields)]
}

function mysqlHeader(reply: Reply, verb: string | undefined, inTransaction: boolean): MysqlHeader {
  const { rowsAffected, insertId = 0 } = reply
  const info =
    verb === 'update'
      ? `Rows matched: ${rowsAffected}  Changed: ${rowsAffected}  Warnings: 0`
      : verb === 'insert' && insertsSeveral(reply)
        ? `Records: ${rowsAffected}  Duplicates: 0  Warnings: 0`
        : ''
  const header: MysqlHeader = Object.assign(new ResultSetHeader(), {
    fieldCount: 0,
    affectedRows: rowsAffected,
    insertId: Number.isSafeInteger(Number(insertId)) ? Number(insertId) : String(insertId),
    info,
    serverStatus: AUTOCOMMIT | (inTransaction ? IN_TRANSACTION : 0),
    warningStatus: 0,
    changedRows: verb === 'update' ? rowsAffected : 0,
  })
  return failWhenRead(header, reply, 'affectedRows', 'insertId')
}

// An upsert counts two for one row, so the count alone does not tell.
function insertsSeveral({ rowsAffected, statement }: Reply): boolean {
  return rowsAffected > 1 && /\)\s*,\s*\(|\bselect\b/i.test(statement?.sql ?? '')
}

/** What the real mysql2 gave, in neutral terms. */
export function answerOfMysql([rows, fields]: MysqlResult): Answer {
  const isSeveral =
    Array.isArray(rows) &&
    (fields === undefined || fields.some((item) => item === undefined || Array.isArray(item)))
  const parts = (isSeveral ? rows.map((item, index) => [item, fields?.[index]]) : [[rows, fields]]) as Part[]
  const resultSets: ResultSet[] = []
  let last: MysqlHeader | undefined
  const real = parts.map(([item, described = []]): RealPart => {
    if (!Array.isArray(item)) {
      last = { ...item }
      return { header: last }
    }
    resultSets.push(
      resultSetOfReal(
        item,
        described.map(({ name }) => name),
      ),
    )
    return { fields: described.map(plainField) }
  })
  const insertId = typeof last?.insertId === 'string' ? BigInt(last.insertId) : last?.insertId || undefined
  return {
    resultSets,
    rowsAffected: last?.affectedRows ?? resultSets[0]?.rows.length ?? 0,
    insertId,
    details: { mysql: real },
  }
}
