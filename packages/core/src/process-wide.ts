/** One value for the whole process, so that the ESM and CommonJS copies of the package agree. */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as unknown as Record<symbol, T | undefined>
  const key = Symbol.for(`ts-sqlmock.${name}`)
  holder[key] ??= create()
  return holder[key]
}
