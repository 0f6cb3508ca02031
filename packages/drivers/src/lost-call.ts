import { SqlMockError, type Target } from '@ts-sqlmock/core'

/** For a call that the real pool would never serve, because it was ended first. Verification fails too. */
export function lostCall(target: Target, sql: string, end: string): SqlMockError {
  const error = new SqlMockError(
    `a call would be lost: ${end} came before it had a connection\n\n  ${sql}\n\n  Await it first.`,
  )
  return target.find()?.run.remember(error) ?? error
}
