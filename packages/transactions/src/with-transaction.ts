import { assertClient, runInTransaction, type Step, type Transactional } from './clients.ts'
import { type RetryOptions, retry } from './retry.ts'

type Steps<Db, Result> = [...earlier: Step<Db>[], last: Step<Db, Result>]

/**
 * Runs the steps in order in one transaction, and resolves to the last one's value. The first to throw
 * rolls back and its error is rethrown; if the rollback fails too, an `AggregateError` holds both.
 * @example await withTransaction(db, (trx) => debit(trx, from), (trx) => credit(trx, to))
 */
export async function withTransaction<Db extends Transactional, Result>(
  db: Db,
  ...steps: Steps<Db, Result>
): Promise<Result> {
  assertArguments(db, steps)
  let failure: { error: unknown; thrown: unknown } | undefined
  let result: unknown
  try {
    await runInTransaction(db, async (transaction) => {
      try {
        for (const step of steps) result = await (step as (transaction: unknown) => unknown)(transaction)
      } catch (error) {
        // Knex takes a rejection with no reason for a rollback that was asked for, and resolves.
        failure = { error, thrown: error ?? new Error('A step threw no error object') }
        throw failure.thrown
      }
    })
  } catch (error) {
    if (!failure) throw error
    if (Object.is(error, failure.thrown)) throw failure.error
    throw new AggregateError(
      [failure.error, error],
      'A step of the transaction failed, and so did the rollback.',
    )
  }
  return result as Result
}

/**
 * `withTransaction` under `retry`, with a fresh transaction for each attempt.
 * @example await retryTransaction(db, { attempts: 3, delayMs: 20, retryIf: isRetryable }, transfer)
 */
export async function retryTransaction<Db extends Transactional, Result>(
  db: Db,
  options: RetryOptions,
  ...steps: Steps<Db, Result>
): Promise<Result> {
  assertArguments(db, steps)
  return retry(() => withTransaction<Db, Result>(db, ...steps), options)
}

function assertArguments(db: unknown, steps: readonly unknown[]): void {
  assertClient(db)
  const bad = steps.findIndex((step) => typeof step !== 'function')
  if (bad >= 0) throw new TypeError(`Step ${bad + 1} is not a function. Write (trx) => … for each step.`)
}
