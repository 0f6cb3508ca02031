export { type Interception, interceptSqlite as intercept, mockDatabase } from '@ts-sqlmock/drivers'
