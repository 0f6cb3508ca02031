import { type Statement, showValue, type Token } from '@ts-sqlmock/core'
import { didYouMean } from '../did-you-mean.ts'
import type { Problem, Table, TableColumn } from '../engines/engine.ts'
import type { Note } from '../notes/note.ts'
import { OPAQUE } from '../notes/noted-value.ts'
import { readWrites, type Write } from './read-writes.ts'
import { isNamed, type Tables } from './tables.ts'

const DEFAULT = Symbol('default')
/** A trigger that replaces the whole row, or may drop it. */
const TAKES_THE_ROW = /\bnew\s*:?=|\binto\s+(?:strict\s+)?new\b(?!\.)|\breturn\s+(?!new\b|old\b)|\bTD\[/i

/** What a statement writes that its table is sure to refuse. No engine tells this without running it. */
export function judgeWrites(statement: Statement, note: Note, tables: Tables): Problem[] {
  if (!statement.type.writes) return []
  const indexes = new Map(statement.placeholders.map(({ token, index }) => [token, index]))
  // Where the driver has written the arguments into the text, a placeholder that is left has no known value.
  const args = note.sql.includes(statement.sql) ? note.args : []
  const written = (tokens: readonly Token[]): unknown => {
    const first = soleValueOf(tokens)
    if (!first) return OPAQUE
    if (first.word === 'null' || first.word === 'default') return first.word === 'null' ? null : DEFAULT
    // Not all escapes are read, so such a text is not known for sure.
    if (first.type === 'string')
      return statement.sql.slice(first.start, first.end).includes('\\') ? OPAQUE : first.text
    const index = indexes.get(first) ?? args.length
    return index < args.length ? (args[index] ?? null) : OPAQUE
  }
  return readWrites(statement.tokens).flatMap((write) => {
    const table = tables.find(write.table, statement.dialect, note.options?.searchPath !== undefined)
    if (!table) return []
    return table.columns.flatMap((column, position) => {
      const at =
        write.columns?.findIndex((token) => isNamed(token, column.name, statement.dialect)) ?? position
      const values =
        at < 0
          ? write.verb === 'insert'
            ? [DEFAULT]
            : []
          : write.rows.map((row) => (row[at] ? written(row[at]) : DEFAULT))
      // SQLite's `REPLACE` gives a null the column's default.
      const fillsNull = write.replaces && statement.dialect === 'sqlite'
      const message = values
        .map((value) => refusalOf(value === null && fillsNull ? DEFAULT : value, table, column, write))
        .find(Boolean)
      return message && !mayBeSetByTrigger(table, column, write) ? [{ message }] : []
    })
  })
}

/** The token of a value that is only cast, if at all. */
function soleValueOf(tokens: readonly Token[]): Token | undefined {
  const shape = tokens.map(({ type, word }) =>
    type === 'symbol' || word === 'cast' || word === 'as' ? word : 'x',
  )
  const text = shape.join('')
  if (/^x(?:::x(?:\(\))?)?$/.test(text)) return tokens[0]
  return /^cast\(x(?:::x)?asx\)$/.test(text) ? tokens[2] : undefined
}

function refusalOf(value: unknown, table: Table, column: TableColumn, { verb }: Write): string | undefined {
  const { allowed, isRequired, refusesNull } = column
  const name = `${table.name}.${column.name}`
  if (value === DEFAULT && isRequired)
    return `${name} is NOT NULL and has no default, but the ${verb.toUpperCase()} gives it no value`
  if (value === null && refusesNull) return `${name} is NOT NULL, but the statement writes null to it`
  if (typeof value !== 'string' || !allowed || allowed.includes(value)) return undefined
  return `${name} cannot be ${showValue(value)}: its CHECK allows ${showValue(allowed)}${didYouMean(value, allowed, showValue)}`
}

function mayBeSetByTrigger({ triggers }: Table, { name }: TableColumn, { verb }: Write): boolean {
  const key = name.toLowerCase()
  const mentions = (code: string): boolean =>
    /^\w+$/.test(key) ? code.split(/\W+/).includes(key) : code.includes(key)
  // A user who may not read a trigger is given no code.
  return triggers.some(
    ({ on, code }) => on === verb && (!code || TAKES_THE_ROW.test(code) || mentions(code.toLowerCase())),
  )
}
