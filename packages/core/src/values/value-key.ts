import { asBytes, ISO_TIME, isDate, isDecimal, isObject } from './kinds.ts'

const GENERATED = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=.*\d)[\w-]{16,})$/i
/** Sequelize puts a space before the zone, and PostgreSQL leaves out its minutes. */
const ZONED = / ?(?:Z|([+-]\d\d):?(\d\d)?)$/

/** The time that a Date or an ISO text stands for. Text with no zone is read as UTC. */
export function timeOf(value: unknown): number | undefined {
  const isTimeText = typeof value === 'string' && value.length < 40 && ISO_TIME.test(value)
  const time = isDate(value)
    ? value.getTime()
    : isTimeText
      ? Date.parse(value.replace(ZONED, '').replace(' ', 'T') + zoneOf(value))
      : Number.NaN
  return Number.isNaN(time) ? undefined : time
}

function zoneOf(text: string): string {
  const [, hours, minutes = '00'] = ZONED.exec(text) ?? []
  return hours ? `${hours}:${minutes}` : 'Z'
}

/** One key for all forms of a value: `7`, `7n` and `'7'`; a Date, its text and its number. None for null. */
export function keyOfValue(value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined
  const time = timeOf(value)
  if (time !== undefined) return String(time)
  if (!isObject(value) || isDecimal(value)) return String(value)
  const bytes = asBytes(value)
  return bytes
    ? `\0${bytes.toString('hex')}`
    : JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item))
}

/** `value` in the type that `model` has, as the database would give back what it was sent. */
export function inFormOf(model: unknown, value: unknown): unknown {
  const time = timeOf(value) ?? (timeOf(model) !== undefined && typeof value === 'number' ? value : undefined)
  if (time !== undefined) {
    if (isDate(model)) return new Date(time)
    if (typeof model !== 'string') return typeof model === 'bigint' ? BigInt(time) : time
    const iso = new Date(time).toISOString()
    if (timeOf(model) === undefined) return typeof value === 'string' ? value : iso
    const zone = ZONED.exec(model)?.[0].replace('-', '+').replace(/\d/g, '0') ?? ''
    return `${iso.slice(0, 10)}${model[10]}${iso.slice(11, model.includes('.') ? 23 : 19)}${zone}`
  }
  const isWhole = !isObject(value) && /^-?\d+$/.test(String(value))
  if (typeof model === 'bigint' && isWhole) return BigInt(value as string)
  if (typeof model === 'number' && isWhole) return Number(value)
  return typeof model === 'string' && (typeof value === 'number' || typeof value === 'bigint')
    ? String(value)
    : value
}

/** Whether it looks like a time, a UUID or a random token. */
export function looksGenerated(value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return value >= 1e9
  return timeOf(value) !== undefined || (typeof value === 'string' && GENERATED.test(value))
}

/** Whether it is within a minute of now, and so will be another in the next run. A number may count seconds. */
export function isCurrentTime(value: unknown): boolean {
  // A clock that is faked to 1970 must not make every id a time.
  if (typeof value === 'number' && value < 1e8) return false
  const times = typeof value === 'number' ? [value, value * 1000] : [timeOf(value) ?? Number.NaN]
  return times.some((time) => Math.abs(time - Date.now()) < 60_000)
}
