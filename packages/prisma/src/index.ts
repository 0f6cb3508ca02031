export type { Interception } from '@ts-sqlmock/drivers'
export { intercept } from './intercept.ts'
export { type MockAdapterOptions, mockAdapter } from './mock-adapter.ts'
export type { PrismaAdapter } from './prisma-types.ts'
