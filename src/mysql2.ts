export {
  type Interception,
  interceptMysql as intercept,
  mockMysqlPool as mockPool,
} from '@ts-sqlmock/drivers'
