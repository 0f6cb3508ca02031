import { types } from 'node:util'

// None of these uses `instanceof`: under Jest, values come from more than one realm.

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && types.isDate(value)
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

/** A view of the bytes of a Buffer, a typed array or an ArrayBuffer. */
export function asBytes(value: unknown): Buffer | undefined {
  if (!isObject(value)) return undefined
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  return types.isAnyArrayBuffer(value) ? Buffer.from(value) : undefined
}

/** Prisma's Decimal, and those of decimal.js, big.js and bignumber.js. */
export function isDecimal(value: unknown): value is { toFixed(): string } {
  return isObject(value) && typeof value.toFixed === 'function' && 'e' in value && 's' in value
}

/** Which null a marker stands for, as Prisma's `DbNull` and `JsonNull` do. Its `AnyNull` binds JSON's. */
export function nullKindOf(value: unknown): 'database' | 'json' | undefined {
  if (!isObject(value) || typeof value._getNamespace !== 'function' || value._getNamespace() !== 'NullTypes')
    return undefined
  return String(value).endsWith('DbNull') ? 'database' : 'json'
}

export function classNameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' && name !== '' ? name : 'Object'
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** One spelling for each decimal number, so that `1.50` and `15e-1` compare equal. */
export function canonicalDecimal(text: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL_TEXT.exec(text) ?? []
  if (whole === undefined) return undefined
  const digits = (whole + fraction).replace(/^0+/, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  if (end === 0) return '0'
  return `${sign === '-' ? '-' : ''}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`
}

export const ISO_TIME: RegExp = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/
