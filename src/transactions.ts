export * from '@ts-sqlmock/transactions'
