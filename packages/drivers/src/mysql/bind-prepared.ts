import {
  asBytes,
  classNameOf,
  failWith,
  isDate,
  isObject,
  isPlainObject,
  type Request,
  SqlMockError,
  type Statement,
  showValue,
} from '@ts-sqlmock/core'
import { surplus, wrongValueCount } from './bind-text.ts'
import { syntaxError } from './error.ts'
import { slotsOf } from './slots.ts'

const MOST_PARAMETERS = 65535
const TAKES_NO_PARAMETER = /^(?:name|syntax|rows|bare list|assignments)$/
const TAKES_ONLY_A_LITERAL = /^(?:is|as|separator|collate|names|date|timestamp)$/
const preparable = new WeakSet<Statement>()

/** What the server does with a prepared statement, in which each `?` is one value. */
export function bindPrepared(request: Request, statement: Statement, driver: 'mysql2' | 'mariadb'): Request {
  assertPreparable(statement)
  if (request.kind === 'prepare') return request
  const { args = [], encodings } = request
  const layout = slotsOf(statement)
  const { slots, count } = layout
  if (args.length < count) throw driver === 'mariadb' && args.length === 0 ? noneAtAll() : tooFew()
  if (driver === 'mysql2' && args.length > count)
    throw new RangeError(`Too many bind parameters: expected at most ${count}, received ${args.length}`)
  if (args.length > count && (layout.quotedMark || layout.dollar)) throw surplus(statement, layout, driver)
  if (driver === 'mysql2') for (const value of args) assertEncodable(value)
  for (const { place, index } of slots) {
    if (place !== 'list' || !Array.isArray(args[index]) || encodings?.[index] === 'json') continue
    throw new SqlMockError(
      `A prepared statement binds ${showValue(args[index])} as one value, so IN (?) would miss its rows in silence:\n` +
        `  ${statement.collapsed}\nWrite one ? for each item${driver === 'mysql2' ? ', or use query(), which expands an array' : ''}.`,
    )
  }
  return request
}

function assertPreparable(statement: Statement): void {
  if (preparable.has(statement)) return
  const { sql, tokens } = statement
  const { slots, rows, columnCount = rows[0]?.width } = slotsOf(statement)
  const misplaced =
    slots.find(({ place }) => TAKES_NO_PARAMETER.test(place))?.token ??
    tokens.find(
      ({ text, type }, at) =>
        type === 'placeholder' && text === '?' && TAKES_ONLY_A_LITERAL.test(tokens[at - 1]?.word ?? ''),
    )
  const start = misplaced?.start
  if (start !== undefined) throw syntaxError(sql.slice(0, start), sql.slice(start))
  if (slots.length > MOST_PARAMETERS) {
    const message = 'Prepared statement contains too many placeholders'
    throw failWith({ kind: 'other', code: 'ER_PS_MANY_PARAM', message })
  }
  const wrong = rows.findIndex(({ width }) => width !== columnCount)
  if (wrong >= 0) throw wrongValueCount(wrong + 1)
  preparable.add(statement)
}

function assertEncodable(value: unknown): void {
  if (!isObject(value) || isDate(value) || asBytes(value) || classNameOf(value) === 'ArrayBuffer') return
  // It goes as JSON, which throws for a bigint or a circle.
  if (Array.isArray(value) || isPlainObject(value) || typeof Reflect.get(value, 'toJSON') === 'function')
    JSON.stringify(value)
  else if (/^(?:Set|Map)$/.test(classNameOf(value)))
    throw new TypeError(
      'Bind parameters must be null, a number, boolean, bigint, string, Date, Buffer, ArrayBuffer, TypedArray, ' +
        `DataView, plain object, array, or an object with toJSON(); received ${classNameOf(value)}`,
    )
}

function tooFew(): Error {
  const message = 'Incorrect arguments to mysqld_stmt_execute'
  return failWith({ kind: 'other', code: 'ER_WRONG_ARGUMENTS', message })
}

// The mariadb package leaves it to the server to count, and with no value it sends no list.
function noneAtAll(): Error {
  const fields = { errno: 1835, sqlState: 'HY000' }
  return failWith({
    kind: 'other',
    code: 'ER_MALFORMED_PACKET',
    message: 'Malformed communication packet',
    fields,
  })
}
