export { startCheck } from '@ts-sqlmock/check'
