/** The kinds of call that a mock sees. */
export type CallKind =
  | 'query'
  | 'exec'
  | 'begin'
  | 'commit'
  | 'rollback'
  | 'savepoint'
  | 'release'
  | 'rollbackTo'
  | 'prepare'
  | 'ping'
  | 'connect'
  | 'close'

/** One call, as `mock.history` lists it and `willRespond` gets it. */
export interface Call {
  readonly kind: CallKind
  readonly sql: string
  readonly args: readonly unknown[]
  /** Whether its connection was in a transaction when the call arrived. */
  readonly inTransaction: boolean
  /** What the caller got, if the call failed or was refused. */
  readonly error?: unknown
}
