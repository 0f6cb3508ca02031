import { isPlainObject, readStatement, type Statement } from '@ts-sqlmock/core'
import type { QueryOptions } from './commands.ts'

/** A text and an argument for each of its placeholders. */
export interface Paired {
  sql: string
  args: unknown[]
  /** The text has `:name`s, and each has been given its argument. */
  isByName: boolean
}

/** With `'if any'`, values go by name only where the text has names. */
export type Naming = boolean | 'if any'

/** Reads `values` as mysql2 does: as a list, as one value, or by name. */
export function pairValues({ sql, values }: QueryOptions, naming: Naming): Paired {
  const asList = (): Paired => ({
    sql,
    args: values === undefined || values === null ? [] : Array.isArray(values) ? [...values] : [values],
    isByName: false,
  })
  if (!naming || Array.isArray(values) || values === undefined || values === null) return asList()
  const statement = readStatement(sql, 'mysql')
  const marks = marksOf(statement)
  if (naming === 'if any' && marks.every(({ key }) => typeof key === 'number'))
    return marks.length === 0 && isPlainObject(values) ? { sql, args: [], isByName: false } : asList()
  const valueAt = (key: string | number): unknown => Reflect.get(Object(values), key)
  const { placeholders } = statement
  if (marks.length === placeholders.length && placeholders.every(({ name }) => name)) {
    const args: unknown[] = []
    for (const { index, name } of placeholders) args[index] = valueAt(name as string)
    return { sql, args, isByName: true }
  }
  return {
    sql: marks.reduceRight(
      (text, { start, end, mark }) => text.slice(0, start) + mark + text.slice(end),
      sql,
    ),
    args: marks.map(({ key }) => valueAt(key)),
    isByName: false,
  }
}

/** Each `?`, `:name` and `::name`, with the key of its value and what it stands for. */
function marksOf({
  tokens,
}: Statement): { start: number; end: number; key: string | number; mark: string }[] {
  let position = 0
  return tokens.flatMap(({ type, text, start, end }, at) => {
    const previous = tokens[at - 1]
    if (type === 'name' && previous?.word === '::' && previous.end === start)
      return [{ start: previous.start, end, key: text, mark: '??' }]
    if (type !== 'placeholder' || text[0] === '$') return []
    return [
      { start, end, key: text[0] === ':' ? text.slice(1) : position++, mark: text === '??' ? text : '?' },
    ]
  })
}
