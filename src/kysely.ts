export * from '@ts-sqlmock/kysely'
