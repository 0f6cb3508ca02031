import { labelsOf } from '../answers/fit-rows.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Front } from '../server/request.ts'
import { nameInResult } from '../sql/alias.ts'
import type { PackedRow } from '../sql/json-shape.ts'
import { isAggregate, isStar, type OutputColumn, plainColumnOf } from '../sql/output-columns.ts'
import type { Binding, Statement } from '../sql/statement.ts'
import { outermost, words } from '../sql/token.ts'
import { parseJsonContainer } from '../values/json.ts'
import { objectLiteral, propertyKey, toLiteral } from '../values/literal.ts'
import { isCurrentTime } from '../values/value-key.ts'

const MAY_LEAVE_NONE = words('conflict ignore select group having')
const ROW_WRITES = words('insert replace update delete')
const KEY = /^id$|_id$|[a-z]Id$|@/
const COMPARES = /^(?:[<>]?=|[<>]|in|like|ilike|between|,)$/
const MOST_COLUMNS = 80
const WIDTH = 100

/** The methods that give an expectation a first answer to this call, for its author to fill in. */
export function answerSkeleton(call: ReceivedCall): string {
  const { statement } = call
  if (!statement || !call.isStatement) return ''
  const { returnsRows, verb } = statement.type
  if (returnsRows === 'yes') return `.willReturnRows([${rowSkeleton(call) ?? ''}])`
  if (!ROW_WRITES.has(verb)) return ''
  const hasId = verb === 'insert' && (statement.dialect === 'mysql' || statement.dialect === 'sqlite')
  return `.willReturnResult({ rowsAffected: 1${hasId ? ', insertId: 1' : ''} })`
}

/** Whether the statement always returns a row, so that to suggest `[]` would mislead. */
export function alwaysHasRow({ type, tokens, outputColumns = [] }: Statement): boolean {
  const outer = outermost(tokens).map(({ word }) => word)
  const clauses = outer.slice(outer.indexOf(type.verb) + 1)
  if (clauses.some((word) => MAY_LEAVE_NONE.has(word))) return false
  if (type.verb !== 'select') return type.verb === 'insert'
  const readsNoRows = !clauses.includes('from') && !clauses.includes('where')
  return (
    outputColumns.length > 0 &&
    (readsNoRows || outputColumns.every(({ expression }) => isAggregate(expression)))
  )
}

/** Code for a row with the columns that the statement selects. Its keys have values that let an ORM join it. */
export function rowSkeleton(call: ReceivedCall): string | undefined {
  const whole = call.statement as Statement
  const reading = whole.isScript && whole.parts.find((part) => part.statement.type.returnsRows === 'yes')
  const statement = reading ? reading.statement : whole
  const args = reading ? reading.argIndexes.map((index) => call.args[index]) : call.args
  const listed = statement.outputColumns ?? []
  const items = listed.filter((item) => !isStar(item)).slice(0, MOST_COLUMNS)
  if (!items.some(({ name }) => name !== undefined) && !alwaysHasRow(statement) && !reading) return undefined
  const entries = new Map(listed.filter(isStar).flatMap((star) => keysUnder(star, statement)))
  labelsOf(items).forEach((label, at) => {
    const item = items[at] as OutputColumn
    const isSecond = entries.has(label) && item.name === undefined && call.request.columns === 'position'
    entries.set(
      isSecond ? `${label} ${at + 1}` : label,
      firstValueFor(item, label, statement, args, call.front),
    )
  })
  const row = objectLiteral([...entries])
  if (row.length <= WIDTH) return row
  const lines = ['']
  for (const [key, code] of entries) {
    const member = ` ${propertyKey(key)}: ${code},`
    if ((lines.at(-1) as string).length + member.length > WIDTH) lines.push(member)
    else lines[lines.length - 1] += member
  }
  return `{\n${lines.map((line) => ` ${line}\n`).join('')}}`
}

/** The keys that the statement shows `table.*` to have. Without them an ORM cannot gather a join's rows. */
function keysUnder({ tokens: [star] }: OutputColumn, { tokens, dialect }: Statement): [string, string][] {
  const table = star?.qualifiers?.at(-1)
  return tokens
    .filter(({ qualifiers, text }) => table && qualifiers?.at(-1) === table && KEY.test(text))
    .map((token) => [nameInResult(token, dialect), '1'])
}

function firstValueFor(
  { expression }: OutputColumn,
  label: string,
  statement: Statement,
  args: readonly unknown[],
  front: Front,
): string {
  const related = statement.jsonShapes?.packedRowOf(expression)
  if (related) return relatedSkeleton(related)
  if (statement.jsonShapes?.isList(expression)) return '[]'
  const [first, fallback] = [expression[0]?.word, expression.at(-2)]
  if (first === 'coalesce' && fallback?.type === 'number' && expression.at(-3)?.word === ',')
    return fallback.text
  if (first === 'exists') return statement.dialect === 'postgres' ? 'false' : '0'
  // These have their column's type, which may be any.
  if (first === 'min' || first === 'max') return 'null'
  if (isAggregate(expression)) {
    const isBigint = statement.dialect === 'postgres' && first === 'count' && expression.at(-1)?.word === ')'
    return isBigint && front !== 'prisma' && front !== 'adapter' ? "'0'" : '0'
  }
  const column = plainColumnOf(expression, statement.dialect)
  const name = column && [column.qualifiers?.at(-1), column.key].filter(Boolean).join('.')
  const [binding] = name ? statement.bindingsOf(name) : []
  const given = binding && isWholeValue(binding, statement) ? [args[binding.index]].flat()[0] : undefined
  // Another form of the value may come back, but a key comes back as it was given.
  const isKey = KEY.test(label) || KEY.test(column?.text ?? '')
  const isKept =
    (typeof given === 'string' && !isCurrentTime(given) && !parseJsonContainer(given)) ||
    (isKey && /^(?:number|bigint)$/.test(typeof given))
  return (isKept ? toLiteral(given, 60) : undefined) ?? (isKey ? '1' : 'null')
}

// Unlike the path in `settings -> ? = ?`, or the number in `balance + ?`.
function isWholeValue({ role, column }: Binding, { tokens }: Statement): boolean {
  if (role !== 'compare' || !column) return role !== 'set'
  return COMPARES.test(tokens.slice(tokens.indexOf(column) + 1).find(({ word }) => word !== ')')?.word ?? '')
}

function relatedSkeleton({ members, isList }: PackedRow): string {
  const row = objectLiteral(
    members.flatMap(({ name, nested }): [string, string][] =>
      name === undefined ? [] : [[name, nested ? relatedSkeleton(nested) : KEY.test(name) ? '1' : 'null']],
    ),
  )
  return isList ? `[${row}]` : row
}
