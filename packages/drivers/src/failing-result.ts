import type { Answer } from '@ts-sqlmock/core'

/** Makes these properties throw when they are read, if the answer is an `errorResult()`. */
export function failWhenRead<T extends object>(result: T, { resultError }: Answer, ...keys: (keyof T)[]): T {
  if (!resultError) return result
  const get = (): never => {
    throw resultError
  }
  for (const key of keys) Object.defineProperty(result, key, { get, enumerable: true })
  return result
}
