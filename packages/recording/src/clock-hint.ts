import { isObject, parseJsonContainer, type ReceivedCall, showValue, timeOf } from '@ts-sqlmock/core'

const MINUTE = 60_000
const YEAR = 365 * 24 * 60 * MINUTE
const NAMES_A_TIME = /[eE]xp|[tT]ime|[dD]ate|[uU]ntil|[dD]eadline|_at$|[a-z]At$/

interface Reading {
  column: string
  time: number
}

/** Says so if a time that the code has read lay ahead when it was recorded, and has passed since. */
export function explainExpiry(
  calls: readonly ReceivedCall[],
  recordedAt: Date | undefined,
): string | undefined {
  if (!recordedAt) return undefined
  // What the database stamped on a row while recording is a moment ahead too.
  const hasPassed = ({ column, time }: Reading): boolean =>
    time > recordedAt.getTime() + (/exp|until|deadline/i.test(column) ? 0 : MINUTE) && time < Date.now()
  const passed = timesRead(calls).find(hasPassed)
  return (
    passed &&
    `The clock may be the cause: ${showValue(passed.column)} is ${new Date(passed.time).toISOString()}, which lay ahead ` +
      `when the recording was made, and has passed. ${setTheClock(recordedAt)}`
  )
}

/** What to say of the clock when the code has left the recorded path. */
export function adviseOnClock(
  calls: readonly ReceivedCall[],
  recordedAt: Date | undefined,
): string | undefined {
  const then = recordedAt?.getTime()
  const isOld = ({ time }: Reading): boolean =>
    Math.abs(Date.now() - (then ?? time)) > MINUTE && Math.abs(time - (then ?? Date.now())) < YEAR
  const old = timesRead(calls).find(isOld)
  return (
    explainExpiry(calls, recordedAt) ??
    (old &&
      `The clock may be the cause, if the code compares it with a recorded time such as ${showValue(old.column)}. ${setTheClock(recordedAt)}`)
  )
}

export function setTheClock(recordedAt: Date | undefined): string {
  return recordedAt
    ? `Set the test's clock to mock.recordedAt (${recordedAt.toISOString()}), as with vi.setSystemTime().`
    : "Delete the file and record again, and then set the test's clock to mock.recordedAt."
}

function timesRead(calls: readonly ReceivedCall[]): Reading[] {
  const sets = calls.flatMap(({ outcome }) => outcome.answer?.resultSets ?? [])
  return sets.flatMap(({ columns, rows }) =>
    rows.flatMap((row) => columns.flatMap(({ name }, index) => timesIn(row[index], name))),
  )
}

function timesIn(value: unknown, column: string): Reading[] {
  const number = NAMES_A_TIME.test(column) && !isObject(value) ? Number(value) : Number.NaN
  const time = timeOf(value) ?? (number > 1e12 ? number : number * 1000)
  if (timeOf(value) !== undefined || (time > 1e12 && time < 1e13)) return [{ column, time }]
  const container = parseJsonContainer(value) ?? value
  if (!isObject(container) || ArrayBuffer.isView(container)) return []
  return Object.entries(container).flatMap(([key, item]) =>
    timesIn(item, Array.isArray(container) ? column : key),
  )
}
