import type { Connection, Prepared } from '@ts-sqlmock/core'
import type { PgQuery } from './pg-types.ts'

/** The statements that one connection has prepared under a name. */
export class NamedStatements {
  readonly #connection: Connection
  readonly #byName = new Map<string, { sql: string; prepared: Prepared | undefined }>()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** The text that a query stands for. It throws what pg does before it sends anything. */
  textOf({ text, name, values }: PgQuery): string {
    if (this.#byName.size > 0 && !this.#connection.isCurrent) this.#byName.clear()
    const known = name ? this.#byName.get(name)?.sql : undefined
    const sql = text ?? known
    if (typeof sql !== 'string')
      throw new Error('A query must have either text or a name. Supplying neither is unsupported.')
    if (known !== undefined && known !== sql)
      throw new Error(`Prepared statements must be unique - '${name}' was used for a different statement`)
    if (values && !Array.isArray(values)) throw new Error('Query values must be an array')
    return sql
  }

  async prepare(name: string, sql: string): Promise<Prepared | undefined> {
    if (!this.#byName.has(name)) {
      const { prepared } = await this.#connection.send({ kind: 'prepare', sql })
      this.#byName.set(name, { sql, prepared })
    }
    return this.#byName.get(name)?.prepared
  }

  /** PostgreSQL frees them when the connection ends. */
  closeAll(): void {
    const all = [...this.#byName.values()]
    this.#byName.clear()
    for (const { prepared } of all) prepared?.close()
  }
}
