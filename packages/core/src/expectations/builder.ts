import { reasonOf, SqlMockError } from '../errors.ts'
import { isObject } from '../values/kinds.ts'
import { showValue } from '../values/show-value.ts'

/** A query builder, such as Knex's, Kysely's or Drizzle's. It is compiled, and never run. */
export type QueryBuilder = { toSQL(): unknown } | { compile(): unknown }

/** Kysely's builders, whose type tells their rows. */
export interface TypedQueryBuilder<Row> {
  compile(): unknown
  execute(): PromiseLike<readonly Row[]>
}

export function isQueryBuilder(value: unknown): value is QueryBuilder {
  return isObject(value) && (typeof value.toSQL === 'function' || typeof value.compile === 'function')
}

/** The statement that a builder stands for. */
export function readBuilder(builder: QueryBuilder): { sql: string; args: readonly unknown[] } {
  let compiled: unknown
  try {
    compiled = 'toSQL' in builder ? builder.toSQL() : builder.compile()
    // Knex's schema builder gives a list, and its queries have the driver's placeholders in another form.
    if (Array.isArray(compiled) && compiled.length === 1) compiled = compiled[0]
    if (isObject(compiled) && typeof compiled.toNative === 'function') compiled = compiled.toNative()
  } catch (error) {
    throw new SqlMockError(`The query builder given as a pattern does not compile: ${reasonOf(error)}.`, {
      cause: error,
    })
  }
  if (Array.isArray(compiled))
    throw new SqlMockError(
      `The query builder stands for ${compiled.length} statements. Expect each by its SQL.`,
    )
  const { sql, bindings, parameters, params, values } = Object(compiled) as Record<string, unknown>
  const args = bindings ?? parameters ?? params ?? values ?? []
  if (typeof sql === 'string' && sql.trim() !== '' && Array.isArray(args)) return { sql, args }
  throw new SqlMockError(
    `A query builder must compile to { sql } with its bindings, parameters or params, but gave ${showValue(compiled)}.`,
  )
}
