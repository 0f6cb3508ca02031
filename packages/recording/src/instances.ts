import {
  asBytes,
  classNameOf,
  isDate,
  isDecimal,
  isObject,
  isPlainObject,
  optionalModule,
} from '@ts-sqlmock/core'

type Fields = Record<string, unknown>
type Parse = (text: string) => unknown

const INTERVAL = 'PostgresInterval'
const INTERVAL_OID = 1186
const INTERVAL_ARRAY_OID = 1187

/** Whether its fields and the name of its class are enough to make it again: it is pg's interval, or has no methods. */
export function isRevivable(value: unknown): boolean {
  if (!isObject(value) || isPlainObject(value)) return false
  const prototype: object = Object.getPrototypeOf(value)
  return (
    classNameOf(value) === INTERVAL ||
    (Reflect.ownKeys(prototype).length === 1 && isPlainObject(prototype) && Object.keys(value).length > 0)
  )
}

export function revive(className: string, fields: Fields): object {
  const lookAlike = (): object => Object.defineProperty(class {}, 'name', { value: className }).prototype
  return withPrototype((className === INTERVAL && intervalPrototype(fields)) || lookAlike(), fields)
}

export function withPrototype(prototype: object, fields: Fields): object {
  return Object.create(prototype, Object.getOwnPropertyDescriptors(fields))
}

/** An argument as data. An instance stands as what a driver would ask of it, since only that is compared. */
export function asData(value: unknown, within: readonly unknown[] = []): unknown {
  if (!isObject(value) || isDate(value) || isDecimal(value) || asBytes(value) || within.includes(value))
    return value
  const inner = (item: unknown): unknown => asData(item, [...within, value])
  if (Array.isArray(value)) {
    const items = value.map(inner)
    return items.every((item, index) => item === value[index]) ? value : items
  }
  // Drivers send a URL with JSON's quotes around it, which nobody means.
  const own =
    classNameOf(value) === 'URL' ? undefined : (value.toPostgres ?? value.toSqlString ?? value.toJSON)
  if (typeof own === 'function') return inner(own.call(value, inner))
  const entries = Object.entries(value).map(([key, item]) => [key, inner(item)] as const)
  const isKept = isPlainObject(value)
    ? entries.every(([key, item]) => item === value[key])
    : entries.length === 0
  return isKept ? value : Object.fromEntries(entries)
}

// Later versions of the class set every unit, and their methods rely on it.
function intervalPrototype(fields: Fields): object | undefined {
  const parser = (oid: number): Parse | undefined =>
    optionalModule<{ types?: { getTypeParser(oid: number): Parse } }>('pg')?.types?.getTypeParser(oid)
  const samples = [
    () => (optionalModule<Parse>('postgres-interval') as Parse)('00:00:00'),
    () => parser(INTERVAL_OID)?.('00:00:00'),
    () => Object(parser(INTERVAL_ARRAY_OID)?.('{00:00:00}'))[0],
  ].map((parse): unknown => {
    try {
      return parse()
    } catch {
      return undefined
    }
  })
  const fitting = samples.find(
    (sample) =>
      isObject(sample) &&
      classNameOf(sample) === INTERVAL &&
      Object.keys(sample).every((unit) => unit in fields),
  )
  return fitting ? Object.getPrototypeOf(fitting) : undefined
}
