import { type Dsn, isObject, type Mock, misuse, SqlMockError, targetOfAdapter } from '@ts-sqlmock/core'
import { ASYNC_DISPOSE, leasesOf } from './leases.ts'
import { majorOf, realSql } from './real-sql.ts'
import { SqlPool } from './sql-pool.ts'
import type { Postgres, Setup } from './types.ts'
import { seamOfVersion3 } from './version-3.ts'
import { seamOfVersion4 } from './version-4.ts'

const NEED_A_SERVER = ['listen', 'subscribe', 'largeObject']

/**
 * An `sql` of postgres.js that talks to a mock, or to whichever is registered for a DSN. It takes postgres.js's own
 * options, and `real`, which returns what the application would have used and is called only for a real answer.
 * @example const sql = mockSql(postgres, mock, { transform: postgres.camel })
 */
export function mockSql<Options, Sql>(
  postgres: (url: string, options?: Options) => Sql,
  mockOrDsn: Mock | Dsn,
  options?: NoInfer<Options & { real?: () => Sql }>,
): Sql
export function mockSql(postgres: unknown, mockOrDsn: Mock | Dsn, given: unknown = {}): unknown {
  if (typeof postgres !== 'function' || !('PostgresError' in postgres) || 'unsafe' in postgres)
    throw new SqlMockError("mockSql() takes the default export of 'postgres' first: mockSql(postgres, mock).")
  if (!isObject(given)) throw misuse('mockSql() takes its options as an object', typeof given)
  const { real, ...options } = given as { real?: () => unknown }
  const target = targetOfAdapter('mockSql()', mockOrDsn, { dialect: 'postgres', real })
  const setup = readSetup(postgres as Postgres, mockOrDsn, options)
  const pool = new SqlPool(target, setup, real && realSql(setup, real))
  const seam = (setup.major === 3 ? seamOfVersion3 : seamOfVersion4)(setup, (what) => pool.unsupported(what))
  const inner = seam.open(pool)
  const end = ({ timeout = null }: { timeout?: number | null } = {}): Promise<void> => pool.end(timeout)

  const sql = Object.assign(
    (...args: unknown[]) => inner(...args),
    inner,
    leasesOf(pool, seam, setup.major),
    {
      options: setup.options,
      close: () => pool.close(),
      end,
    },
  )
  for (const name of NEED_A_SERVER)
    Reflect.set(sql, name, () => Promise.reject(pool.unsupported(`${name}()`)))
  if (setup.major === 3) return sql
  Reflect.set(sql, ASYNC_DISPOSE, () => end())
  return Object.defineProperty(sql, 'stats', { get: () => pool.stats })
}

// postgres.js reads the options itself. It connects only for a query, and this `sql` gets none.
function readSetup(postgres: Postgres, mockOrDsn: Mock | Dsn, given: object): Setup {
  const url = typeof mockOrDsn === 'string' && /^postgres(?:ql)?:\/\//.test(mockOrDsn) ? mockOrDsn : undefined
  const { options, CLOSE } = postgres(url, { ...given, socket: refuseSocket })
  return { postgres, major: majorOf(options), options, CLOSE }
}

function refuseSocket(): never {
  throw new SqlMockError('An sql from mockSql() opens no socket, and nor does one made from its options.')
}
