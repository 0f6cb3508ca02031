import type { ReceivedCall } from '../server/received-call.ts'
import type { Statement } from '../sql/statement.ts'
import { endsInQualifiers, type Token } from '../sql/token.ts'
import type { Encoding } from '../values/compare.ts'

/** A value that a call gives to a column. */
export interface GivenValue {
  value: unknown
  encoding: Encoding | undefined
  /** Whether it may have been mapped by an ORM that the mock does not see. */
  mayBeMapped: boolean
  /** Whether it may be the only item of a list. */
  mayBeListed: boolean
}

export function argumentAt(call: ReceivedCall, index: number, mayBeListed = false): GivenValue {
  const encoding = call.request.encodings?.[index]
  return { value: call.convertedArgs[index], encoding, mayBeMapped: call.front === 'driver', mayBeListed }
}

/** The arguments bound to a name. With none, the literals: some ORMs write their values into the SQL. */
export function valuesNamed(name: string, call: ReceivedCall): GivenValue[] {
  const statement = call.statement as Statement
  const bindings = statement.bindingsOf(name)
  if (bindings.length > 0) return bindings.map(({ index, role }) => argumentAt(call, index, role !== 'set'))
  return literalsOf(statement)
    .filter(({ column }) => isNamed(column, name))
    .map(({ value }) => ({ value, encoding: undefined, mayBeMapped: true, mayBeListed: true }))
}

/** The names that the call has values for. */
export function knownNames(statement: Statement): string[] {
  const bound = [...statement.bindings.values()].flatMap(([binding]) => binding?.name ?? [])
  const written = literalsOf(statement).map(({ column }) =>
    typeof column === 'string' ? column : column.text,
  )
  return [...new Set([...bound, ...written])]
}

function isNamed(column: Token | string, name: string): boolean {
  const key = name.toLowerCase()
  if (typeof column === 'string') return column === key
  const qualifiers = key.split('.')
  return column.key === key || (column.key === qualifiers.pop() && endsInQualifiers(column, qualifiers))
}

function literalsOf({ tokens, valueColumns }: Statement): { column: Token | string; value: unknown }[] {
  return tokens.flatMap((token, at) => {
    const column = token.type === 'placeholder' ? undefined : valueColumns.get(token)?.column
    return column ? [{ column, value: valueOfLiteral(token, tokens[at - 1], tokens[at - 2]) }] : []
  })
}

function valueOfLiteral({ type, text, word }: Token, previous?: Token, beforeThat?: Token): unknown {
  if (type === 'name') return word === 'null' ? null : word === 'true'
  if (type === 'string') return previous?.word === 'x' ? Buffer.from(text, 'hex') : text
  const isNegative = previous?.word === '-' && beforeThat?.type === 'symbol' && beforeThat.word !== ')'
  const signed =
    isNegative || (previous?.word === '-' && /^(?:and|between|then|else)$/.test(beforeThat?.word ?? ''))
      ? `-${text}`
      : text
  return /^\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(signed) : Number(signed)
}
