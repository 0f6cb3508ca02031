import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../process-wide.ts'
import { carryAcrossHttp } from './http-context.ts'
import type { DatabaseName } from './read-dsn.ts'

/** A name that holds for the calls that one test causes, and for no others. */
export interface Scope {
  readonly name: DatabaseName
  readonly owner: object
  readonly outer: Scope | undefined
}

const scopes = processWide('scopes', () => ({
  storage: new AsyncLocalStorage<Scope | undefined>(),
  open: new Map<string, Set<Scope>>(),
  stopCarrying: undefined as (() => void) | undefined,
}))

/** Runs `test` with the name held by `owner`. Calls that it causes later on still find that owner. */
export async function inScope<T>(name: DatabaseName, owner: object, test: () => Promise<T>): Promise<T> {
  const { storage, open } = scopes
  const scope: Scope = { name, owner, outer: storage.getStore() }
  const sharers = open.get(name.key) ?? new Set()
  open.set(name.key, sharers.add(scope))
  scopes.stopCarrying ??= carryAcrossHttp(storage)
  try {
    return await storage.run(scope, test)
  } finally {
    sharers.delete(scope)
    if (sharers.size === 0) open.delete(name.key)
    if (open.size === 0) {
      scopes.stopCarrying?.()
      scopes.stopCarrying = undefined
    }
  }
}

/** The caller's own owner of the name, even if its scope has ended. */
export function scopedFor({ key }: DatabaseName): object | undefined {
  let scope = scopes.storage.getStore()
  while (scope && scope.name.key !== key) scope = scope.outer
  return scope?.owner
}

/** The scopes that the caller is in, the innermost first. */
export function ownScopes(): Scope[] {
  const own: Scope[] = []
  for (let scope = scopes.storage.getStore(); scope; scope = scope.outer) own.push(scope)
  return own
}

/** The owners of all scopes that hold the name now. */
export function sharersOf({ key }: DatabaseName): object[] {
  return [...(scopes.open.get(key) ?? [])].map(({ owner }) => owner)
}
