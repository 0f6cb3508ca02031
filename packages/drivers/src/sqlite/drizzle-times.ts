import { isDate } from '@ts-sqlmock/core'
import { callers } from '../interception/refusal.ts'

/**
 * Only Drizzle's schema knows whether a column counts seconds or milliseconds. It reads the first by
 * `value * 1000` and the second by `new Date(value)`, so a Date whose number is its seconds suits both.
 */
export function withTimesForDrizzle(rows: unknown[][]): unknown[][] {
  const isForDrizzle =
    rows.some((row) => row.some(isDate)) &&
    callers().some((site) => site.getFileName()?.includes('drizzle-orm'))
  return isForDrizzle
    ? rows.map((row) => row.map((value) => (isDate(value) ? inSeconds(value) : value)))
    : rows
}

function inSeconds(date: Date): Date {
  return Object.defineProperty(new Date(date), 'valueOf', { value: () => date.getTime() / 1000 })
}
