import { type AdapterOptions, assertType, type Dsn, type Mock, targetOfAdapter } from '@ts-sqlmock/core'
import { MockDriverAdapter } from './driver-adapter.ts'
import { ADAPTER_NAMES, PROVIDERS, type PrismaAdapter } from './prisma-types.ts'
import { type RealAdapter, realPrisma } from './real-prisma.ts'

/** The options of `mockAdapter`. */
export interface MockAdapterOptions extends AdapterOptions<RealAdapter> {
  /** The schema that Prisma qualifies tables with, as the real adapter's option of that name. */
  schema?: string
}

/**
 * A Prisma driver adapter that talks to a mock, or to whichever is registered for a DSN.
 * @example const db = new PrismaClient({ adapter: mockAdapter(mock) })
 */
export function mockAdapter(mockOrDsn: Mock | Dsn, options: MockAdapterOptions = {}): PrismaAdapter {
  const target = targetOfAdapter('mockAdapter()', mockOrDsn, options, ['schema'])
  const { real, schema } = options
  assertType('schema', schema, 'string')
  const { dialect } = target
  const adapterName = ADAPTER_NAMES[dialect]
  return {
    provider: PROVIDERS[dialect],
    adapterName,
    connect: () =>
      new MockDriverAdapter(target, {
        adapterName,
        schema,
        real: real && realPrisma(real, dialect, schema),
      }).connect(),
  }
}
