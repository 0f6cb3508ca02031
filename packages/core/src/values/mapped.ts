import { asBytes, isDate, isObject } from './kinds.ts'
import { timeOf } from './value-key.ts'

const ARRAY_PART = /[{},]|"(?:[^"\\]|\\.)*"|[^{},"]+/gs

/**
 * What an ORM's column type may have made `sent` from, in the form that `model` has: a Date from its text or its
 * number, a list from PostgreSQL's text for it, a boolean from 0 or 1. Otherwise `sent` itself.
 */
export function unmapped(model: unknown, sent: unknown): unknown {
  const kind = isObject(model) && typeof model.sample === 'function' ? model.sample.name : undefined
  if (isDate(model)) return isSameTime(model, sent) ? model : sent
  if (kind === 'Date')
    return typeof sent === 'string' && timeOf(sent) !== undefined ? new Date(timeOf(sent) as number) : sent
  if (typeof model === 'boolean') return sent === 0 || sent === 1 ? sent === 1 : sent
  if (typeof sent !== 'string') return sent
  if (asBytes(model)) return /^\\x(?:[\da-f]{2})*$/i.test(sent) ? Buffer.from(sent.slice(2), 'hex') : sent
  const list = Array.isArray(model) || kind === 'Array' ? readPostgresArray(sent) : undefined
  return list ? typedLike(model, list) : sent
}

// A column may keep whole seconds, or the day alone.
function isSameTime(date: Date, sent: unknown): boolean {
  const ms = date.getTime()
  const seconds = Math.floor(ms / 1000)
  if (typeof sent === 'number') return sent === ms || sent === seconds
  if (typeof sent !== 'string') return false
  return timeOf(sent) === (sent.includes('.') ? ms : seconds * 1000) || sent === date.toJSON()?.slice(0, 10)
}

function typedLike(model: unknown, item: unknown): unknown {
  if (Array.isArray(item))
    return item.map((inner, at) => typedLike(Array.isArray(model) ? model[at] : undefined, inner))
  if (item === null || isObject(model)) return unmapped(model, item)
  return String(model) === item ? model : item
}

function readPostgresArray(text: string): unknown[] | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined
  const open: unknown[][] = [[]]
  for (const [part] of text.matchAll(ARRAY_PART)) {
    const list = open.at(-1)
    if (part === '{') open.push([])
    else if (part === '}') open.at(-2)?.push(open.pop())
    else if (part.startsWith('"')) list?.push(part.slice(1, -1).replace(/\\(.)/gs, '$1'))
    else if (part !== ',') list?.push(/^null$/i.test(part) ? null : part)
  }
  return open.length === 1 ? (open[0]?.[0] as unknown[]) : undefined
}

/** A time as MySQL writes it, in UTC. */
export function mysqlTime(date: Date): string {
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(?:\.000)?Z$/, '')
}
