import type { Dialect } from './dialect.ts'

const MOST_ENTRIES = 2000
const MOST_CHARACTERS = 500_000

/** Remembers what `read` makes of a text, within a fixed budget: tests repeat the same few statements. */
export function cacheByText<T>(
  read: (text: string, dialect: Dialect) => T,
): (text: string, dialect: Dialect) => T {
  const caches: Record<Dialect, Map<string, T>> = {
    postgres: new Map(),
    mysql: new Map(),
    sqlite: new Map(),
    mssql: new Map(),
  }
  let entries = 0
  let characters = 0
  return (text, dialect) => {
    const known = caches[dialect].get(text)
    if (known !== undefined) return known
    const value = read(text, dialect)
    if (text.length > MOST_CHARACTERS) return value
    if (entries >= MOST_ENTRIES || characters + text.length > MOST_CHARACTERS) {
      for (const cache of Object.values(caches)) cache.clear()
      entries = 0
      characters = 0
    }
    entries++
    characters += text.length
    caches[dialect].set(text, value)
    return value
  }
}
