import { json } from '@ts-sqlmock/core'
import { OPAQUE } from './noted-value.ts'

/** What a recording has in place of a redacted value, which its column need not be able to hold. */
const STAND_IN = /\[redacted \d+\]|^900\d{6}$/

/** The reverse of `toNoted`. */
export function reviveValue(noted: unknown, isRecorded: boolean): unknown {
  if (!Array.isArray(noted)) return isRecorded && STAND_IN.test(String(noted)) ? OPAQUE : noted
  const [tag, data] = noted
  const revive = (item: unknown): unknown => reviveValue(item, isRecorded)
  switch (tag) {
    case 'undefined':
      return undefined
    case 'number':
      return Number(data)
    case 'bigint':
      return revive(data) === OPAQUE ? OPAQUE : BigInt(data)
    case 'date':
      return new Date(Number(data))
    case 'buffer':
      return Buffer.from(data, 'base64')
    case 'json':
      return json(revive(data))
    case 'array':
      return data.map(revive)
    case 'object':
      return Object.fromEntries(data.map(([key, item]: [string, unknown]) => [key, revive(item)]))
    default:
      return OPAQUE
  }
}
