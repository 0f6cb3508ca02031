export { useMock } from '@ts-sqlmock/runners/vitest'
