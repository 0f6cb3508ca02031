import {
  type Dialect,
  isObject,
  isPlainObject,
  type RecordedError,
  readStatement,
  type Statement,
} from '@ts-sqlmock/core'
import { type ColumnTest, columnOfLiteral, isLiteral, mapCells, oneOf } from './columns.ts'
import { withBodiesOpen } from './function-bodies.ts'
import type { RecordedCall } from './recording.ts'
import { Secrets } from './secrets.ts'
import { mapFields } from './stored-value.ts'

/** Where databases quote data in an error: cut short, reformatted, or from columns that the statement never named. */
const QUOTED_DATA = [
  /(Failing row contains \().*(\)\.)/s,
  /(Duplicate entry ').*(' for key)/s,
  /( near ').*(' at line)/s,
  /(Incorrect [\w ]+ value: ').*(')/s,
  /(JSON data, line \d+: ).*()/s,
  /(duplicate key value is \().*(\))/s,
]
/** The members of an error that tell its kind and place, and never hold data. */
const NAMES =
  /^(?:code|originalCode|errno|sqlState|state|kind|name|severity|schema|table|column|constraint|file|line|routine|length|position)$/

/** The calls with every value of these columns replaced, wherever else it shows too. */
export function redactCalls(
  calls: readonly RecordedCall[],
  columns: readonly string[],
  dialect: Dialect,
): readonly RecordedCall[] {
  if (columns.length === 0) return calls
  const isSecret = oneOf(columns)
  const secrets = new Secrets(isSecret)
  const redactAll = (): RecordedCall[] =>
    calls.map((call) =>
      call.sql === undefined && !call.error ? call : redactCall(call, dialect, isSecret, secrets),
    )
  // A secret may show in another column before it does in its own.
  redactAll()
  return redactAll()
}

function redactCall(
  call: RecordedCall,
  dialect: Dialect,
  isSecret: ColumnTest,
  secrets: Secrets,
): RecordedCall {
  const statement = withBodiesOpen(readStatement(call.sql ?? '', dialect))
  // An insert with no list of columns does not tell which value is which.
  const isBlind = /^(?:insert|replace)$/.test(statement.type.verb) && !hasColumnList(statement)
  const isSecretValue = (names: readonly (string | undefined)[] = []): boolean =>
    names.some(isSecret) || (isBlind && !names.some(Boolean))
  const sent: string[] = []
  const hideSent = (value: unknown, names: readonly (string | undefined)[] | undefined): unknown => {
    if (isSecretValue(names) && !isObject(value)) sent.push(String(value))
    return secrets.hide(value, isSecretValue(names))
  }
  const args = call.args.map((value, index) => hideSent(value, statement.namesOfArgs[index]))
  const sql = redactSql(call.sql ?? '', statement, secrets, (text, column) =>
    String(hideSent(text, [column])),
  )
  return {
    ...call,
    sql: call.sql === undefined ? undefined : sql,
    args,
    answer: mapCells(call.answer, statement, isSecret, (value, inSecretColumn) =>
      secrets.hide(value, inSecretColumn),
    ),
    error:
      call.error && redactError(call.error, sql, (text) => redactErrorText(text, sent, isSecret, secrets)),
  }
}

function hasColumnList({ valueColumns }: Statement): boolean {
  return [...valueColumns.values()].some(({ role }) => role === 'insert')
}

function redactSql(
  sql: string,
  statement: Statement,
  secrets: Secrets,
  hideLiteral: (text: string, column: string | undefined) => string,
): string {
  const { tokens, dialect } = statement
  let result = ''
  let from = 0
  for (const token of tokens) {
    const hidden = isLiteral(token) ? hideLiteral(token.text, columnOfLiteral(statement, token)) : token.text
    const escaped = (dialect === 'mysql' ? hidden.replaceAll('\\', '\\\\') : hidden).replaceAll("'", "''")
    const isBare = token.type === 'number' && /^\d+$/.test(hidden)
    // Between the tokens stand the comments.
    result += secrets.hideInText(sql.slice(from, token.start))
    result += hidden === token.text ? sql.slice(token.start, token.end) : isBare ? hidden : `'${escaped}'`
    from = token.end
  }
  return result + secrets.hideInText(sql.slice(from))
}

function redactError(error: RecordedError, sql: string, redactText: (text: string) => string): RecordedError {
  const redactMember = (value: unknown, key: string): unknown => {
    if (NAMES.test(key)) return value
    if (Array.isArray(value)) return value.map((item) => redactMember(item, key))
    if (isPlainObject(value)) return mapFields(value, redactMember)
    return typeof value !== 'string' ? value : key === 'sql' ? sql : redactText(value)
  }
  return { ...error, message: redactText(error.message), fields: mapFields(error.fields, redactMember) }
}

function redactErrorText(
  text: string,
  sent: readonly string[],
  isSecret: ColumnTest,
  secrets: Secrets,
): string {
  let result = secrets.hideInText(text)
  for (const quoted of QUOTED_DATA) result = result.replace(quoted, '$1[redacted]$2')
  result = result.replace(
    /(Key \(([^=]*)\)=\().*(\))/s,
    (whole, start: string, columns: string, end: string) =>
      columns.split(/\W+/).some(isSecret) ? `${start}[redacted]${end}` : whole,
  )
  // Even a short secret is no chance here, in quotes in the error of the call that sent it.
  for (const secret of new Set(sent)) {
    for (const mark of ['"', "'"])
      result = result.replaceAll(mark + secret + mark, `${mark}[redacted]${mark}`)
  }
  return result
}
