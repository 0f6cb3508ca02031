import { SqlMockError } from '@ts-sqlmock/core'
import { Job, type Taker } from './job.ts'
import { type Seam, type Unsupported, unsupportedIn } from './seam.ts'
import type { SqlConnection } from './sql-connection.ts'
import type { Query, Setup, Sql, SqlOptions } from './types.ts'

interface BuiltQuery extends Query {
  built: { text: string; values: unknown[]; oids: number[] }
  connection?: object
}

/** Nothing is written to it. Its connection listens for it to close. */
interface Socket {
  onclose?(): void
  resume(): void
  ref(): void
  unref(): void
}

/** In version 4 the pool hands each built query to a method of a connection, and those methods can be replaced. */
export function seamOfVersion4(setup: Setup, unsupported: Unsupported): Seam {
  const jobs = new WeakMap<Query, Job>()
  const types = withoutNames(setup.options.types)

  const methodsFor = (taker: Taker): object => {
    const handOver = (query: BuiltQuery, isSimple: boolean): void => {
      const missing = unsupportedIn(query)
      if (missing) {
        query.reject(unsupported(missing))
        return
      }
      const { text, values, oids } = query.built
      const job = new Job(
        query,
        { sql: text, args: values, types: oids, isSimple },
        Boolean(setup.options.debug),
      )
      jobs.set(query, job)
      taker.take(job)
    }
    return {
      send: (query: BuiltQuery) => handOver(query, false),
      simple: (query: BuiltQuery) => handOver(query, true),
      batch: (query: Query) => query.reject(unsupported('batch()')),
      describe: () => Promise.reject(unsupported('describe()')),
      cancel: async (query: Query) => jobs.get(query)?.cancel(),
    }
  }
  const on = (connection: SqlConnection): Sql => {
    const local = (query: Query, error: unknown): void => {
      connection.noteUnsent()
      query.reject(error)
    }
    const { sql, socket } = withOneConnection(setup, types, { ...methodsFor(connection), local })
    connection.onClose = () => socket.onclose?.()
    return sql
  }

  return {
    open: (taker) => withOneConnection(setup, types, methodsFor(taker)).sql,
    begin: (connection, args) => on(connection).begin(...args),
    reserve: (connection) => on(connection).reserve(),
  }
}

function withOneConnection(
  { postgres, options }: Setup,
  types: SqlOptions['types'],
  methods: object,
): { sql: Sql; socket: Socket } {
  const socket: Socket = { resume() {}, ref() {}, unref() {} }
  const ready = {
    socket,
    status: 'I',
    parameters: {},
    backend: {},
    host: options.host[0],
    port: options.port[0],
  }
  const sql = postgres({
    ...options,
    ...{ max: 1, min: 0, idle_timeout: null, max_lifetime: null, queue_timeout: 0, onclose: undefined },
    ...{ types, fetch_types: false, eager_types: false, no_subscribe: true },
    // biome-ignore lint/suspicious/noThenProperty: opened at once, so that no query waits and loses its async context
    open: () => ({ then: (opened: (session: object) => void) => opened(ready) }),
  })
  // The pool tells a query its connection just before it calls on that. So the first query is ours, and goes nowhere.
  const first = sql.unsafe('') as BuiltQuery
  let connection: object | undefined
  Object.defineProperty(first, 'connection', {
    set(given: object) {
      connection = Object.assign(given, { simple() {} })
    },
  })
  first.handler(first)
  if (!connection)
    throw new SqlMockError('mockSql() does not know this version of postgres.js. It supports 3.4 and 4.')
  Object.assign(connection, methods)
  return { sql, socket }
}

// A type that is given by name would be looked up in `pg_type`. Its values go with no type instead.
function withoutNames(types: SqlOptions['types']): SqlOptions['types'] {
  const isNamed = ({ to, from }: SqlOptions['types'][string]): boolean =>
    [to, from].flat().some((id) => typeof id === 'string')
  return Object.fromEntries(
    Object.entries(types).map(([name, type]) => [name, isNamed(type) ? { to: 0 } : type]),
  )
}
