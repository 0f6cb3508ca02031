import { readFile } from 'node:fs'
import { isObject } from '@ts-sqlmock/core'
import { connectionError, ownError } from './error.ts'
import { Job, type Taker } from './job.ts'
import { type Seam, type Unsupported, unsupportedIn } from './seam.ts'
import type { Built, Query, Setup, Sql, SqlOptions } from './types.ts'

const TOO_MANY_VALUES = 65_534
/** It would be read from `pg_type`. See `Built.types`. */
const ARRAY_TYPES = new Proxy({}, { get: (_, id) => -Number(id) })
const IGNORED = { remove(): void {}, start(): void {}, cancel(): void {} }

interface Helper {
  build(before: string, args: unknown[], types: number[], options: SqlOptions): string
}

/** In version 3 a query has its handler as a field, and `begin` takes whichever connection its first query names. */
export function seamOfVersion3(setup: Setup, unsupported: Unsupported): Seam {
  const { postgres, options } = setup
  const withNoConnections = (): Sql =>
    postgres({ ...options, max: 0, no_subscribe: true, shared: { typeArrayMap: ARRAY_TYPES } })
  const plain = withNoConnections()

  const handOver = (query: Query, taker: Taker): void => {
    if (query.cancelled) return
    try {
      const missing = unsupportedIn(query)
      if (missing) throw unsupported(missing)
      const job = new Job(query, build(plain, query, options), Boolean(options.debug))
      Object.assign(query, { canceller: () => job.cancel() })
      taker.take(job)
    } catch (error) {
      query.reject(error)
    }
  }
  const queriesFor = (taker: Taker): Sql => redirect(plain, (query) => handOver(query, taker))

  return {
    open(taker) {
      const sql = queriesFor(taker)
      return Object.assign(sql, { ...plain, ...sql })
    },
    reserve: async (connection) => Object.assign(queriesFor(connection), { release() {} }),
    begin(connection, args) {
      const sql = withNoConnections()
      const own = {
        // Its `begin` moves a connection between queues, and fills in `onclose`.
        queue: IGNORED,
        idleTimer: IGNORED,
        onclose: undefined as ((error: Error) => void) | undefined,
        execute(query: Query): boolean {
          query.options.onexecute?.(own)
          handOver(query, connection)
          return true
        },
      }
      connection.onClose = () => own.onclose?.(connectionError(setup, 'CONNECTION_CLOSED'))
      sql.unsafe = redirect(plain, own.execute).unsafe
      return sql.begin(...args)
    },
  }
}

/** The members that every `sql` has, with another handler for the queries that they make. */
function redirect(plain: Sql, handle: (query: Query) => void): Sql {
  const adopt = <T>(made: T, handler = handle): T => {
    if (isObject(made) && 'handler' in made)
      Object.assign(made, {
        handler: Object.assign((query: Query) => handler(query), { debug: plain.options.debug }),
      })
    return made
  }
  const sql = (...args: unknown[]): unknown => adopt(plain(...args))
  const { types, typed, array, json } = plain as unknown as Record<string, unknown>
  return Object.assign(sql, {
    types,
    typed,
    array,
    json,
    unsafe: (...args: unknown[]) => adopt(plain.unsafe(...args)),
    notify: async (channel: string, payload: unknown) =>
      await sql`select pg_notify(${channel}, ${`${payload}`})`,
    file: (path: string, ...more: unknown[]) =>
      adopt(plain.file(path, ...more), (query) =>
        readFile(path, 'utf8', (error, text) =>
          error ? query.reject(error) : handle(Object.assign(query, { strings: [text] })),
        ),
      ),
  }) as unknown as Sql
}

// Its builder is not exported, but a helper runs it on what it is given: after VALUES, within parentheses.
function build(plain: Sql, query: Query, options: SqlOptions): Built {
  const args: unknown[] = []
  const types: number[] = []
  const sql = (plain([query]) as Helper).build('values', args, types, options).slice(1, -1)
  if (!query.tagged) (plain({ ...query.args }) as Helper).build('select', args, types, options)
  if (args.length >= TOO_MANY_VALUES)
    throw ownError('MAX_PARAMETERS_EXCEEDED', `Max number of parameters (${TOO_MANY_VALUES}) exceeded`)
  return { sql, args, types: types.map((type) => type || 0), isSimple: Boolean(query.options.simple) }
}
