export { type Interception, interceptPg as intercept, mockPgPool as mockPool } from '@ts-sqlmock/drivers'
