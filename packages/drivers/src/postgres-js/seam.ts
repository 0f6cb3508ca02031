import type { Taker } from './job.ts'
import type { SqlConnection } from './sql-connection.ts'
import type { Query, Sql } from './types.ts'

/** How one major version's own `sql` is made to hand over its queries, built, where it would write them out. */
export interface Seam {
  /** An `sql` whose queries go to `taker`. */
  open(taker: Taker): Sql
  /** postgres.js's own `begin`, on this connection. */
  begin(connection: SqlConnection, args: unknown[]): Promise<unknown>
  /** What `reserve` gives, for this connection. */
  reserve(connection: SqlConnection): Promise<Sql & { release(): void }>
}

export type Unsupported = (what: string) => Error

/** What the query asks for that takes a real server. */
export function unsupportedIn({ streaming, onlyDescribe }: Query): string | undefined {
  return streaming ? 'COPY streams' : onlyDescribe ? 'describe()' : undefined
}
