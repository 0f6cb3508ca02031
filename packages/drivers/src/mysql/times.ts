import { isDate, mysqlTime, type Reply, type ResultSet } from '@ts-sqlmock/core'
import type { DriverOptions } from '../profile.ts'

type TypeCast = (field: object, next: () => unknown) => unknown

/** Gives each Date of the test's rows as the server's text, where `dateStrings` or a `typeCast` asks for that. */
export function withTimesAsAsked(reply: Reply, { dateStrings, typeCast }: DriverOptions): Reply {
  if ((!dateStrings && typeof typeCast !== 'function') || reply.details?.mysql) return reply
  const cast = (date: Date, { name, type: declared }: ResultSet['columns'][number]): unknown => {
    const type = /^(?:date|timestamp)\b/i.exec(declared ?? '')?.[0].toUpperCase() ?? 'DATETIME'
    const text = type === 'DATE' ? mysqlTime(date).slice(0, 10) : mysqlTime(date)
    const usual = (Array.isArray(dateStrings) ? dateStrings.includes(type) : dateStrings) ? text : date
    if (typeof typeCast !== 'function') return usual
    const field = { type, name, length: text.length, string: () => text, buffer: () => Buffer.from(text) }
    // A Date that it parses could only differ from the test's own by a time zone.
    const value = (typeCast as TypeCast)(field, () => usual)
    return isDate(value) ? date : value
  }
  const resultSets = reply.resultSets.map((set) => ({
    ...set,
    rows: set.rows.map((row) =>
      set.columns.map((column, at) => (isDate(row[at]) ? cast(row[at], column) : row[at])),
    ),
  }))
  const parts = reply.parts?.map((part) => withTimesAsAsked(part, { dateStrings, typeCast }))
  return { ...reply, resultSets, ...(parts && { parts }) }
}
