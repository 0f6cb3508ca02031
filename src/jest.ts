export { useMock } from '@ts-sqlmock/runners/jest'
