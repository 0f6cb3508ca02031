import { type DatabaseName, type Dsn, dialectOfDsn, readDsn } from '../dsn/read-dsn.ts'
import { registeredFor, registeredOwners, unknownDsn } from '../dsn/registry.ts'
import { ownScopes, scopedFor, sharersOf } from '../dsn/scopes.ts'
import { SqlMockError } from '../errors.ts'
import { assertKnownKeys, assertOneOf } from '../misuse.ts'
import type { Mock } from '../mock.ts'
import { DIALECTS, type Dialect } from '../sql/dialect.ts'
import { isObject } from '../values/kinds.ts'
import { quote } from '../values/literal.ts'
import { type Engine, engineOf } from './engine.ts'
import { realDatabaseMissing } from './feature.ts'

/** The mock that a client talks to: a given one, or whichever is registered for a DSN at each call. */
export interface Target {
  readonly dialect: Dialect
  find(): Engine | undefined
  /** Throws if there is none. */
  require(): Engine
  /** The mocks of the running tests that each have their own for it. */
  sharers(): Engine[]
  /** A connection made for this target is a second handle on that one, with a driver of its own. */
  readonly owner?: object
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
    return {
      dialect: given.settings.dialect,
      find: () => (given.isSealed ? undefined : given),
      require: () => assertNotSealed(given),
      sharers: () => [],
    }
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
    return engine?.settings.dialect === spoken && !engine.isSealed ? engine : undefined
  }
  return {
    dialect: spoken,
    find,
    require() {
      const engine = lookUp(name)
      if (!engine) throw noMockFor(name)
      assertSameDialect(`The mock for the DSN ${quote(name.label)}`, engine, spoken)
      return assertNotSealed(engine)
    },
    sharers: () => sharersOf(name) as Engine[],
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
  const answerer = target.find()?.run.answerer
  if (answerer?.needsDatabase && !options.real) throw realDatabaseMissing(answerer.name)
  return target
}

/** Every mock that the caller could reach by a DSN. */
export function registeredEngines(): Engine[] {
  return [...ownScopes().map(({ owner }) => owner), ...registeredOwners()] as Engine[]
}

function lookUp(name: DatabaseName): Engine | undefined {
  return (scopedFor(name) ?? registeredFor(name)) as Engine | undefined
}

function noMockFor(name: DatabaseName): SqlMockError {
  const sharers = sharersOf(name) as Engine[]
  if (sharers.length === 0)
    return unknownDsn(
      name,
      ownScopes().map((scope) => scope.name.label),
    )
  const message =
    `A call for the DSN ${quote(name.label)} came from outside every withMock() that holds it, so it has no mock. ` +
    'A queue, a timer or a listener that was set up before the test loses its context: wrap the callback in ' +
    'AsyncResource.bind(), or run such tests one at a time with createMock({ dsn }).'
  for (const { run } of sharers) run.notes.add(message)
  return new SqlMockError(message)
}

function assertNotSealed(engine: Engine): Engine {
  if (!engine.isSealed) return engine
  throw new SqlMockError(
    'This call came after its withMock() had ended. Await all that the test starts, background work too.',
  )
}

function assertSameDialect(subject: string, { settings }: Engine, dialect: Dialect): void {
  if (settings.dialect === dialect) return
  throw new SqlMockError(
    `${subject} speaks ${settings.dialect}, but its client speaks ${dialect}. Give both the same { dialect }.`,
  )
}
