import { createRequire } from 'node:module'
import { join } from 'node:path'

const loaded = new Map<string, unknown>()

/** A package that may be installed, found from here or else from the project under test. */
export function optionalModule<T>(name: string): T | undefined {
  if (!loaded.has(name))
    loaded.set(name, load(name, import.meta.url) ?? load(name, join(process.cwd(), 'index.js')))
  return loaded.get(name) as T | undefined
}

function load(name: string, from: string): unknown {
  try {
    return createRequire(from)(name)
  } catch {
    return undefined
  }
}
