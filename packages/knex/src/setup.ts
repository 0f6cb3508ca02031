import type { Target } from '@ts-sqlmock/core'
import type { Knex } from 'knex'
import type { KnexConfig } from './knex-types.ts'

/** What a client needs of its mock. It is kept in the config, since a transaction's client has no fields of ours. */
export interface Setup {
  target: Target
  real: (() => Knex.Config) | undefined
  /** Whether the config's `connection` is the application's own. */
  knowsOptions: boolean
}

/** Its value is a function, which even a deep copy of the config keeps as it is. */
export const SETUP: unique symbol = Symbol('setup')

export function findSetup(config: KnexConfig): Setup | undefined {
  return Reflect.get(config, SETUP)?.()
}
