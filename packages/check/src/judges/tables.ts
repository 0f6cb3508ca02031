import type { Dialect, Statement, Token } from '@ts-sqlmock/core'
import type { Table } from '../engines/engine.ts'

/** Whether a name in a statement is this one. Only PostgreSQL minds the case, and only within quotes. */
export function isNamed(token: Token, name: string, dialect: Dialect): boolean {
  return dialect === 'postgres'
    ? name === (token.quoted ? token.text : token.key)
    : name.toLowerCase() === token.key
}

/** The schema's tables and views, by name. */
export class Tables {
  readonly names: readonly string[]
  readonly #schemas = new Set(['public'])
  readonly #byKey = new Map<string, Table[]>()

  constructor(tables: readonly Table[]) {
    this.names = tables.map(({ name }) => name)
    for (const table of tables) {
      this.#schemas.add(table.schema.toLowerCase())
      const key = table.name.toLowerCase()
      this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), table])
    }
  }

  /** The table of a name that the engine has accepted, unless it could be either of two. */
  find(token: Token, dialect: Dialect, hasOwnSearchPath: boolean): Table | undefined {
    const schema = token.qualifiers?.at(-1)
    const found = (this.#byKey.get(token.key) ?? []).filter(
      (table) =>
        isNamed(token, table.name, dialect) &&
        (schema ? table.schema.toLowerCase() === schema : hasOwnSearchPath || table.isVisible),
    )
    return found.length === 1 ? found[0] : undefined
  }

  /** Whether a search path starts with a schema that has no tables here, as one that is made for each tenant. */
  lacksSchemaOf(searchPath: string | undefined): boolean {
    const first = searchPath?.split(',')[0]?.replaceAll('"', '').trim().toLowerCase()
    return first !== undefined && first !== '$user' && !this.#schemas.has(first)
  }

  /** The columns of all tables that a statement may name. */
  columnsNear({ tokens }: Statement): Set<string> {
    const tables = new Set(tokens.flatMap(({ key }) => this.#byKey.get(key) ?? []))
    return new Set([...tables].flatMap(({ columns }) => columns.map(({ name }) => name)))
  }
}
