import { type Statement, showValue } from '@ts-sqlmock/core'
import { didYouMean } from '../../did-you-mean.ts'
import { type ColumnType, type Problem, unknownIn } from '../engine.ts'
import { type Encoded, isOpaque } from './arguments.ts'
import type { ServerError } from './wire.ts'

/** Syntax and names (but not rights), bad literals, what is not supported, and unknown schemas. */
const OF_THE_TEXT = /^(?:42(?!501)|22|0A|3F)/
/** An `ON CONFLICT` target, a text that is too long, an overflow, and what the planner does not support. */
const OF_THE_PLAN = ['42P10', '22001', '22003', '0A000']
/** A collation of a language, which a server has only if its system does. */
export const MISSING_LOCALE: RegExp =
  /^collation "(?:pg_catalog\.)?([\w-]+-x-icu|[a-z]{2,3}_[A-Z]{2}[\w.@-]*)" for encoding/
const UNKNOWN = [
  ['column', /^column "?([^" ]+)"? (?:of relation .* )?does not exist/],
  ['table', /^relation "(.+)" does not exist/],
  ['other', /^(?:function|procedure|type|schema) "?([^"(]+).* does not exist/],
] as const

/** What was bound to a statement. */
export interface Bound {
  statement: Statement
  args: readonly unknown[]
  values: readonly Encoded[]
  types: readonly (ColumnType | undefined)[]
}

export function problemOfParse({ code = '', message, hint }: ServerError): Problem | undefined {
  if (!OF_THE_TEXT.test(code) || MISSING_LOCALE.test(message)) return undefined
  const unknown = unknownIn(message, UNKNOWN)
  return { message: hint && !unknown ? `${message}. ${hint}` : message, unknown }
}

/**
 * Binding also plans, and the planner may try out functions that read settings or rows. An error
 * counts only if it is sure to come from the statement and its arguments.
 */
export function problemOfBind({ code = '', message, where }: ServerError, bound: Bound): Problem | undefined {
  const number = /\$(\d+)/.exec(where?.split('\n').at(-1) ?? '')?.[1]
  const isBadValue = /^2[23]/.test(code)
  if (number && isBadValue && where?.includes('portal'))
    return aboutArgument(Number(number) - 1, message, bound)
  if (where) return undefined
  const index = isBadValue ? culpritOf(message, bound.values) : -1
  if (index >= 0) return aboutArgument(index, message, bound)
  return OF_THE_PLAN.includes(code) ? { message } : undefined
}

function culpritOf(message: string, values: readonly Encoded[]): number {
  const most = Number(/^value too long .*\((\d+)\)$/.exec(message)?.[1])
  const suspects = values.flatMap((value, index) =>
    typeof value === 'string' && (value.length > most || (value !== '' && message.includes(`"${value}"`)))
      ? [index]
      : [],
  )
  return suspects.length === 1 || Number.isNaN(most) ? (suspects[0] ?? -1) : -1
}

function aboutArgument(
  index: number,
  message: string,
  { statement, args, values, types }: Bound,
): Problem | undefined {
  const value = args[index]
  // A `NULL` that only stands in for an unknown value.
  if (values[index] === null && value !== null && value !== undefined) return undefined
  const shown = isOpaque(value) ? values[index] : value
  const type = types[index]
  const name = statement.namesOfArgs[index]?.[0]
  const advice =
    type?.family === 'json' && Array.isArray(value)
      ? '. The driver sends an array as a PostgreSQL array: pass it through JSON.stringify'
      : type?.labels
        ? didYouMean(String(value), type.labels, showValue)
        : ''
  const subject = name ? `${name} ($${index + 1})` : `$${index + 1}`
  return { message: `${subject} cannot be ${showValue(shown)}: ${message}${advice}`, cause: message }
}
