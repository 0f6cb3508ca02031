import type { ColumnType, TypeFamily } from '../answers/column-type.ts'
import { json } from '../values/json.ts'
import type { CSVOptions } from './csv-options.ts'
import { type Refuse, readDate, type SettleOrder } from './dates.ts'

/** The options, and what the rest of the column tells. */
export interface Reading extends CSVOptions {
  settleOrder: SettleOrder
}

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** The value that a text spells in a column of this type. */
export function typedValue(text: string, type: ColumnType, options: Reading, refuse: Refuse): unknown {
  if (!type.isList) return scalar(text, type.family, options, refuse)
  const items = parseJson(text, refuse)
  if (!Array.isArray(items)) return refuse('is not a list. Write it as a JSON array')
  return items.map((item) => {
    const spelled = typeof item === 'string' && type.family !== 'json' ? item : JSON.stringify(item)
    return item === null ? null : scalar(spelled, type.family, options, refuse)
  })
}

function scalar(text: string, family: TypeFamily, options: Reading, refuse: Refuse): unknown {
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
      return readDate(text, options.dateOrder, options.settleOrder, refuse)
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
