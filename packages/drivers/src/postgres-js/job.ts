import { isObject, SqlMockError } from '@ts-sqlmock/core'
import type { Built, Query } from './types.ts'

/** A query that postgres.js has built, from then until it is settled. */
export class Job implements Built {
  readonly query: Query
  readonly sql: string
  readonly args: unknown[]
  readonly types: number[]
  readonly isSimple: boolean
  readonly #showsQuery: boolean
  isCancelled = false
  isSettled = false
  /** Set by whoever has the job now. */
  onCancel: (() => void) | undefined = undefined
  /** Gives up its connection. */
  onLeave: (() => void) | undefined = undefined

  /** With `showsQuery`, as under the option `debug`, an error lists the query among its fields. */
  constructor(query: Query, { sql, args, types, isSimple }: Built, showsQuery: boolean) {
    this.query = query
    this.sql = sql
    this.args = args
    this.types = types
    this.isSimple = isSimple
    this.#showsQuery = showsQuery
    query.active = true
  }

  /** The types as the code may see them. */
  get shownTypes(): number[] {
    return this.types.map((type) => Math.max(type, 0))
  }

  cancel(): void {
    if (this.isSettled) return
    this.isCancelled = true
    this.onCancel?.()
  }

  leave(): void {
    const { onLeave } = this
    this.onLeave = undefined
    onLeave?.()
  }

  resolve(result: unknown): void {
    if (this.#settle()) this.query.resolve(result)
  }

  reject(error: unknown): void {
    if (this.#settle()) this.query.reject(this.#withQuery(error))
  }

  #settle(): boolean {
    if (this.isSettled) return false
    this.isSettled = true
    this.leave()
    return true
  }

  #withQuery(error: unknown): unknown {
    if (!isObject(error) || error instanceof SqlMockError || 'query' in error) return error
    const fields = { query: this.sql, parameters: this.args, args: this.query.args, types: this.shownTypes }
    for (const [key, value] of Object.entries(fields))
      Reflect.defineProperty(error, key, { value, enumerable: this.#showsQuery, configurable: true })
    return error
  }
}

/** Where the queries of an `sql` go: to a pool, or to one connection. */
export interface Taker {
  take(job: Job): void
}
