export { type MockDialectOptions, mockDialect } from './mock-dialect.ts'
