export { mockSql } from '@ts-sqlmock/drivers'
