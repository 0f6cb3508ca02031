import { SqlMockError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { type Classification, classify } from './classify.ts'
import type { Dialect } from './dialect.ts'
import { JsonShapes } from './json-shape.ts'
import { type OutputColumn, readOutputColumns } from './output-columns.ts'
import { type Placeholder, readPlaceholders } from './placeholders.ts'
import { commitsImplicitly } from './side-effects.ts'
import { splitStatements } from './split-statements.ts'
import { cacheByText } from './text-cache.ts'
import { endsInQualifiers, type Token } from './token.ts'
import { tokenize } from './tokenize.ts'
import { readTransactionControl, type TransactionControl } from './transaction-control.ts'
import { readValueColumns, type ValueColumn } from './value-columns.ts'

/** An argument under one of its names. */
export interface Binding {
  index: number
  name: string
  role: ValueColumn['role']
  column: Token | undefined
}

export interface StatementPart {
  statement: Statement
  argIndexes: readonly number[]
}

/** What the tokens of one SQL text tell. Shared between calls, and worked out only when asked for. */
export class Statement {
  readonly sql: string
  readonly dialect: Dialect
  readonly tokens: readonly Token[]
  readonly control: TransactionControl | undefined
  readonly type: Classification
  readonly #parts: readonly Token[][]
  #partStatements: readonly StatementPart[] | undefined
  #collapsed: string | undefined
  #placeholders: readonly Placeholder[] | undefined
  #valueColumns: ReadonlyMap<Token, ValueColumn> | undefined
  #bindings: ReadonlyMap<string, readonly Binding[]> | undefined
  #namesOfArgs: readonly (readonly string[] | undefined)[] | undefined
  #outputColumns: readonly OutputColumn[] | undefined | null = null
  #jsonShapes: JsonShapes | undefined | null = null

  constructor(sql: string, dialect: Dialect) {
    if (sql.length > LIMITS.statementLength) {
      throw new SqlMockError(
        `The statement has ${sql.length} characters; the limit is ${LIMITS.statementLength}.`,
      )
    }
    this.sql = sql
    this.dialect = dialect
    this.tokens = tokenize(sql, dialect)
    this.#parts = splitStatements(this.tokens)
    this.control = readTransactionControl(this.#parts)
    this.type = classify(this.#parts, dialect)
  }

  /** How many statements the text holds. */
  get count(): number {
    return this.#parts.length
  }

  /** Whether the server runs it as several statements, one by one. SQL Server compiles a batch as a whole. */
  get isScript(): boolean {
    return this.count > 1 && !this.control && this.dialect !== 'mssql'
  }

  /** Each statement of the text, with the indexes of its arguments among the text's. */
  get parts(): readonly StatementPart[] {
    this.#partStatements ??= this.#readParts()
    return this.#partStatements
  }

  /** Whether MySQL commits the open transaction before it runs this. */
  get commitsImplicitly(): boolean {
    return this.dialect === 'mysql' && commitsImplicitly(this)
  }

  /** Whether it is a bare `SELECT 1`. */
  get isPing(): boolean {
    const only = this.count === 1 ? this.#parts[0] : undefined
    return (
      only?.length === 2 && only[0]?.word === 'select' && only[1]?.type === 'number' && only[1].text === '1'
    )
  }

  get collapsed(): string {
    this.#collapsed ??= this.sql.replace(/\s+/g, ' ').trim()
    return this.#collapsed
  }

  get placeholders(): readonly Placeholder[] {
    this.#placeholders ??= readPlaceholders(this.tokens)
    return this.#placeholders
  }

  get valueColumns(): ReadonlyMap<Token, ValueColumn> {
    this.#valueColumns ??= readValueColumns(this.tokens)
    return this.#valueColumns
  }

  /** The arguments by lower-case name, each list in the order of the statement. */
  get bindings(): ReadonlyMap<string, readonly Binding[]> {
    this.#bindings ??= this.#readBindings()
    return this.#bindings
  }

  /** For each argument, the names that it is bound to. */
  get namesOfArgs(): readonly (readonly string[] | undefined)[] {
    if (!this.#namesOfArgs) {
      const names: string[][] = []
      for (const { index, name } of [...this.bindings.values()].flat())
        names[index] = [...(names[index] ?? []), name]
      this.#namesOfArgs = names
    }
    return this.#namesOfArgs
  }

  get outputColumns(): readonly OutputColumn[] | undefined {
    if (this.#outputColumns === null) {
      const only = this.count === 1 ? this.#parts[0] : undefined
      this.#outputColumns = only && readOutputColumns(this.sql, only, this.type.verb, this.dialect)
    }
    return this.#outputColumns
  }

  /** Undefined if it builds no JSON arrays. */
  get jsonShapes(): JsonShapes | undefined {
    if (this.#jsonShapes === null)
      this.#jsonShapes = JsonShapes.areIn(this.tokens) ? new JsonShapes(this.tokens, this.dialect) : undefined
    return this.#jsonShapes
  }

  /** The arguments bound to `name`, which may be qualified by its table. */
  bindingsOf(name: string): readonly Binding[] {
    const key = name.toLowerCase()
    const exact = this.bindings.get(key)
    if (exact || !key.includes('.')) return exact ?? []
    const qualifiers = key.split('.')
    const bindings = this.bindings.get(qualifiers.pop() as string) ?? []
    return bindings.filter(({ column }) => column && endsInQualifiers(column, qualifiers))
  }

  #readParts(): StatementPart[] {
    let next = 0
    return this.#parts.map((tokens) => {
      const statement = readStatement(this.sql.slice(tokens[0]?.start, tokens.at(-1)?.end), this.dialect)
      const argIndexes: number[] = []
      for (const { index } of statement.placeholders)
        argIndexes[index] = this.placeholders[next++]?.index ?? -1
      return { statement, argIndexes }
    })
  }

  #readBindings(): Map<string, Binding[]> {
    const bindings = new Map<string, Binding[]>()
    const namesByIndex = new Map<number, Set<string>>()
    const add = (binding: Binding): void => {
      const key = binding.name.toLowerCase()
      const names = namesByIndex.get(binding.index) ?? new Set()
      if (names.has(key)) return
      namesByIndex.set(binding.index, names.add(key))
      const list = bindings.get(key)
      if (list) list.push(binding)
      else bindings.set(key, [binding])
    }
    const parameters = new Set(this.placeholders.map(({ name }) => name?.toLowerCase()))
    for (const { token, index, name } of this.placeholders) {
      const { column, role = 'compare' } = this.valueColumns.get(token) ?? {}
      if (name !== undefined) add({ index, name, role, column: undefined })
      if (typeof column === 'string') add({ index, name: column, role, column: undefined })
      // A parameter's own name wins over a column of the same name.
      else if (column && !parameters.has(column.key)) add({ index, name: column.text, role, column })
    }
    return bindings
  }
}

export const readStatement: (sql: string, dialect: Dialect) => Statement = cacheByText(
  (sql, dialect) => new Statement(sql, dialect),
)
