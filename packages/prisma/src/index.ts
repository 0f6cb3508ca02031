export { type MockAdapterOptions, mockAdapter } from './mock-adapter.ts'
export type { PrismaAdapter } from './prisma-types.ts'
