// The clients are told apart by their shape, so that no ORM is imported.

interface PrismaLike {
  $transaction: (...args: never[]) => unknown
}

interface KyselyLike<Transaction = unknown> {
  selectFrom: unknown
  transaction(): { execute<T>(callback: (transaction: Transaction) => Promise<T>): Promise<T> }
}

interface KnexLike<Transaction = unknown> {
  transactionProvider(): () => Promise<Transaction>
}

/** A Knex, Kysely or Prisma client. */
export type Transactional = PrismaLike | { selectFrom: unknown; transaction(): unknown } | KnexLike

/** The ORM's own type for a transaction of this client. */
export type TransactionOf<Db> = Db extends PrismaLike
  ? Omit<Db, '$connect' | '$disconnect' | '$on' | '$use' | '$extends'>
  : Db extends KyselyLike<infer Transaction>
    ? Transaction
    : Db extends KnexLike<infer Transaction>
      ? Transaction
      : never

/** One step of a transaction. */
export type Step<Db, Result = unknown> = (transaction: TransactionOf<Db>) => Result | PromiseLike<Result>

type Work = (transaction: unknown) => Promise<unknown>

type Client = Record<'$transaction' | 'transaction' | 'selectFrom', (...args: unknown[]) => Promise<unknown>>

export function assertClient(db: unknown): void {
  const has = (method: string): boolean => typeof Reflect.get(Object(db), method) === 'function'
  if (has('$transaction') || (has('transaction') && (has('selectFrom') || has('transactionProvider')))) return
  throw new TypeError('Expected a Knex, Kysely or Prisma client as the first argument.')
}

/** Runs `work` in the ORM's own kind of transaction. */
export function runInTransaction(db: unknown, work: Work): Promise<unknown> {
  const client = db as Client
  if (typeof client.$transaction === 'function') return client.$transaction(work)
  if (typeof client.selectFrom === 'function') return (db as KyselyLike).transaction().execute(work)
  // Knex calls back even when the begin has failed.
  return client.transaction((trx: { isCompleted(): boolean }) => (trx.isCompleted() ? undefined : work(trx)))
}
