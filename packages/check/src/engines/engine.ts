import type { Dialect, Statement } from '@ts-sqlmock/core'
import type { Note } from '../notes/note.ts'

/** A real database, asked about statements that it never runs. */
export interface Engine {
  readonly dialect: Dialect
  readonly tables: readonly Table[]
  /** `statement` is the note's, or one of its several. Calls with the same SQL should follow each other. */
  examine(statement: Statement, note: Note): Promise<Verdict>
  /** Whether `--types` can mean something by this name. */
  knowsType(name: string): boolean
  close(): Promise<void>
}

export interface Verdict {
  /** The statement as the server gets it, if it is sound. */
  accepted?: Statement
  /** Its result columns, if the engine tells them. */
  fields?: Field[] | undefined
  /** What is wrong with it or, if it is accepted, with its arguments. */
  problem?: Problem | undefined
}

/** The engine refused for a reason that says nothing of the statement, such as a missing right. */
export const UNDECIDED: Verdict = {}

export interface Problem {
  message: string
  /** What problems of one cause share, if their messages differ. */
  cause?: string
  fix?: string | undefined
  /** The name that the engine does not know. */
  unknown?: { kind: 'table' | 'column' | 'other'; name: string } | undefined
}

export interface Field {
  name: string
  type: ColumnType | undefined
}

export type Family =
  | 'integer'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'text'
  | 'uuid'
  | 'datetime'
  | 'bytes'
  | 'json'
  | 'other'

export interface ColumnType {
  /** As people write it. */
  name: string
  /** As the engine's catalogue or protocol has it. */
  key: string
  family: Family
  /** PostgreSQL's id of it. */
  id?: number
  /** The values of an enum. */
  labels?: readonly string[] | undefined
  /** The type of an array's items. */
  item?: ColumnType | undefined
}

export interface Table {
  schema: string
  name: string
  /** Whether its name finds it with no schema. */
  isVisible: boolean
  /** The code of what runs before a row is written, and may change it. */
  triggers: { on: 'insert' | 'update'; code: string }[]
  columns: TableColumn[]
}

export interface TableColumn {
  name: string
  /** An insert has to give it a value. */
  isRequired: boolean
  refusesNull: boolean
  /** The texts that a `CHECK (… IN (…))` allows. */
  allowed?: readonly string[] | undefined
}

/** The name that a message of the engine calls unknown, by the first pattern that fits. */
export function unknownIn(
  message: string,
  patterns: readonly (readonly [NonNullable<Problem['unknown']>['kind'], RegExp])[],
): Problem['unknown'] {
  for (const [kind, pattern] of patterns) {
    const name = pattern.exec(message)?.[1]?.split('.').at(-1)
    if (name) return { kind, name }
  }
  return undefined
}
