import type { ColumnType, TypeFamily } from '../answers/column-type.ts'
import { json } from '../values/json.ts'
import type { CSVOptions } from './csv-options.ts'

/** Throws, given what is wrong with the value. */
type Refuse = (problem: string) => never

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const DATE = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?:(?:T|,? +)(.+))?$/
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)? ?([ap]m)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i
const WRITE_ISO =
  'is not a date. Write it as 2024-02-01 or 2024-02-01T13:45:00Z, or read it with the option parse'

/** The value that a text spells in a column of this type. */
export function typedValue(text: string, type: ColumnType, options: CSVOptions, refuse: Refuse): unknown {
  if (!type.isList) return scalar(text, type.family, options, refuse)
  const items = parseJson(text, refuse)
  if (!Array.isArray(items)) return refuse('is not a list. Write it as a JSON array')
  return items.map((item) => {
    const spelled = typeof item === 'string' && type.family !== 'json' ? item : JSON.stringify(item)
    return item === null ? null : scalar(spelled, type.family, options, refuse)
  })
}

function scalar(text: string, family: TypeFamily, options: CSVOptions, refuse: Refuse): unknown {
  switch (family) {
    case 'int':
    case 'bigint': {
      const digits = plainNumber(text, options, refuse).replace(/\.0*$/, '')
      if (!/^[+-]?\d+$/.test(digits)) return refuse('is not a whole number')
      if (family === 'bigint') return BigInt(digits)
      return Number.isSafeInteger(Number(digits))
        ? Number(digits)
        : refuse("is too large. Use the type 'bigint'")
    }
    case 'float':
      return Number(/^(?:NaN|-?Infinity)$/.test(text) ? text : plainNumber(text, options, refuse))
    case 'decimal':
      return plainNumber(text, options, refuse)
    case 'boolean':
      if (/^(?:true|t|yes|y|1)$/i.test(text)) return true
      return /^(?:false|f|no|n|0)$/i.test(text) ? false : refuse('is neither true nor false')
    case 'date':
    case 'datetime':
      return readDate(text, options, refuse)
    case 'json':
      return json(parseJson(text, refuse))
    case 'bytes': {
      const hex = /^[\\0]x((?:[\da-f]{2})*)$/i.exec(text)?.[1]
      return hex === undefined ? Buffer.from(text) : Buffer.from(hex, 'hex')
    }
    default:
      return text
  }
}

function parseJson(text: string, refuse: Refuse): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return refuse('is not JSON')
  }
}

function plainNumber(text: string, { decimal }: CSVOptions, refuse: Refuse): string {
  const [whole = '', ...fraction] = text.split(decimal ?? '.')
  const isGrouped = decimal !== undefined && /^[+-]?[1-9]\d{0,2}(?:[.,'\s]\d{3})+$/.test(whole)
  const plain = [isGrouped ? whole.replace(/[.,'\s]/g, '') : whole, ...fraction].join('.')
  if (PLAIN_NUMBER.test(plain) && (isGrouped || !whole.includes('.'))) return plain
  if (decimal || !/^[+-]?\d[\d.,'\s]*$/.test(text)) {
    return refuse(`is not a number${decimal ? ` with the decimal mark '${decimal}'` : ''}`)
  }
  return refuse(
    "may have a decimal comma, or thousands in groups. Name its decimal mark: { decimal: ',' } or { decimal: '.' }",
  )
}

// A time with no zone is UTC, so that a test means the same on every machine.
function readDate(text: string, { dateOrder }: CSVOptions, refuse: Refuse): Date {
  const [, first = '', , second = '', third = '', clock = '0:00'] = DATE.exec(text) ?? []
  const time = TIME.exec(clock)
  if (!time || (first.length === 4) === (third.length === 4)) return refuse(WRITE_ISO)
  const [a, b, c] = [Number(first), Number(second), Number(third)]
  const order = dateOrder ?? (a > 12 || a === b ? 'dmy' : b > 12 ? 'mdy' : undefined)
  if (first.length !== 4 && !order)
    return refuse(
      "could have the day or the month first. Say which: { dateOrder: 'dmy' } or { dateOrder: 'mdy' }",
    )
  const [year, month, day] = first.length === 4 ? [a, b, c] : order === 'dmy' ? [c, b, a] : [c, a, b]
  const [, hours, minutes, seconds = '00', fraction = '', half, zoneHours = '+00', zoneMinutes = '00'] = time
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0')
  const dayText = `${pad(year, 4)}-${pad(month)}-${pad(day)}`
  const date = new Date(`${dayText}T${pad(hour)}:${minutes}:${seconds}${fraction}${zoneHours}:${zoneMinutes}`)
  // JavaScript would turn 30 February into a day in March.
  const exists = !Number.isNaN(date.getTime()) && new Date(dayText).toJSON()?.startsWith(dayText)
  return exists ? date : refuse('is a date that does not exist')
}
