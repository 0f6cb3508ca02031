export * from '@ts-sqlmock/knex'
