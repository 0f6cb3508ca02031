import { createRequire } from 'node:module'
import { join } from 'node:path'

const loaded = new Map<string, unknown>()

/**
 * A package that may be installed, found from here or else from the project under test. `file` is one of its files,
 * which its `exports` need not list.
 */
export function optionalModule<T>(name: string, file?: string): T | undefined {
  const key = file ? `${name}/${file}` : name
  if (!loaded.has(key))
    loaded.set(key, load(name, file, import.meta.url) ?? load(name, file, join(process.cwd(), 'index.js')))
  return loaded.get(key) as T | undefined
}

function load(name: string, file: string | undefined, from: string): unknown {
  try {
    const require = createRequire(from)
    return require(file ? join(require.resolve(`${name}/package.json`), '..', file) : name)
  } catch {
    return undefined
  }
}
