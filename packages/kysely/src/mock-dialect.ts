import { type AdapterOptions, type Dialect, type Dsn, type Mock, targetOfAdapter } from '@ts-sqlmock/core'
import {
  type DialectAdapter,
  type Driver,
  type Dialect as KyselyDialect,
  MssqlDialect,
  MysqlDialect,
  PostgresDialect,
  SqliteDialect,
} from 'kysely'
import { KyselyDriver } from './kysely-driver.ts'
import { realKysely } from './real-kysely.ts'

/** The options of `mockDialect`. */
export type MockDialectOptions = AdapterOptions<KyselyDialect>

type DialectClass = new (createDriver: () => Driver) => KyselyDialect

const MULTIPLE = 'supportsMultipleConnections'

const DIALECT_CLASSES: Record<Dialect, DialectClass> = {
  postgres: withOurDriver(PostgresDialect),
  mysql: withOurDriver(MysqlDialect),
  sqlite: withOurDriver(SqliteDialect),
  mssql: withOurDriver(MssqlDialect),
}

/**
 * A Kysely dialect that talks to a mock, or to whichever is registered for a DSN. It is an instance of the real one.
 * @example const db = new Kysely<DB>({ dialect: mockDialect(mock) })
 */
export function mockDialect(mockOrDsn: Mock | Dsn, options: MockDialectOptions = {}): KyselyDialect {
  const target = targetOfAdapter('mockDialect()', mockOrDsn, options)
  const { real } = options
  return new DIALECT_CLASSES[target.dialect](
    () => new KyselyDriver(target, real && realKysely(real, target.dialect)),
  )
}

function withOurDriver(Real: new (config: never) => KyselyDialect): DialectClass {
  return class MockDialect extends Real {
    readonly #createDriver: () => Driver
    /** Kysely makes a driver, and then an adapter for it. */
    #isForKysely = false

    constructor(createDriver: () => Driver) {
      super({} as never)
      this.#createDriver = createDriver
    }

    override createDriver(): Driver {
      this.#isForKysely = true
      return this.#createDriver()
    }

    override createAdapter(): DialectAdapter {
      const adapter = super.createAdapter()
      const isForKysely = this.#isForKysely
      this.#isForKysely = false
      if (!isForKysely || Reflect.get(adapter, MULTIPLE) !== false) return adapter
      // Kysely reads this once, to keep the line itself, where no stall could be seen. Others read the real value.
      const get = (): boolean => Reflect.deleteProperty(adapter, MULTIPLE)
      return Object.defineProperty(adapter, MULTIPLE, { get, configurable: true })
    }
  }
}
