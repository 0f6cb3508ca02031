import { type Dialect, messageOf, SqlMockError, splitStatements, tokenize } from '@ts-sqlmock/core'
import { showSql } from '../show-sql.ts'
import type { SchemaFile } from './schema-files.ts'

export interface SchemaStatement {
  file: SchemaFile
  /** Where it starts in the file's text. */
  start: number
  sql: string
}

const COPIED_DATA = /^COPY .* FROM stdin;\n(?:.*\n)*?\\\.$/gm
const PSQL_COMMAND = /^\\(?:restrict|unrestrict|connect|c|set|unset|echo|encoding|timing|pset)\b.*$/gm
const DRIZZLE_BREAK = /--> statement-breakpoint/g

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** The statements of a file, without what only a command-line client would understand. */
export function statementsOf(file: SchemaFile, dialect: Dialect): SchemaStatement[] {
  const text = file.text
    .replace(COPIED_DATA, blank)
    .replace(PSQL_COMMAND, blank)
    .replace(DRIZZLE_BREAK, (mark) => ';'.padEnd(mark.length))
  return splitStatements(tokenize(text, dialect)).map((tokens) => {
    const start = tokens[0]?.start ?? 0
    return { file, start, sql: text.slice(start, tokens.at(-1)?.end) }
  })
}

export function failedToLoad(engine: string, { file, start, sql }: SchemaStatement, error: unknown): Error {
  const line = file.text.slice(0, start).split('\n').length
  return new SqlMockError(
    `The schema does not load into ${engine}.\n\n  ${file.path}:${line}   ${showSql(sql)}\n    ${messageOf(error)}`,
  )
}
