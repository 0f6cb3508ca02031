export type { KnexClientName } from './flavors.ts'
export { type MockClientOptions, mockClient } from './mock-client.ts'
