import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  type Driver,
  type Expected,
  type Feature,
  type FeatureMaker,
  isObject,
  type ReceivedCall,
  type ResultSet,
  type Settings,
  SqlMockError,
} from '@ts-sqlmock/core'
import { FOLDER_VARIABLE, type Note } from './note.ts'
import { NoteFile } from './note-file.ts'
import { noteOptions } from './noted-options.ts'
import { toNoted } from './noted-value.ts'
import { placeOf, placeOfCaller } from './place.ts'

const ROW_VERBS = new Set(['select', 'insert', 'update', 'delete'])

let file: NoteFile | undefined
let lastScope = 0

interface Origin {
  /** The path of the mock's recording. */
  recording: string | undefined
  /** Where the mock was made, if calls can pass with no expectation. */
  place: string
}

/** While a check is running, the feature that writes down each statement. */
export function notingFeature(
  settings: Settings,
  { recording, allowUnexpected }: { recording?: string | URL; allowUnexpected?: boolean },
): FeatureMaker | undefined {
  const folder = process.env[FOLDER_VARIABLE]
  if (!folder) return undefined
  if (file?.folder !== folder) file = new NoteFile(folder)
  const notes = file
  const origin = {
    recording:
      typeof recording === 'object' ? fileURLToPath(String(recording)) : recording && resolve(recording),
    place: allowUnexpected ? placeOfCaller() : '',
  }
  return () => new Noting(notes, settings, origin)
}

class Noting implements Feature {
  readonly name = 'The check'
  readonly #file: NoteFile
  readonly #settings: Settings
  readonly #origin: Origin
  #scope: number | undefined = undefined

  constructor(notes: NoteFile, settings: Settings, origin: Origin) {
    this.#file = notes
    this.#settings = settings
    this.#origin = origin
  }

  ended(call: ReceivedCall, driver: Driver, expected: Expected | undefined): void {
    const { statement, request, outcome } = call
    if (!call.isStatement || !statement || statement.control) return
    const { verb, returnsRows } = statement.type
    const maySetPath = /search_path/i.test(call.sql)
    // Of a library's start-up, which passes unseen, only this matters.
    if (outcome.number === 0 && !maySetPath) return
    if (!ROW_VERBS.has(verb) || statement.count > 1 || returnsRows === 'maybe' || maySetPath)
      this.#scope ??= ++lastScope
    const isDeclared = expected?.hasAnswer === true
    const recording = isDeclared ? undefined : this.#origin.recording
    const isRecorded = recording !== undefined
    const set =
      (isDeclared || isRecorded) && request.columns !== 'as given' ? outcome.answer?.resultSets[0] : undefined
    const name = driver.name === 'postgres' || driver.name === 'postgresql' ? 'pg' : driver.name
    const encoded = noteSent(call, driver, name)
    const note: Note = {
      dialect: this.#settings.dialect,
      dsn: this.#settings.dsn?.key,
      driver: name,
      options: noteOptions(name, driver, request),
      sql: call.sql,
      args: noteAll(call.args),
      sent: encoded?.sent,
      sentSql: encoded?.sentSql,
      isStartUp: outcome.number === 0 || undefined,
      place: recording ?? (expected ? placeOf(expected) : this.#origin.place),
      failure: outcome.failure && (outcome.failure.error instanceof SqlMockError ? 'refused' : 'declared'),
      isRecorded: isRecorded || undefined,
      rows: set && { columns: set.columns.map(({ name }) => name), values: set.rows.map(noteAll) },
      dropped: set && droppedColumns(expected?.resultSets?.[0], set),
      byPosition: request.columns === 'position' || undefined,
      scope: this.#scope,
    }
    this.#file.append(JSON.stringify(note))
  }
}

function noteAll(values: readonly unknown[]): unknown[] {
  return Array.from(values, (value) => toNoted(value))
}

/** What the driver's own encoding adds to the SQL and the arguments. */
function noteSent(
  call: ReceivedCall,
  driver: Driver,
  name: string,
): Pick<Note, 'sent' | 'sentSql'> | undefined {
  const { args, sql, statement, outcome } = call
  if (outcome.failure || args.length === 0 || !driver.encode) return undefined
  if (name === 'pg' && (driver.front === 'prisma' || args.some(isObject)))
    return { sent: noteAll(driver.encode(call).values) }
  const sentSql = statement?.dialect === 'mysql' ? driver.encode(call).sql : sql
  return sentSql === sql ? undefined : { sentSql }
}

// Where the mock has renamed a column, it has dropped none.
function droppedColumns(given: ResultSet | undefined, fitted: ResultSet): string[] | undefined {
  if (!given || given.columns === fitted.columns) return undefined
  const names = new Set(given.columns.map(({ name }) => name))
  const kept = new Set(fitted.columns.map(({ name }) => name))
  const dropped = [...names].filter((name) => !kept.has(name))
  return dropped.length > 0 && names.size === kept.size + dropped.length ? dropped : undefined
}
