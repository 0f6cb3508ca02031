import { nextTurn, type Statement } from '@ts-sqlmock/core'
import { didYouMean } from '../did-you-mean.ts'
import type { Engine, Problem, Verdict } from '../engines/engine.ts'
import type { ReadNote } from '../notes/notes-folder.ts'
import type { Report } from '../report.ts'
import type { Case, Cases } from './cases.ts'
import type { TypeOverrides } from './delivery.ts'
import { entryOf } from './entry-of.ts'
import { judgeRows } from './judge-rows.ts'
import { judgeWrites } from './judge-writes.ts'
import { OWN_TABLE } from './scopes.ts'
import { Tables } from './tables.ts'

const BETWEEN_PAUSES = 100

export interface Judging {
  engine: Engine
  madeBy: Cases['madeBy']
  overrides: TypeOverrides
  report: Report
  onProgress(): void
}

interface Examined {
  statement: Statement
  note: ReadNote
  verdict: Verdict
}

/** Has the engine judge each statement, and adds what is wrong to the report. */
export async function judgeCases(
  cases: readonly Case[],
  { engine, madeBy, overrides, report, onProgress }: Judging,
): Promise<void> {
  const tables = new Tables(engine.tables)
  const examined: Examined[] = []
  for (const [index, { statement, notes }] of cases.entries()) {
    // An embedded engine never waits, and would keep Ctrl-C from being heard.
    if (index % BETWEEN_PAUSES === 0) await nextTurn()
    const before = examined.length
    let skipped = ''
    for (const note of notes) {
      const verdict = await engine.examine(statement, note)
      const unknown = verdict.problem?.unknown
      if (unknown && madeBy.get(note.writer)?.has(unknown.name.toLowerCase())) skipped = OWN_TABLE
      else if (unknown?.kind === 'table' && tables.lacksSchemaOf(note.options?.searchPath))
        skipped = 'in a schema that the database lacks'
      else if (verdict.accepted || verdict.problem) examined.push({ statement, note, verdict })
      else skipped = 'that the engine could not judge'
    }
    report.count(examined.length > before ? undefined : skipped)
    onProgress()
  }

  // One expectation may answer several statements, with the columns of all.
  const givenAt = new Map<string, Set<string>>()
  for (const { note, verdict } of examined.filter(({ note }) => note.dropped))
    for (const { name } of verdict.fields ?? [])
      entryOf(givenAt, note.place, () => new Set<string>()).add(name)

  for (const { statement, note, verdict } of examined) {
    const { accepted, fields, problem } = verdict
    const isKnown = (name: string): boolean =>
      givenAt.get(note.place)?.has(name) || tables.columnsNear(statement).has(name)
    const problems = [
      ...(problem ? [withSuggestion(problem, statement, tables)] : []),
      ...(accepted ? judgeWrites(accepted, note, tables) : []),
      ...(accepted && fields ? judgeRows(note, { statement, fields, overrides, isKnown }) : []),
    ]
    for (const found of problems) report.add(found, statement.sql, note)
  }
}

function withSuggestion(problem: Problem, statement: Statement, tables: Tables): Problem {
  const { unknown, message } = problem
  if (!unknown || unknown.kind === 'other') return problem
  const names = unknown.kind === 'table' ? tables.names : tables.columnsNear(statement)
  // PostgreSQL reads a name with no quotes in lower case.
  const show = (name: string): string =>
    statement.dialect === 'postgres' && /[A-Z]/.test(name) ? `"${name}"` : name
  return { ...problem, message: message + didYouMean(unknown.name, names, show) }
}
