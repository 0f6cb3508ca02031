import { looksGenerated, type ReceivedCall, toLiteral, valuesEqual } from '@ts-sqlmock/core'
import type { ColumnTest } from './columns.ts'

export const RECORD_AGAIN = 'If the change is meant, record again: run the test with SQLMOCK_MODE=record.'

export const KEEP_THE_ORDER: string =
  '  It is recorded, but at another point. Only calls that overlapped while recording may change places.\n' +
  `  ${RECORD_AGAIN}`

const ID_OR_TIME = /(?:^|_)(?:id|uuid|at|time|date)$|[a-z](?:Id|At)$/

/** What to do about a call that is not the recorded one. `recordedArgs` are given if only its arguments differ. */
export function adviseOnReplay(
  { statement, args }: ReceivedCall,
  recordedArgs: readonly unknown[] | undefined,
  isVolatile: ColumnTest,
): string {
  if (!statement || recordedArgs?.length !== args.length) return `  ${RECORD_AGAIN}`
  const columns = statement.namesOfArgs
  const differing = args.flatMap((value, index) =>
    valuesEqual(recordedArgs[index], value) ? [] : [{ value, name: columns[index]?.[0] }],
  )
  const varies = ({ value, name }: (typeof differing)[number]): boolean =>
    looksGenerated(value) || ID_OR_TIME.test(name ?? '')
  const names = [...new Set(differing.flatMap(({ name }) => name ?? []))].filter((name) => !isVolatile(name))
  if (names.length === 0 || !differing.every(varies)) return `  ${RECORD_AGAIN}`
  return (
    `  If this changes from run to run, give createMock() volatile: ${toLiteral(names)}.\n` +
    `  A volatile value must still be used consistently. ${RECORD_AGAIN}`
  )
}
