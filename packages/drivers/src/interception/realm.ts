import { runInThisContext } from 'node:vm'
import { optionalModule } from '@ts-sqlmock/core'

/** The process's own global object. Jest, and Vitest's vm pools, give each test file another. */
export const mainGlobal: typeof globalThis = runInThisContext('globalThis')

export const isSandboxed: boolean = mainGlobal.Function !== Function

/** Whether a function is not from another test file's sandbox. Node's own modules are shared by all. */
export function isOurs(value: unknown): boolean {
  return value instanceof Function || value instanceof mainGlobal.Function
}

// Jest answers for this name itself, whether or not it is installed. It also declares `jest` in every CommonJS module.
const jestGlobals =
  isSandboxed && process.env.JEST_WORKER_ID
    ? optionalModule<{ jest?: { isEnvironmentTornDown?(): boolean } }>('@jest/globals')
    : undefined

/** Whether Jest has finished the test file that loaded this module. */
export function isTestFileOver(): boolean {
  return jestGlobals?.jest?.isEnvironmentTornDown?.() === true
}
