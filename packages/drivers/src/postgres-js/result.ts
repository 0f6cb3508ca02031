import {
  type Answer,
  asBytes,
  type Reply,
  type ResultSet,
  rowArrays,
  type Statement,
  setOwn,
} from '@ts-sqlmock/core'
import { failWhenRead } from '../failing-result.ts'
import { pgFields } from '../pg/fields.ts'
import { countsWrites, pgCommand } from '../pg/result.ts'
import { type ResultPart, resultParts } from '../result-parts.ts'
import type { Query, Setup, SqlColumn, Transform } from './types.ts'
import { textOf } from './values.ts'

const UNTRANSFORMED: Transform = { column: {}, value: {}, row: {} }
const JSON_TYPES = [114, 3802]
const OBJECT_OF_COMMAND =
  /^(?:create|alter|drop) (?:(?:or replace|unique|temp|temporary|unlogged|global|local|recursive|constraint) )*((?:materialized |foreign )?\w+)/i
const LONG_TAGS = new Map([
  ['START', 'START TRANSACTION'],
  ['TRUNCATE', 'TRUNCATE TABLE'],
  ['LOCK', 'LOCK TABLE'],
  ['DECLARE', 'DECLARE CURSOR'],
  ['REFRESH', 'REFRESH MATERIALIZED VIEW'],
])

/** Named and shaped as postgres.js's, which it does not export. */
export class Result extends Array<unknown> {
  declare count: number | null
  declare command: string | null
  declare columns: SqlColumn[] | null
  declare state: unknown
  declare statement: unknown

  constructor() {
    super()
    for (const key of ['count', 'state', 'command', 'columns', 'statement'])
      Object.defineProperty(this, key, { value: null, writable: true, configurable: true })
  }

  static override get [Symbol.species](): ArrayConstructor {
    return Array
  }
}

/** What the server says of one statement besides its rows. `types` are those of the columns. */
interface Summary {
  command: string | null
  count: number | null
  types?: number[] | undefined
}

/** One statement's part of a reply. */
export interface Outcome extends Summary {
  set: ResultSet | undefined
  reply: Reply
}

export function outcomesOf(reply: Reply, major: number): Outcome[] {
  const real = reply.details?.postgresJs as Summary[] | undefined
  if (real) return real.map((summary, index) => ({ ...summary, set: reply.resultSets[index], reply }))
  const { statement } = reply
  const outcomes = resultParts(reply).map((part, index) =>
    summarize(part, statement?.isScript ? statement.parts[index]?.statement : statement),
  )
  return major === 3 ? joinWithoutRows(outcomes) : outcomes
}

function summarize({ type, set, reply }: ResultPart, statement: Statement | undefined): Outcome {
  const verb = pgCommand(type?.verb, reply)
  const object = OBJECT_OF_COMMAND.exec(statement?.collapsed ?? '')?.[1]
  const command = object ? `${verb} ${object.toUpperCase()}` : (LONG_TAGS.get(verb ?? '') ?? verb)
  const read = verb === 'SELECT' || verb === 'FETCH' ? (set?.rows.length ?? reply.rowsAffected) : null
  return { command, count: countsWrites(verb) ? reply.rowsAffected : read, set, reply }
}

// Version 3 starts a new result only for a statement that has columns.
function joinWithoutRows(outcomes: readonly Outcome[]): Outcome[] {
  const joined: Outcome[] = []
  for (const outcome of outcomes) {
    const last = outcome.set ? undefined : joined.pop()
    joined.push(last ? { ...last, command: outcome.command, count: last.count ?? outcome.count } : outcome)
  }
  return joined
}

/** Makes the rows and results of one outcome, in the form that the query asks for. */
export class RowReader {
  /** The cells of each row, as the test wrote them. */
  readonly cells: unknown[][]
  readonly #setup: Setup
  readonly #query: Query
  readonly #outcome: Outcome
  readonly #transform: Transform
  readonly #columns: SqlColumn[]

  constructor(setup: Setup, query: Query, outcome: Outcome) {
    const transform = query.untransformed ? UNTRANSFORMED : setup.options.transform
    this.cells = rowArrays(outcome.set, 'postgres')
    this.#setup = setup
    this.#query = query
    this.#outcome = outcome
    this.#transform = transform
    this.#columns = pgFields(outcome.set).map(({ name, dataTypeID }, index) => {
      const type = outcome.types?.[index] ?? dataTypeID
      const parser = setup.options.parsers[type]
      return { name: transform.column.from?.(name) ?? name, parser, table: 0, number: 0, type }
    })
  }

  /** A result that has no rows yet. */
  open(sql: string, types: readonly number[]): Result {
    const columns = this.#columns
    return Object.assign(new Result(), { columns, statement: { name: '', string: sql, types, columns } })
  }

  /** Gives it what comes after the last row. */
  complete(result: Result, count: number | null = this.#outcome.count): Result {
    const { command, reply } = this.#outcome
    Object.assign(result, { command, count, state: this.#query.state })
    return failWhenRead(result, reply, 'count')
  }

  row(cells: readonly unknown[]): unknown {
    const { from } = this.#transform.row
    const values = this.#columns.map((column, index) => this.#value(cells[index], column))
    let row: unknown = values
    if (!this.#query.isRaw) {
      const object: Record<string, unknown> = {}
      for (const [index, { name }] of this.#columns.entries()) setOwn(object, name, values[index])
      row = object
    }
    return from ? from(row) : row
  }

  #value(cell: unknown, column: SqlColumn): unknown {
    const { from } = this.#transform.value
    if (this.#query.isRaw !== true) return from ? from(cell, column) : cell
    if (cell === null || asBytes(cell)) return cell
    const isJson = JSON_TYPES.includes(column.type)
    return Buffer.from(isJson ? JSON.stringify(cell) : textOf(cell, this.#setup.options))
  }
}

/** What the real postgres.js gave, with rows as arrays, in neutral terms. */
export function answerOfPostgresJs(given: Result | Result[], sql: string): Answer {
  const results = 'command' in given ? [given] : given
  const sets = results.map((result) => ({
    columns: (result.columns ?? []).map(({ name }) => ({ name })),
    rows: Array.from(result) as unknown[][],
  }))
  const summaries = results.map(({ command, count, columns }) => ({
    command,
    count,
    types: (columns ?? []).map(({ type }) => type),
  }))
  return {
    resultSets: sets.some(({ columns }) => columns.length > 0) ? sets : [],
    rowsAffected: results.at(-1)?.count ?? 0,
    rolledBack: results[0]?.command === 'ROLLBACK' && /^\s*(?:commit|end)\b/i.test(sql),
    details: { postgresJs: summaries },
  }
}
