import type { Soon } from '@ts-sqlmock/core'
import type { DriverOptions } from '@ts-sqlmock/drivers'
import type { Flavor } from './flavors.ts'
import { KnexConnection } from './knex-connection.ts'
import type { Supply } from './knex-pool.ts'
import type { KnexClient, KnexConfig } from './knex-types.ts'
import { realKnex } from './real-knex.ts'
import { findSetup, type Setup } from './setup.ts'

type Client = KnexClient<KnexConnection>

/** The connections of a client's pool, each with a real one behind it if the client has `real`. */
export function supplyFor(client: Client, flavor: Flavor, { pool }: KnexConfig): Supply {
  const { target, real, knowsOptions } = findSetup(client.config) as Setup
  const database = real && realKnex(real, target.dialect)
  const profile = flavor.profile(knowsOptions ? (client.connectionSettings as DriverOptions) : undefined)
  const { searchPath } = client.config as { searchPath?: unknown }
  if (searchPath) profile.options = { ...profile.options, searchPath }
  return {
    create: () => new KnexConnection(target, flavor, profile, database?.lease()),
    ready(connection): Soon<void> {
      if (client.version && flavor.dialect === 'mysql') client.checkVersion?.(connection)
      else client.version ??= flavor.version
      return pool?.afterCreate && connection.startUp(pool.afterCreate)
    },
    close: () => database?.close(),
  }
}
