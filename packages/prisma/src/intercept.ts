import { type Dialect, type Mock, SqlMockError } from '@ts-sqlmock/core'
import { type Interception, interceptCopies, isRealConnectionWanted, type Patches } from '@ts-sqlmock/drivers'
import { configOf, dsnOf, type Fields, poolOf } from './adapter-config.ts'
import { type AdapterClass, copiesOf } from './adapter-copies.ts'
import { MockDriverAdapter } from './driver-adapter.ts'
import { ADAPTER_NAMES, type DriverAdapter, PROVIDERS } from './prisma-types.ts'
import { privateFields } from './private-fields.ts'
import { type RealAdapter, realPrisma } from './real-prisma.ts'

type AdapterOptions = { schema?: string; database?: string; useTextProtocol?: boolean }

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
      const config = configOf(fields)
      const { schema, database, useTextProtocol } = Object(fields.options) as AdapterOptions
      const own = { provider: this.provider, connect: () => real.call(this) }
      return new MockDriverAdapter(
        patches.targetFor(dialect, () => dsnOf(config)),
        {
          adapterName: String(Reflect.get(this, 'adapterName') ?? ADAPTER_NAMES[dialect]),
          schema: schema ?? database,
          real: realPrisma(() => own, dialect, schema),
          isIntercepted: true,
          options: config,
          usesTextProtocol: useTextProtocol === true,
          pool: poolOf(config, dialect),
        },
      ).connect()
    },
  })
}
