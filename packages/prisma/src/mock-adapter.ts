import { type AdapterOptions, assertType, type Dsn, type Mock, targetOfAdapter } from '@ts-sqlmock/core'
import { ADAPTER_NAME, MockDriverAdapter } from './driver-adapter.ts'
import { PROVIDERS, type PrismaAdapter } from './prisma-types.ts'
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
  return {
    provider: PROVIDERS[target.dialect],
    adapterName: ADAPTER_NAME,
    connect: () =>
      new MockDriverAdapter(target, schema, real && realPrisma(real, target.dialect, schema)).connect(),
  }
}
