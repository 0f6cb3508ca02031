import { isPlainObject } from '@ts-sqlmock/core'
import { crypto } from './built-ins.ts'

type Content = Record<string, unknown>

/** Of the data, and not of its layout or the order of its keys, so that a formatter may rewrite the file. */
export function checksumOf({ dialect, redact, startUp, calls, keyOrders, recordedAt }: Content): string {
  return digest(sortedJson([dialect, redact, startUp, calls, keyOrders, recordedAt]))
}

export function matchesChecksum(content: Content): boolean {
  const { format, dialect, redact, calls, checksum } = content
  if (checksum === null) return true
  if (format !== 1) return checksum === checksumOf(content)
  // Format 1 summed the keys in their order. Once a formatter has sorted them, nothing can bring that back.
  const keys = Object.keys(content)
  return (
    checksum === digest(JSON.stringify([dialect, redact, calls])) || String(keys) === String(keys.toSorted())
  )
}

export function sortedJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
}

function digest(text: string): string {
  return crypto().createHash('sha256').update(text).digest('hex').slice(0, 16)
}
