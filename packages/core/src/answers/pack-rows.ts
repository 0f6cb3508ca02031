import type { PackedRow } from '../sql/json-shape.ts'
import { isJsonValue, json, jsonText } from '../values/json.ts'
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
    const expressions = names.filter((name) => name === undefined).length
    const isLacking = expressions > 0 || names.some((name) => !Object.hasOwn(row, name as string))
    if (unknown.length > expressions && isLacking) {
      const keys = names.map((name) => name ?? '(an expression)')
      complain(
        `a related row has ${showValue(unknown)}, but the statement builds it from ${showValue(keys)}. ` +
          'Use those names, or give the values in that order, as an array',
      )
    }
    return shape.members.map(({ name, nested }) => {
      // Expressions have no names here, and take the other keys in order.
      const key = name ?? unknown.shift()
      const member = key !== undefined && Object.hasOwn(row, key) ? row[key] : undefined
      if (nested) return packRows(member, nested, complain) ?? null
      if (isDate(member) && shape.dialect === 'sqlite')
        complain(
          `a related row has a Date for ${showValue(key)}, and SQLite has none. Give the number or text that the column holds`,
        )
      if (isDate(member) && shape.dialect === 'mysql') return mysqlTime(member)
      const isJson = isPlainObject(member) || Array.isArray(member)
      return isJson && name !== undefined && shape.dialect === 'sqlite' ? jsonText(member) : (member ?? null)
    })
  }
  if (!shape.isList) return pack(value)
  if (isPlainObject(value)) complain('a list of related rows is given as one object. Put it in an array')
  return Array.isArray(value) ? value.map(pack) : value === undefined ? [] : value
}
