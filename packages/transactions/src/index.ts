export type { Step, Transactional, TransactionOf } from './clients.ts'
export { isRetryable } from './is-retryable.ts'
export { type RetryOptions, retry } from './retry.ts'
export { retryTransaction, withTransaction } from './with-transaction.ts'
