import {
  type AdapterOptions,
  assertOneOf,
  type Dialect,
  type Dsn,
  isObject,
  type Mock,
  SqlMockError,
  type Target,
  targetOfAdapter,
} from '@ts-sqlmock/core'
import type { Knex } from 'knex'
import { clientClassOf } from './client-class.ts'
import { FLAVORS, type KnexClientName, USUAL_CLIENTS } from './flavors.ts'
import type { KnexConfig } from './knex-types.ts'
import { SETUP, type Setup } from './setup.ts'

/** The options of `mockClient`. */
export interface MockClientOptions extends AdapterOptions<Knex.Config> {
  /** Which of Knex's clients compiles the SQL. Default: `pg`, `mysql2`, `better-sqlite3` or `mssql`, by dialect. */
  client?: KnexClientName
}

type Constructor = (target: Target, real: Setup['real'], config: KnexConfig) => object

const CLIENT_NAMES = Object.keys(FLAVORS)
const constructors = new Map<KnexClientName, Constructor>()

/**
 * A Knex client that talks to a mock, or to whichever is registered for a DSN.
 * @example const db = knex({ ...config, client: mockClient(mock) })
 */
export function mockClient(mockOrDsn: Mock | Dsn, options: MockClientOptions = {}): typeof Knex.Client {
  const given = isObject(options) ? (options.client as KnexClientName | undefined) : undefined
  assertOneOf('client', given, CLIENT_NAMES)
  const implied =
    given && options.dialect === undefined ? { ...options, dialect: FLAVORS[given].dialect } : options
  const target = targetOfAdapter('mockClient()', mockOrDsn, implied, ['client'])
  const name = given ?? USUAL_CLIENTS[target.dialect]
  const flavor = FLAVORS[name]
  if (flavor.dialect !== target.dialect) {
    throw new SqlMockError(
      `Knex's client '${name}' needs a mock with { dialect: '${flavor.dialect}' }, not '${target.dialect}'.`,
    )
  }
  // Not a class or a new function: V8 would make a hidden class for each mock, which keeps its whole test in memory.
  const Client = constructorOf(name)
  return Object.assign(Client.bind(undefined, target, options.real), { prototype: Client.prototype }) as never
}

function constructorOf(name: KnexClientName): Constructor {
  const known = constructors.get(name)
  if (known) return known
  const Base = clientClassOf(name)
  function Client(target: Target, real: Setup['real'], config: KnexConfig): object {
    const setup: Setup = { target, real, knowsOptions: isObject(config.connection) }
    const own = Object.assign({}, config, { client: name, [SETUP]: () => setup })
    if (!config.connection) Object.assign(own, usualConfig(target.dialect, config))
    return Reflect.construct(Base, [own], new.target === Client ? Base : new.target)
  }
  Client.prototype = Base.prototype
  constructors.set(name, Client)
  return Client
}

function usualConfig(dialect: Dialect, { useNullAsDefault = true }: KnexConfig): KnexConfig {
  return dialect === 'sqlite'
    ? { connection: { filename: ':memory:' }, useNullAsDefault }
    : { connection: {} }
}
