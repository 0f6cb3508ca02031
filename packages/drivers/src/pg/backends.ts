import type { Answer } from '@ts-sqlmock/core'

/** What `pg_cancel_backend` can reach. */
export interface Backend {
  /** Fails its held answer. False if it holds none. */
  cancel(): boolean
  /** The process that is running its statement on a real database. */
  readonly realId: number | undefined
}

const CANCEL = /^SELECT pg_cancel_backend\((?:\$1|(\d+))\);?$/i
const CANCELLED: Answer = {
  resultSets: [{ columns: [{ name: 'pg_cancel_backend' }], rows: [[true]] }],
  rowsAffected: 1,
}
/** No process has a higher id on Linux, so ours can harm nobody on a real server. */
let lastId = 2 ** 22

/** By process id, the backends that have a statement under way. */
export const busyBackends: Map<number, Backend> = new Map()

export function newProcessId(): number {
  return ++lastId
}

/** If this is how Knex and others cancel a busy backend, does so. `realId` is for a real server to cancel. */
export function cancelBackend(
  sql: string,
  args: readonly unknown[],
): { answer: Answer; realId: number | undefined } | undefined {
  const match = CANCEL.exec(sql)
  const backend = match && busyBackends.get(Number(match[1] ?? args[0]))
  if (!backend) return undefined
  backend.cancel()
  return { answer: CANCELLED, realId: backend.realId }
}
