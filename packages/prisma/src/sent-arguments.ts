import { asBytes, type Dialect, isDate } from '@ts-sqlmock/core'
import type { SqlQuery } from './prisma-types.ts'

type ArgType = SqlQuery['argTypes'][number]

/** The values that the dialect's real adapter hands to its driver. */
export function sentArguments({ args, argTypes }: SqlQuery, dialect: Dialect): unknown[] {
  return args.map((arg, index) => {
    const type = argTypes[index] ?? { scalarType: 'unknown', arity: 'scalar' }
    return Array.isArray(arg) && dialect === 'postgres'
      ? arg.map((item) => sentValue(item, type, dialect))
      : sentValue(arg, type, dialect)
  })
}

function sentValue(value: unknown, type: ArgType, dialect: Dialect): unknown {
  if (isDate(value)) return sentTime(value, type, dialect)
  if (typeof value === 'boolean' && dialect === 'sqlite') return Number(value)
  if (typeof value !== 'string') return asBytes(value) ?? value
  const { scalarType } = type
  if (scalarType === 'datetime') return sentTime(new Date(value), type, dialect)
  if (scalarType === 'bytes') return Buffer.from(value, 'base64')
  if (scalarType === 'bigint' && dialect !== 'postgres') return BigInt(value)
  return dialect === 'sqlite' && /^(?:int|float|decimal)$/.test(scalarType) ? Number(value) : value
}

function sentTime(time: Date, { dbType }: ArgType, dialect: Dialect): string | null {
  const iso: string | null = time.toJSON()
  if (iso === null || dialect === 'sqlite') return iso?.replace('Z', '+00:00') ?? null
  const [day, clock] = iso.replace(/(?:\.000)?Z$/, '').split('T') as [string, string]
  if (/^TIME(?:TZ|2)?$/.test(dbType ?? '')) return clock
  return /^(?:NEW)?DATE$/.test(dbType ?? '') ? day : `${day} ${clock}`
}
