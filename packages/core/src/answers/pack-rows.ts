import type { PackedRow } from '../sql/json-shape.ts'
import { isJsonValue, json } from '../values/json.ts'
import { isDate, isPlainObject } from '../values/kinds.ts'
import { mysqlTime } from '../values/mapped.ts'
import { showValue } from '../values/show-value.ts'

/** Turns related rows that the test wrote as objects into the arrays that the statement builds. */
export function packRows(value: unknown, shape: PackedRow, complain: (problem: string) => never): unknown {
  if (isJsonValue(value)) return json(packRows(value.value, shape, complain))
  const pack = (row: unknown): unknown => {
    if (!isPlainObject(row)) return row
    const names = shape.members.map(({ name }) => name)
    const unknown = Object.keys(row).filter((key) => !names.includes(key))
    if (unknown.length > 0 && names.some((name) => name === undefined || !Object.hasOwn(row, name))) {
      const keys = names.map((name) => name ?? '(an expression)')
      complain(
        `a related row has ${showValue(unknown)}, but the statement builds it from ${showValue(keys)}. ` +
          'Use those names, or give the values in that order, as an array',
      )
    }
    return shape.members.map(({ name, nested }) => {
      const member = name !== undefined && Object.hasOwn(row, name) ? row[name] : undefined
      return nested
        ? packRows(member ?? (nested.isList ? [] : null), nested, complain)
        : shape.dialect === 'mysql' && isDate(member)
          ? mysqlTime(member)
          : (member ?? null)
    })
  }
  if (!shape.isList) return pack(value)
  if (isPlainObject(value)) complain('a list of related rows is given as one object. Put it in an array')
  return Array.isArray(value) ? value.map(pack) : value
}
