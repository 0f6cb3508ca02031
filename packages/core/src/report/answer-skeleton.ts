import { labelOf } from '../answers/fit-rows.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { isAggregate, isStar, type OutputColumn, plainColumnOf } from '../sql/output-columns.ts'
import type { Statement } from '../sql/statement.ts'
import { outermost, words } from '../sql/token.ts'
import { objectLiteral, propertyKey, toLiteral } from '../values/literal.ts'
import { isCurrentTime } from '../values/value-key.ts'

const MAY_LEAVE_NONE = words('conflict ignore select group having')
const ROW_WRITES = words('insert replace update delete')
const KEY = /^id$|_id$|[a-z]Id$|@/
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
  const statement = call.statement as Statement
  const items = (statement.outputColumns ?? []).filter((item) => !isStar(item)).slice(0, MOST_COLUMNS)
  if (!items.some(({ name }) => name !== undefined) && !alwaysHasRow(statement)) return undefined
  const labels = items.map(labelOf)
  const entries = new Map(
    items.map((item, at) => {
      const label = labels[at] as string
      const table = item.name === label && item.tokens.length === 1 && item.tokens[0]?.qualifiers?.at(-1)
      const isShared = labels.indexOf(label) !== labels.lastIndexOf(label)
      return [isShared && table ? `${table}.${label}` : label, firstValueFor(item, label, call)]
    }),
  )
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

function firstValueFor({ expression }: OutputColumn, label: string, call: ReceivedCall): string {
  const statement = call.statement as Statement
  if (statement.jsonShapes?.isList(expression)) return '[]'
  if (expression[0]?.word === 'exists') return statement.dialect === 'postgres' ? 'false' : '0'
  if (isAggregate(expression)) {
    const isBigint =
      statement.dialect === 'postgres' && expression[0]?.word === 'count' && expression.at(-1)?.word === ')'
    return isBigint && call.front !== 'prisma' && call.front !== 'adapter' ? "'0'" : '0'
  }
  const column = plainColumnOf(expression, statement.dialect)
  const name = column && [column.qualifiers?.at(-1), column.key].filter(Boolean).join('.')
  const [binding] = name ? statement.bindingsOf(name) : []
  const given = binding && binding.role !== 'set' ? [call.args[binding.index]].flat()[0] : undefined
  // Another form of the value may come back, but a key comes back as it was given.
  const isKey = KEY.test(label) || KEY.test(column?.text ?? '')
  const isKept =
    (typeof given === 'string' && !isCurrentTime(given)) ||
    (isKey && /^(?:number|bigint)$/.test(typeof given))
  return (isKept ? toLiteral(given, 60) : undefined) ?? (isKey ? '1' : 'null')
}
