import { isRealConnectionWanted } from '@ts-sqlmock/drivers'
import knex from 'knex'
import type { KnexClient, KnexConfig } from './knex-types.ts'
import { findSetup } from './setup.ts'

type Client = KnexClient<unknown>

let isGuarded = false

/**
 * A mock's config names the real client, so `knex({ ...db.client.config })` makes one of those. This turns it into a
 * mock's before it has a pool. A client with any other config is left as it is.
 */
export function keepCopiesMocked(classOf: (name: unknown) => { prototype: object } | undefined): void {
  if (isGuarded) return
  isGuarded = true
  const prototype = knex.Client.prototype as unknown as Client
  const { initializePool } = prototype
  prototype.initializePool = function (this: Client, config?: KnexConfig): void {
    const Mocked =
      findSetup(this.config) && !isRealConnectionWanted() ? classOf(this.config.client) : undefined
    if (Mocked) (Object.setPrototypeOf(this, Mocked.prototype) as Client).initializePool(config)
    else initializePool.call(this, config)
  }
}
