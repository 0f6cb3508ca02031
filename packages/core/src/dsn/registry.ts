import type { Engine } from '../engine/engine.ts'
import { SqlMockError } from '../errors.ts'
import { quote } from '../report/literal.ts'
import type { DatabaseName } from './read-dsn.ts'

interface Registration {
  label: string
  engine: Engine
}

// On the global object, so that the ESM and CommonJS copies of the package share it.
const holder = globalThis as unknown as Record<symbol, Map<string, Registration> | undefined>
const REGISTRY = Symbol.for('ts-sqlmock.registry')
holder[REGISTRY] ??= new Map()
const registry = holder[REGISTRY]

/** Returns the function that frees the name. */
export function register({ key, label }: DatabaseName, engine: Engine): () => void {
  if (registry.has(key)) {
    throw new SqlMockError(
      `A mock is already registered for the DSN ${quote(label)}. Call its dispose() first, or declare it with \`using\`.`,
    )
  }
  registry.set(key, { label, engine })
  return () => registry.delete(key)
}

export function lookUp({ key }: DatabaseName): Engine | undefined {
  return registry.get(key)?.engine
}

export function registeredEngines(): Engine[] {
  return [...registry.values()].map(({ engine }) => engine)
}

export function unknownDsn({ label }: DatabaseName): SqlMockError {
  const labels = [...registry.values()].map((registration) => quote(registration.label))
  return new SqlMockError(
    `No mock is registered for the DSN ${quote(label)}. ` +
      `${labels.length > 0 ? `Registered: ${labels.join(', ')}.` : 'None is registered.'} ` +
      'Call createMock({ dsn }) before the code under test runs.',
  )
}
