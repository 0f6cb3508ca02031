import { KIND_NAMES } from '../expectations/expected.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Transaction } from '../server/transaction.ts'
import type { Statement } from '../sql/statement.ts'
import type { Token } from '../sql/token.ts'
import { escapeCharacter, toLiteral } from '../values/literal.ts'
import { showValue } from '../values/show-value.ts'
import { isCurrentTime } from '../values/value-key.ts'
import { showCall } from './layout.ts'

/** The part of a name that is made anew in each run: Knex's number, a UUID, a time or a long hash. */
const GENERATED =
  /(?<=_knex_temp_alter)\d+|[\da-f]{8}(?:[-_][\da-f]{4}){3}[-_][\da-f]{12}|(?<=_)(?:\d{10,}|(?=[a-f]{0,15}\d)[\da-f]{16,})/gi

/** The calls as text that is the same in every run: one a line, indented within a transaction. */
export function writeTranscript(calls: readonly ReceivedCall[], withArgs: boolean): string {
  const numberName = numbering()
  const numberSavepoint = numbering()
  const savepoints = new Map<Transaction | undefined, string[]>()
  const lines = calls.map((call) => {
    const { kind, transaction, statement, savepoint = '', outcome } = call
    const open = savepoints.get(transaction) ?? []
    savepoints.set(transaction, open)
    if ((kind === 'release' || kind === 'rollbackTo') && open.includes(savepoint))
      open.length = open.lastIndexOf(savepoint)
    const isWithin = call.inTransaction && kind !== 'begin' && kind !== 'commit' && kind !== 'rollback'
    const depth = isWithin ? open.length + 1 : 0
    if (kind === 'savepoint') open.push(savepoint)

    const text =
      statement && (call.isStatement || kind === 'prepare')
        ? (kind === 'prepare' ? 'prepare ' : '') + steadySql(statement, numberName, withArgs)
        : /\d/.test(savepoint)
          ? `${KIND_NAMES[kind] ?? kind} ${numberSavepoint(savepoint)}`
          : showCall(call)
    const notes = [
      withArgs &&
        call.args.length > 0 &&
        `[${call.args.map((value) => toLiteral(value) ?? showValue(value)).join(', ')}]`,
      outcome.failure && 'failed',
    ].filter(Boolean)
    return '  '.repeat(depth) + text + (notes.length > 0 ? ` -- ${notes.join(' ')}` : '')
  })
  return lines.join('\n')
}

function numbering(): (name: string) => string {
  const numbers = new Map<string, number>()
  return (name) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size + 1)
    return `#${numbers.get(name)}`
  }
}

// Comments are left out, since tracing puts its ids there.
function steadySql(
  { sql, tokens }: Statement,
  numberName: (name: string) => string,
  withArgs: boolean,
): string {
  const spell = (token: Token): string => {
    if (token.type === 'string' && !withArgs && isCurrentTime(token.text)) return '?'
    const written = sql.slice(token.start, token.end)
    return token.type === 'name' || (token.type === 'string' && !withArgs)
      ? written.replace(GENERATED, numberName)
      : written
  }
  return tokens
    .map((token, at) => (token.start > (tokens[at - 1]?.end ?? token.start) ? ' ' : '') + spell(token))
    .join('')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter)
}
