import { type Dialect, type Dsn, type Mock, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, interceptCopies, isRealConnectionWanted, type Patches } from '@ts-sqlmock/drivers'
import { type AdapterClass, copiesOf } from './adapter-copies.ts'
import { MockDriverAdapter } from './driver-adapter.ts'
import { type DriverAdapter, PROVIDERS } from './prisma-types.ts'
import { privateFields } from './private-fields.ts'
import type { RealAdapter } from './real-prisma.ts'

type Fields = Record<string, unknown>

/**
 * Sends every adapter of this class that has not yet connected to the mock registered for its DSN, or to the one given.
 * It holds for the class's ESM or CommonJS twin, and for other copies of its package.
 * @example using interception = intercept(PrismaPg)
 */
export function intercept(
  Adapter: abstract new (...args: never[]) => RealAdapter,
  mock?: Mock,
): Interception {
  if (typeof Object(Adapter).prototype?.connect !== 'function') {
    throw new SqlMockError(
      "intercept() takes an adapter class, not an instance: import { PrismaPg } from '@prisma/adapter-pg'.",
    )
  }
  return interceptCopies({ ...copiesOf(Adapter), patch }, { subject: Adapter, copy: Adapter }, mock)
}

function patch(Adapter: AdapterClass, patches: Patches): void {
  const real = Adapter.prototype.connect
  patches.replace(Adapter.prototype, {
    async connect(this: RealAdapter): Promise<DriverAdapter> {
      if (isRealConnectionWanted()) return real.call(this)
      const dialect = (Object.keys(PROVIDERS) as Dialect[]).find((name) => PROVIDERS[name] === this.provider)
      if (!dialect)
        throw new SqlMockError(`intercept() does not support Prisma's provider '${this.provider}'.`)
      const fields: Fields = 'config' in this ? { ...this } : privateFields(this)
      const { schema } = Object(fields.options) as { schema?: string }
      return new MockDriverAdapter(
        patches.targetFor(dialect, () => dsnOf(fields)),
        schema,
        undefined,
      ).connect()
    },
  })
}

// Each adapter keeps a URL, its driver's config or a pool, under a name of its own.
function dsnOf(fields: Fields): Dsn {
  const held: Fields = Object(fields.poolOrConfig)
  const config = fields.config ?? held.config ?? Object(held.pool).opts?.connOptions ?? fields.poolOrConfig
  if (typeof config === 'string') return config
  const { connectionString, url, host, server, port, database } = Object(config) as Record<
    string,
    string | undefined
  >
  const dsn =
    connectionString ?? url ?? ((host ?? server ?? database) && { host: host ?? server, port, database })
  if (dsn) return dsn
  throw new SqlMockError(
    'intercept() cannot tell which database this adapter is for. Is its URL set? Or name the mock: intercept(Adapter, mock).',
  )
}
