import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { markedEncoding, SqlMockError, withoutCredentials } from '@ts-sqlmock/core'

export interface SchemaFile {
  path: string
  /** With `\n` for line ends, and blank lines where a down part was. */
  text: string
}

/** golang-migrate's `1_a.down.sql`, Prisma's and Diesel's `down.sql`, and Flyway's `U1__a.sql`. */
const DOWN_FILE = /(?:^|\.)(?:down|undo|rollback)\.sql$|^U[\d._]+__/
/** The lines that start a part, for dbmate, goose, sql-migrate and node-pg-migrate. */
const PART_START = /^\s*--\s*(?:(?:migrate:|\+goose +|\+migrate +)(up|down)\b|(up|down) migration\s*$)/i
const NATURAL = new Intl.Collator('en', { numeric: true })

/** The SQL that builds the schema, in the order in which it runs. */
export function readSchemaFiles(paths: readonly string[]): SchemaFile[] {
  return paths.flatMap(filesAt).map((path) => ({ path, text: withoutDownParts(decode(path)) }))
}

function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new SqlMockError(`There is no schema at ${withoutCredentials(path)}.`)
  if (!stats.isDirectory()) return [path]
  const files = migrationsIn(path)
  if (files.length > 0) return files
  throw new SqlMockError(
    `${path} has no .sql files. For migrations written in code, use startCheck({ migrate }) from 'ts-sqlmock/check'.`,
  )
}

function migrationsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules' && !DOWN_FILE.test(name))
    .sort(NATURAL.compare)
    .flatMap((name) => {
      const path = join(folder, name)
      if (statSync(path).isDirectory()) return migrationsIn(path)
      return /\.sql$/i.test(name) ? [path] : []
    })
}

function decode(path: string): string {
  const bytes = readFileSync(path)
  // SQL starts in ASCII, so UTF-16 with no mark has a zero in its first two bytes.
  const unmarked = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : 'utf-8'
  const text = new TextDecoder(markedEncoding(bytes) ?? unmarked).decode(bytes)
  if (!text.includes('\0')) return text.replace(/\r\n?/g, '\n')
  throw new SqlMockError(
    `${path} is not SQL text. Give --schema a plain dump; a SQLite database goes to --database.`,
  )
}

function withoutDownParts(text: string): string {
  let isDown = false
  const lines = text.split('\n').map((line) => {
    const start = PART_START.exec(line)
    if (!start) return isDown ? '' : line
    isDown = (start[1] ?? start[2])?.toLowerCase() === 'down'
    return ';'
  })
  return lines.join('\n')
}
