import { type Dialect, type Dsn, type PoolOptions, SqlMockError } from '@ts-sqlmock/core'
import { adapterError } from './errors.ts'

export type Fields = Record<string, unknown>

/** What pg, mariadb and mssql all take if no limit is set. */
const USUAL_POOL_SIZE = 10
const MARIADB_ACQUIRE_TIMEOUT = 10_000

/** The driver's config. Each adapter keeps a URL, that config or a pool, under a name of its own. */
export function configOf(fields: Fields): Fields {
  const held: Fields = Object(fields.poolOrConfig)
  const { opts } = Object(held.pool)
  const config =
    fields.config ?? held.config ?? (opts && { ...opts, ...opts.connOptions }) ?? fields.poolOrConfig
  return typeof config === 'string' ? { connectionString: config } : Object(config)
}

export function dsnOf(config: Fields): Dsn {
  const { connectionString, url, host, server, port, database } = config as Record<string, string | undefined>
  const dsn =
    connectionString ?? url ?? ((host ?? server ?? database) && { host: host ?? server, port, database })
  if (dsn) return dsn
  throw new SqlMockError(
    'intercept() cannot tell which database this adapter is for. Is its URL set? Or name the mock: intercept(Adapter, mock).',
  )
}

/** The limits of the pool that the driver would make of this config. */
export function poolOf(config: Fields, dialect: Dialect): PoolOptions {
  if (dialect === 'mssql') return { max: Number(Object(config.pool).max) || USUAL_POOL_SIZE }
  if (dialect === 'postgres') {
    const ms = Number(config.connectionTimeoutMillis)
    const error = (): Error => new Error('timeout exceeded when trying to connect')
    return {
      max: Number(config.max ?? config.poolSize) || USUAL_POOL_SIZE,
      timeout: ms > 0 ? { ms, error } : undefined,
    }
  }
  const inUrl = new URLSearchParams(/\?(.*)/.exec(String(config.connectionString ?? ''))?.[1])
  const read = (name: string): number => Number(inUrl.get(name) ?? config[name])
  const max = read('connectionLimit') || USUAL_POOL_SIZE
  const ms = read('acquireTimeout') || MARIADB_ACQUIRE_TIMEOUT
  return { max, timeout: { ms, error: () => mariadbPoolTimeout(ms, max) } }
}

function mariadbPoolTimeout(ms: number, max: number): Error {
  const message =
    `pool timeout: failed to retrieve a connection from pool after ${ms}ms\n` +
    `    (pool connections: active=${max} idle=0 limit=${max})`
  const original = { originalCode: '45028', originalMessage: message }
  return adapterError({ ...original, kind: 'mysql', code: 45028, message, state: 'HY000', cause: undefined })
}
