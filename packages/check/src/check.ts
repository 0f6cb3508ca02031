import { type Dialect, readDsn, SqlMockError } from '@ts-sqlmock/core'
import type { Engine } from './engines/engine.ts'
import { buildDatabase, connectToDatabase, dialectOfDatabase } from './engines/open-engine.ts'
import { type Case, gatherCases } from './judges/cases.ts'
import { judgeCases } from './judges/judge-cases.ts'
import { NotesFolder, type ReadNote } from './notes/notes-folder.ts'
import { type CheckOptions, namesOfType, readOptions, type Settings } from './options.ts'
import { Progress } from './progress.ts'
import { Report } from './report.ts'
import { readSchemaFiles, type SchemaFile } from './schema/schema-files.ts'

const LOOK_EVERY_MS = 200

/** One check, from before the first test to its report. */
export class Check {
  readonly #settings: Settings
  readonly #files: SchemaFile[]
  /** The only dialect that is judged, if it is given. */
  readonly #dialect: Dialect | undefined
  readonly #engines = new Map<Dialect, Promise<Engine>>()
  readonly #folder: NotesFolder
  readonly #watch: NodeJS.Timeout | undefined

  constructor(options: CheckOptions) {
    const settings = readOptions(options)
    const { database, dialect, dsn } = settings
    this.#settings = settings
    this.#files = readSchemaFiles(settings.schema)
    this.#dialect = database === undefined ? dialect : dialectOfDatabase(database)
    if (dialect && dialect !== this.#dialect)
      throw new SqlMockError(`The dialect is ${dialect}, but the database speaks ${this.#dialect}.`)
    if (dsn !== undefined) readDsn(dsn, 'postgres')
    this.#folder = new NotesFolder()
    if (database !== undefined) return
    if (dialect) this.#engineFor(dialect)
    else this.#watch = setInterval(() => this.#startEarly(), LOOK_EVERY_MS).unref()
  }

  /** Where mocks are to write their notes. */
  get folder(): string {
    return this.#folder.path
  }

  /** Why there is no report, if `finish` gives none. */
  get nothingSeen(): string {
    const advice =
      this.#folder.notes.length > 0 && this.#settings.dsn !== undefined
        ? `No mock that was called has the DSN ${readDsn(this.#settings.dsn, 'postgres').label}.`
        : 'The tests must call a mock, in a process that inherits the environment.'
    return `The check saw no statement. ${advice}`
  }

  /** Judges what has been noted, and leaves nothing behind. It throws if the check cannot be made. */
  async finish(): Promise<Report | undefined> {
    const progress = new Progress()
    try {
      clearInterval(this.#watch)
      this.#folder.read()
      this.#folder.remove()
      return await this.#judge(progress)
    } finally {
      progress.clear()
      await this.abandon()
    }
  }

  async abandon(): Promise<void> {
    clearInterval(this.#watch)
    this.#folder.remove()
    await Promise.allSettled([...this.#engines.values()].map(async (engine) => (await engine).close()))
  }

  async #judge(progress: Progress): Promise<Report | undefined> {
    const { all, madeBy } = gatherCases(this.#folder.notes.filter((note) => this.#isChosen(note)))
    const report = new Report()
    const due = all.filter(({ notes }) => notes.length > 0)
    const dialects = this.#dialectsToJudge(due)
    for (const { notes, skipped, statement } of all) {
      if (notes.length === 0) report.count(skipped)
      else if (!dialects.includes(statement.dialect)) report.count(`on ${statement.dialect}`)
    }
    for (const dialect of dialects) {
      progress.show('Waiting for the database engine')
      const engine = await this.#engineFor(dialect)
      const cases = due.filter(({ statement }) => statement.dialect === dialect)
      const { overrides } = this.#settings
      const unknown = [...overrides.keys()].find(
        (name) => !namesOfType(name).some((one) => engine.knowsType(one)),
      )
      if (unknown) throw new SqlMockError(`types names ${unknown}, which is no type of this database.`)
      await judgeCases(cases, {
        engine,
        madeBy,
        overrides,
        report,
        onProgress: progress.counter(cases.length),
      })
    }
    return all.length > 0 ? report : undefined
  }

  #dialectsToJudge(due: readonly Case[]): Dialect[] {
    const seen = [...new Set(due.map(({ statement }) => statement.dialect))].sort()
    if (this.#dialect === undefined)
      return seen.length > 1 ? seen.filter((dialect) => dialect !== 'mysql') : seen
    if (seen.length === 0 || seen.includes(this.#dialect)) return [this.#dialect]
    throw new SqlMockError(`The check is for ${this.#dialect}, but the mocks speak ${seen.join(' and ')}.`)
  }

  #isChosen({ dsn, dialect }: ReadNote): boolean {
    return this.#settings.dsn === undefined || dsn === readDsn(this.#settings.dsn, dialect).key
  }

  // PGlite takes seconds to start, which it can do beside the tests once a mock has told its dialect.
  #startEarly(): void {
    try {
      this.#folder.read()
    } catch {
      // `finish` reads again, and reports it.
    }
    const first = this.#folder.notes.find((note) => this.#isChosen(note))
    if (!first) return
    clearInterval(this.#watch)
    if (first.dialect === 'postgres') this.#engineFor('postgres')
  }

  #engineFor(dialect: Dialect): Promise<Engine> {
    const { database, migrate } = this.#settings
    const engine =
      this.#engines.get(dialect) ??
      (database === undefined ? buildDatabase(dialect, this.#files, migrate) : connectToDatabase(database))
    this.#engines.set(dialect, engine)
    // Its failure is reported when the tests have ended.
    engine.catch(() => {})
    return engine
  }
}
