import { type DatabaseFailure, type Dialect, isObject, type SentCall } from '@ts-sqlmock/core'
import { DRIVER_ERRORS, errorOfClass } from '@ts-sqlmock/drivers'
import { CAUSES, type Cause, type DriverError } from './causes.ts'

const ADAPTER_ERROR = 'DriverAdapterError'

/** A failure as the dialect's real adapter reports it, for Prisma to turn into one of its codes. */
export function prismaError(dialect: Dialect, failure: DatabaseFailure, call: SentCall): unknown {
  const error = DRIVER_ERRORS[dialect](failure, call) as DriverError
  const cause = failure.kind === 'recorded' ? undefined : CAUSES[dialect](error, failure.kind)
  return cause ? adapterError(cause) : error
}

export function adapterError(cause: Cause): Error {
  const error = errorOfClass(ADAPTER_ERROR, typeof cause.message === 'string' ? cause.message : cause.kind)
  return Object.assign(error, { name: ADAPTER_ERROR, cause })
}

export function isAdapterError(error: unknown): boolean {
  return isObject(error) && error.name === ADAPTER_ERROR
}

/**
 * Prisma replaces an error that has a `code`, and trips over a frozen one. It hands any other on after
 * setting `clientVersion`, so a carrier's setter can throw the test's own object in its place.
 */
export function throughPrisma(error: unknown): unknown {
  if (!isObject(error) || isAdapterError(error) || (!error.code && Object.isExtensible(error))) return error
  const carrier = new Error(String(error.message), { cause: error })
  return Object.defineProperty(carrier, 'clientVersion', {
    get: () => undefined,
    set() {
      throw error
    },
  })
}
