import { SqlMockError } from '../errors.ts'
import { processWide } from '../process-wide.ts'
import { quote } from '../values/literal.ts'
import type { DatabaseName } from './read-dsn.ts'

interface Registration {
  label: string
  owner: object
}

const registry = processWide('dsns', () => new Map<string, Registration>())

/** Gives a name to one owner for the whole process. Returns the function that frees it. */
export function register({ key, label }: DatabaseName, owner: object): () => void {
  if (registry.has(key)) {
    throw new SqlMockError(
      `A mock is already registered for the DSN ${quote(label)}. Call its dispose() first, or declare it with \`using\`. ` +
        'Tests that run at the same time can share a DSN through withMock().',
    )
  }
  registry.set(key, { label, owner })
  return () => registry.delete(key)
}

export function registeredFor({ key }: DatabaseName): object | undefined {
  return registry.get(key)?.owner
}

export function registeredOwners(): object[] {
  return [...registry.values()].map(({ owner }) => owner)
}

/** `inScope` are the labels of the names that hold for the caller alone. */
export function unknownDsn({ label }: DatabaseName, inScope: readonly string[]): SqlMockError {
  const labels = [...inScope, ...[...registry.values()].map((registration) => registration.label)].map(
    (text) => quote(text),
  )
  return new SqlMockError(
    `No mock is registered for the DSN ${quote(label)}. ` +
      `${labels.length > 0 ? `Registered: ${labels.join(', ')}.` : 'None is registered.'} ` +
      'Call createMock({ dsn }) before the code under test runs.',
  )
}
