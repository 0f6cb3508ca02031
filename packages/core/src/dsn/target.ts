import { type Engine, engineOf } from '../engine/engine.ts'
import { realDatabaseMissing } from '../engine/source.ts'
import { SqlMockError } from '../errors.ts'
import { assertKnownKeys, assertOneOf } from '../misuse.ts'
import type { Mock } from '../mock.ts'
import { quote } from '../report/literal.ts'
import { DIALECTS, type Dialect } from '../sql/dialect.ts'
import { isObject } from '../values/kinds.ts'
import { type Dsn, dialectOfDsn, readDsn } from './read-dsn.ts'
import { lookUp, unknownDsn } from './registry.ts'

/** The mock that a client talks to: a given one, or whichever is registered for a DSN at each call. */
export interface Target {
  readonly dialect: Dialect
  find(): Engine | undefined
  /** Throws if there is none. */
  require(): Engine
}

/** The options that every ORM's adapter takes. */
export interface AdapterOptions<Real> {
  /** For a DSN whose scheme does not tell. */
  dialect?: Dialect
  /** Returns what the application would have used. It is called only when a real answer is needed. */
  real?: () => Real
}

/** The target for a mock or a DSN. A given `dialect` must be the mock's. */
export function targetOf(mockOrDsn: Mock | Dsn, dialect?: Dialect): Target {
  const given = engineOf(mockOrDsn)
  if (given) {
    assertSameDialect('The mock', given, dialect ?? given.settings.dialect)
    return { dialect: given.settings.dialect, find: () => given, require: () => given }
  }
  const dsn = mockOrDsn as Dsn
  if (typeof dsn !== 'string' && !(isObject(dsn) && ['host', 'port', 'database'].some((key) => key in dsn))) {
    // The value is not shown: a connection config may hold a password.
    throw new SqlMockError(
      `Expected a mock from createMock(), or a DSN, but got ${isObject(dsn) ? 'another object' : typeof dsn}.`,
    )
  }
  const spoken =
    dialect ?? dialectOfDsn(dsn) ?? lookUp(readDsn(dsn, 'postgres'))?.settings.dialect ?? 'postgres'
  const name = readDsn(dsn, spoken)
  const find = (): Engine | undefined => {
    const engine = lookUp(name)
    return engine?.settings.dialect === spoken ? engine : undefined
  }
  return {
    dialect: spoken,
    find,
    require() {
      const engine = lookUp(name)
      if (!engine) throw unknownDsn(name)
      assertSameDialect(`The mock for the DSN ${quote(name.label)}`, engine, spoken)
      return engine
    },
  }
}

/** Checks an adapter's arguments, and gives its target. */
export function targetOfAdapter(
  adapter: string,
  mockOrDsn: Mock | Dsn,
  options: AdapterOptions<unknown>,
  ownOptions: readonly string[] = [],
): Target {
  assertKnownKeys(adapter, options, ['dialect', 'real', ...ownOptions])
  assertOneOf('dialect', options.dialect, DIALECTS)
  if (options.real !== undefined && typeof options.real !== 'function') {
    throw new SqlMockError(
      `real must be a function, so that no database is opened until one is needed: real: () => ….`,
    )
  }
  const target = targetOf(mockOrDsn, options.dialect)
  const settings = target.find()?.settings
  if (settings?.allowUnexpected && !settings.recording && !options.real)
    throw realDatabaseMissing('allowUnexpected')
  return target
}

function assertSameDialect(subject: string, { settings }: Engine, dialect: Dialect): void {
  if (settings.dialect === dialect) return
  throw new SqlMockError(
    `${subject} speaks ${settings.dialect}, but its client speaks ${dialect}. Give both the same { dialect }.`,
  )
}
