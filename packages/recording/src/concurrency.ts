import type { RecordedCall } from './recording.ts'

/** For each recorded call, whether any other overlapped it. */
export function findConcurrent(calls: readonly RecordedCall[]): boolean[] {
  const isConcurrent: boolean[] = new Array(calls.length)
  let earliestSent = calls.length
  for (let index = calls.length - 1; index >= 0; index--) {
    const { overlaps } = calls[index] as RecordedCall
    isConcurrent[index] = overlaps > 0 || earliestSent <= index
    earliestSent = Math.min(earliestSent, index - overlaps)
  }
  // Tasks are concurrent too while one holds a transaction open and the other makes a call.
  const open = new Set<number | undefined>()
  calls.forEach(({ kind, transaction, error }, index) => {
    if (open.size > (open.has(transaction) ? 1 : 0)) isConcurrent[index] = true
    if (kind === 'begin' && !error) open.add(transaction)
    else if (kind === 'commit' || kind === 'rollback') open.delete(transaction)
  })
  return isConcurrent
}
