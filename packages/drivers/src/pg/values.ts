import { type Encoding, isDate, isObject, type Request } from '@ts-sqlmock/core'

interface Convertible {
  toPostgres(encode: (value: unknown) => unknown): unknown
}

/** An argument as pg sends it. It throws as pg does, for a bigint in JSON or a value that holds itself. */
export function encodeValue(given: unknown): string | Buffer | null {
  const value = resolve(given)
  if (value === null) return null
  if (typeof value !== 'object') return String(value)
  if (isDate(value)) return timestampText(value)
  return bytesOf(value) ?? (Array.isArray(value) ? arrayText(value, encodeValue) : JSON.stringify(value))
}

/** The encodings, with what `undefined` and `toPostgres` turn into. It throws for a value that pg cannot encode. */
export function encodingsOf(args: readonly unknown[], given: Request['encodings']): Request['encodings'] {
  let encodings: (Encoding | undefined)[] | undefined
  for (let index = 0; index < args.length; index++) {
    const value = args[index]
    if (value !== undefined && (!isObject(value) || isDate(value) || given?.[index])) continue
    const sentAs = resolve(value)
    if (!ArrayBuffer.isView(sentAs)) encodeValue(sentAs)
    if (sentAs === value) continue
    encodings ??= [...(given ?? [])]
    encodings[index] = { sentAs }
  }
  return encodings ?? given
}

/** An array in PostgreSQL's notation. */
export function arrayText(
  items: readonly unknown[],
  encode: (item: unknown) => string | Buffer | null,
): string {
  const texts = Array.from(items, (item) => {
    if (Array.isArray(item)) return arrayText(item, encode)
    const encoded = encode(item)
    if (encoded === null) return 'NULL'
    if (typeof encoded !== 'string') return `\\\\x${encoded.toString('hex')}`
    return `"${encoded.replace(/["\\]/g, '\\$&')}"`
  })
  return `{${texts.join(',')}}`
}

/** The very same value if nothing in it is `undefined` or has a `toPostgres`. */
function resolve(value: unknown, outer: readonly unknown[] = []): unknown {
  if (!isObject(value)) return value ?? null
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => resolve(item))
    return items.every((item, index) => Object.is(item, value[index])) ? value : items
  }
  if (typeof value.toPostgres !== 'function' || isDate(value) || ArrayBuffer.isView(value)) return value
  if (outer.includes(value))
    throw new Error(`circular reference detected while preparing "${value}" for query`)
  return resolve((value as unknown as Convertible).toPostgres(encodeValue), [...outer, value])
}

export function bytesOf(value: unknown): Buffer | undefined {
  return ArrayBuffer.isView(value) ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : undefined
}

/** The local time, with its offset. */
export function timestampText(date: Date): string {
  const pad = (number: number, width = 2): string => String(number).padStart(width, '0')
  const year = date.getFullYear()
  const minutesAhead = -date.getTimezoneOffset()
  const day = `${pad(year < 1 ? 1 - year : year, 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`
  const time = [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part)).join(':')
  const offset = [Math.floor(Math.abs(minutesAhead) / 60), Math.abs(minutesAhead) % 60].map((part) =>
    pad(part),
  )
  const zone = `${minutesAhead < 0 ? '-' : '+'}${offset.join(':')}`
  return `${day}T${time}.${pad(date.getMilliseconds(), 3)}${zone}${year < 1 ? ' BC' : ''}`
}
