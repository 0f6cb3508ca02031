import { fileURLToPath } from 'node:url'
import knex from 'knex'
import { startCheck } from 'ts-sqlmock/check'
import { mockClient } from 'ts-sqlmock/knex'

const migrations = {
  directory: fileURLToPath(new URL('migrations', import.meta.url)),
  loadExtensions: ['.mjs'],
}

export default () =>
  startCheck({
    dialect: 'postgres',
    migrate: (mock) => knex({ client: mockClient(mock) }).migrate.latest(migrations),
  })
