import { type Dialect, type Encoding, type Request, readStatement } from '@ts-sqlmock/core'
import type { SqlQuery } from './prisma-types.ts'

const ENCODINGS: Record<string, Encoding | undefined> = {
  decimal: 'decimal',
  datetime: 'datetime',
  json: 'json',
}
const WHOLE_NUMBER = /^-?\d+$/

/** Prisma's encoded arguments as the values that the code gave. */
export function decodeArguments(
  { sql, args, argTypes }: SqlQuery,
  dialect: Dialect,
): Pick<Request, 'args' | 'encodings'> {
  let encodings: (Encoding | undefined)[] | undefined
  const decoded = args.map((arg, index) => {
    const type = argTypes[index]?.scalarType ?? 'unknown'
    // JSON's null stays text, or it could not be told from the database's.
    if (arg === null || (type === 'json' && arg === 'null')) return arg
    if (ENCODINGS[type]) {
      encodings ??= []
      encodings[index] = ENCODINGS[type]
    }
    if (Array.isArray(arg) && argTypes[index]?.arity === 'list') return arg.map((item) => decode(item, type))
    if (type !== 'bigint') return decode(arg, type)
    return decode(arg, isPaging(sql, dialect, index) && Number.isSafeInteger(Number(arg)) ? 'int' : type)
  })
  return { args: decoded, encodings }
}

function isPaging(sql: string, dialect: Dialect, index: number): boolean {
  return (
    readStatement(sql, dialect).namesOfArgs[index]?.some((name) => /^(?:limit|offset)$/i.test(name)) === true
  )
}

function decode(value: unknown, type: string): unknown {
  if (typeof value !== 'string') return value
  switch (type) {
    case 'int':
    case 'float':
      return Number.isNaN(Number(value)) ? value : Number(value)
    case 'bigint':
      return WHOLE_NUMBER.test(value) ? BigInt(value) : value
    case 'datetime':
      return Number.isNaN(Date.parse(value)) ? value : new Date(value)
    case 'bytes':
      return Buffer.from(value, 'base64')
    case 'json':
      return parseJson(value)
    default:
      return value
  }
}

/** The value that a text spells as JSON, or else the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
