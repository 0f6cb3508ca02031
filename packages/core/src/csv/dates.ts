import type { CSVOptions } from './csv-options.ts'

/** Throws, given what is wrong with the value. */
export type Refuse = (problem: string) => never

export type DateOrder = NonNullable<CSVOptions['dateOrder']>

/** Gives the order of a date that could have either, or throws. */
export type SettleOrder = (refuse: Refuse) => DateOrder

interface Day {
  year: number
  month: number
  day: number
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ')
const WEEKDAY = /^([a-z]{3,9})\.?,? +/i
const CLOCK = /(?:T|,? +(?:at +)?|(?<=\d{4}):)(\d\d?:\d\d.*)$/
const NUMBERS = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})$/
const GAP = '(?:[-/]|[.,]{0,2} *)'
const [DAY, MONTH, YEAR] = ['(?<day>\\d\\d?)(?:st|nd|rd|th)?', '(?<month>[a-z]{3,9})', '(?<year>\\d{4})']
const WITH_NAME = [
  [DAY, GAP, MONTH, GAP, YEAR],
  [MONTH, GAP, DAY, '(?!\\d)', GAP, YEAR],
  [YEAR, GAP, MONTH, GAP, DAY],
].map((parts) => new RegExp(`^${parts.join('')}$`, 'i'))
const TIME =
  /^(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s?([ap]m)? ?(?:Z|(?:UTC|GMT)?(?:([+-]\d\d):?(\d\d)?(?: \([^()]+\))?)?)$/i
// Longer than any date, and short enough that no pattern above can be slow.
const LONGEST = 120
const WRITE_ISO =
  'is not a date. Write it as 2024-02-01, 1 Feb 2024 or 2024-02-01T13:45:00Z, or read it with the option parse'

/** The order that a date such as 13/02/2024 cannot but have. */
export function evidentOrder(text: string): DateOrder | undefined {
  const [, first, second] = /^(?:[a-z]{3,9}\.?,? +)?(\d\d?)[-/.](\d\d?)[-/.]\d{4}/i.exec(text) ?? []
  const [a, b] = [Number(first), Number(second)]
  return a > 12 === b > 12 ? undefined : a > 12 ? 'dmy' : 'mdy'
}

/** A time with no zone is UTC, so that a test means the same on every machine. */
export function readDate(
  text: string,
  given: DateOrder | undefined,
  settleOrder: SettleOrder,
  refuse: Refuse,
): Date {
  if (text.length > LONGEST) return refuse(WRITE_ISO)
  const [prefix = '', word = ''] = WEEKDAY.exec(text) ?? []
  const weekday = indexOfName(WEEKDAYS, word)
  const [date = '', clock = '0:00'] = text.slice(weekday < 0 ? 0 : prefix.length).split(CLOCK)
  const time = TIME.exec(clock)
  const found = time && (dayWithName(date) ?? dayInNumbers(date, given, () => settleOrder(refuse)))
  if (!time || !found) return refuse(WRITE_ISO)

  const [, hours, minutes, seconds = '00', fraction = '', half, zoneHours = '+00', zoneMinutes = '00'] = time
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0')
  const dayText = `${pad(found.year, 4)}-${pad(found.month)}-${pad(found.day)}`
  const read = new Date(`${dayText}T${pad(hour)}:${minutes}:${seconds}${fraction}${zoneHours}:${zoneMinutes}`)
  const midnight = new Date(dayText)
  // JavaScript would turn 30 February into a day in March.
  if (Number.isNaN(read.getTime()) || !midnight.toJSON()?.startsWith(dayText))
    return refuse('is a date that does not exist')
  return weekday < 0 || weekday === midnight.getUTCDay() ? read : refuse('names the wrong day of the week')
}

function dayWithName(date: string): Day | undefined {
  const { year, month = '', day } = WITH_NAME.map((form) => form.exec(date)).find(Boolean)?.groups ?? {}
  const index = indexOfName(MONTHS, month)
  return index < 0 ? undefined : { year: Number(year), month: index + 1, day: Number(day) }
}

function dayInNumbers(date: string, given: DateOrder | undefined, settle: () => DateOrder): Day | undefined {
  const [, first = '', , second = '', third = ''] = NUMBERS.exec(date) ?? []
  if ((first.length === 4) === (third.length === 4)) return undefined
  const [a, b, c] = [Number(first), Number(second), Number(third)]
  if (first.length === 4) return { year: a, month: b, day: c }
  const order = given ?? (a > 12 || a === b ? 'dmy' : b > 12 ? 'mdy' : settle())
  return order === 'dmy' ? { year: c, month: b, day: a } : { year: c, month: a, day: b }
}

function indexOfName(names: readonly string[], word: string): number {
  return word === '' ? -1 : names.findIndex((name) => name.startsWith(word.toLowerCase()))
}
