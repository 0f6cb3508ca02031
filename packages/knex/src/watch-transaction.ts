import type { KnexConnection } from './knex-connection.ts'
import type { KnexPool } from './knex-pool.ts'
import type { KnexTransaction } from './knex-types.ts'

type Transaction = KnexTransaction<KnexConnection>

/** Tells what Knex leaves out: some dialects send no text for a transaction's modes, and none says why it rolls back. */
export function watchTransaction(transaction: Transaction, beginsUnseen: boolean): void {
  const { begin, rollback, rollbackTo } = transaction
  transaction.begin = (connection) => {
    const { isolationLevel, readOnly } = transaction
    if (isolationLevel || readOnly) connection.next = { isolationLevel, readOnly: readOnly || undefined }
    return beginsUnseen ? connection.sendControl('begin') : begin.call(transaction, connection)
  }
  const withCause =
    (unwind: typeof rollback): typeof rollback =>
    (connection, cause) => {
      connection.next = { cause }
      try {
        return unwind.call(transaction, connection, cause)
      } finally {
        connection.next = undefined
      }
    }
  transaction.rollback = withCause(rollback)
  transaction.rollbackTo = withCause(rollbackTo)
}

/** A transaction acquires in a later tick, when the code that asked for it has left the stack. */
export function noteBorrower(transaction: Transaction, pool: KnexPool): void {
  const { acquireConnection } = transaction
  const borrower = pool.borrower()
  transaction.acquireConnection = (config, use) => {
    if (!config?.connection) pool.nextBorrower = borrower
    return acquireConnection.call(transaction, config, use)
  }
}
