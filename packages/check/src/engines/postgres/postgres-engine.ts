import { count, type Statement } from '@ts-sqlmock/core'
import type { Note } from '../../notes/note.ts'
import { type ColumnType, type Engine, type Problem, type Table, UNDECIDED, type Verdict } from '../engine.ts'
import { encodeForPg, encodeForPostgresJs } from './arguments.ts'
import { readTables, readTypes } from './catalogue.ts'
import { problemOfBind, problemOfParse } from './problems.ts'
import {
  errorIn,
  fieldsIn,
  type Message,
  run,
  running,
  type ServerError,
  type Step,
  type Wire,
} from './wire.ts'

/** The planner may call functions, so even what is never executed stays in a transaction that cannot write. */
const GUARD = [
  'BEGIN READ ONLY',
  "SET LOCAL lock_timeout = '10s'",
  "SET LOCAL statement_timeout = '30s'",
  'SAVEPOINT clean',
]
const START_OVER = running('ROLLBACK TO clean')
/** Each statement takes locks, which a migration on the same server would have to wait for. */
const MOST_BETWEEN_ROLLBACKS = 200
/** Prisma's way to bind an enum, whose text the server would only look at when it runs. */
const CAST_OF_TEXT = /\b(CAST\(\$\d+)::text(?:\[\])?( AS )/g

interface Described {
  key: string
  verdict: Verdict
  parameters: (ColumnType | undefined)[]
  /** The error for each list of values that has been bound. */
  bound: Map<string, ServerError | undefined>
}

export async function openPostgres(wire: Wire): Promise<Engine> {
  await run(
    wire,
    GUARD.flatMap((sql) => running(sql)),
  )
  return new PostgresEngine(wire, await readTypes(wire), await readTables(wire))
}

/** It sends Parse, Describe and Bind for a test's statement, and never Execute. */
class PostgresEngine implements Engine {
  readonly dialect = 'postgres'
  readonly tables: Table[]
  readonly #wire: Wire
  readonly #types: Map<number, ColumnType>
  #described: Described | undefined = undefined
  /** The server's unnamed statement is the described one. */
  #isParsed = false
  #searchPath: string | undefined = undefined
  #sinceRollback = 0

  constructor(wire: Wire, types: Map<number, ColumnType>, tables: Table[]) {
    this.#wire = wire
    this.#types = types
    this.tables = tables
  }

  async examine(statement: Statement, note: Note): Promise<Verdict> {
    const searchPath = note.options?.searchPath
    const types = note.options?.argTypes?.map((id) => (id < 0 ? this.#arrayOf(-id) : id)) ?? []
    const parse: Step = ['parse', { text: statement.sql.replace(CAST_OF_TEXT, '$1$2'), types }]
    const key = `${searchPath} ${types} ${statement.sql}`
    if (this.#described?.key !== key) {
      if (searchPath !== this.#searchPath || this.#sinceRollback > MOST_BETWEEN_ROLLBACKS)
        await this.#startOver(searchPath)
      this.#described = await this.#describe(statement, parse, key, note)
    }
    const { verdict } = this.#described
    return verdict.accepted
      ? { ...verdict, problem: await this.#bind(statement, note, parse, this.#described) }
      : verdict
  }

  knowsType(name: string): boolean {
    return [...this.#types.values()].some(
      (type) => type.key.toLowerCase() === name || type.name.toLowerCase() === name,
    )
  }

  // Ending the connection rolls the transaction back.
  close(): Promise<void> {
    return this.#wire.close()
  }

  /** The id of an array of this type. postgres.js takes an id that has no array as that of one. */
  #arrayOf(id: number): number {
    return [...this.#types.values()].find(({ item }) => item?.id === id)?.id ?? id
  }

  async #describe(statement: Statement, parse: Step, key: string, note: Note): Promise<Described> {
    // pg's values do not depend on the answer, so the first are bound in the same round.
    const values = note.driver === 'postgres.js' ? undefined : (note.sent ?? note.args).map(encodeForPg)
    const bind: Step[] = values ? [['bind', { values }]] : []
    const messages = await this.#ask([parse, ['describe', { type: 'S' }], ...bind])
    const ids = messages.find(({ name }) => name === 'parameterDescription')?.dataTypeIDs
    const error = ids ? undefined : errorIn(messages)
    const problem = error && problemOfParse(error)
    const fields = fieldsIn(messages)?.map(({ name, dataTypeID }) => ({
      name,
      type: this.#types.get(dataTypeID),
    }))
    return {
      key,
      verdict: error ? (problem ? { problem } : UNDECIDED) : { accepted: statement, fields },
      parameters: (ids ?? []).map((id) => this.#types.get(id)),
      bound: new Map(values && [[JSON.stringify(values), errorIn(messages)]]),
    }
  }

  async #bind(
    statement: Statement,
    { args, sent = args, driver, options }: Note,
    parse: Step,
    described: Described,
  ): Promise<Problem | undefined> {
    const { parameters: types, bound } = described
    if (args.length !== types.length)
      return {
        message: `the statement takes ${count(types.length, 'argument')}, but is given ${args.length}`,
      }
    const values = args.map((arg, index) =>
      driver === 'postgres.js'
        ? encodeForPostgresJs(arg, types[index], options?.ownTypes)
        : encodeForPg(sent[index]),
    )
    const key = JSON.stringify(values)
    if (!bound.has(key)) {
      const bind: Step = ['bind', { values }]
      bound.set(key, errorIn(await this.#ask(this.#isParsed ? [bind] : [parse, bind])))
    }
    const error = bound.get(key)
    return error && problemOfBind(error, { statement, args, values, types })
  }

  async #ask(steps: readonly Step[]): Promise<Message[]> {
    const messages = await this.#wire.exchange(steps)
    this.#sinceRollback++
    this.#isParsed = true
    if (errorIn(messages)) await this.#startOver(this.#searchPath)
    return messages
  }

  async #startOver(searchPath: string | undefined): Promise<void> {
    const setting =
      searchPath === undefined ? [] : running("SELECT set_config('search_path', $1, true)", [searchPath])
    await run(this.#wire, START_OVER)
    // A path that the server refuses is left out.
    if (setting.length > 0 && errorIn(await this.#wire.exchange(setting))) await run(this.#wire, START_OVER)
    this.#searchPath = searchPath
    this.#sinceRollback = 0
    this.#isParsed = false
  }
}
