import type { Dialect } from './dialect.ts'
import { outermost, type Token, words } from './token.ts'
import { readTransactionControl } from './transaction-control.ts'

export interface Classification {
  /** The main keyword in lower case, looking past `WITH`. */
  verb: string
  /** Whether `expectQuery` can take it. */
  isQuery: boolean
  /** Whether `expectExec` can take it. */
  isExec: boolean
  /** Whether it is known to change data or schema. */
  writes: boolean
  returnsRows: 'yes' | 'no' | 'maybe'
}

const READS = words('select values table show explain describe desc fetch')
const ROW_WRITES = words('insert update delete merge replace upsert')
const SCHEMA_WRITES = words('create alter drop truncate rename grant revoke comment refresh load')
const COMMANDS = words(
  `set reset use lock unlock vacuum reindex cluster attach detach listen unlisten notify discard
   deallocate prepare close do kill flush checkpoint`,
)

/** Decides from the SQL alone whether a text reads, writes or could do either. */
export function classify(statements: readonly Token[][], dialect: Dialect): Classification {
  // Knex reads SQL Server's count with a second statement; the write is still a plain one.
  const parts = statements
    .filter((tokens, index) => index === 0 || tokens.length !== 2 || tokens[1]?.key !== '@@rowcount')
    .map((tokens, _, all) => (all.length > 1 && asControl(tokens)) || classifyOne(tokens, dialect))
  const first = parts[0] ?? either('', false)
  if (parts.length <= 1) return first
  return {
    verb: first.verb,
    isQuery: parts.some((part) => part.isQuery),
    isExec: parts.some((part) => part.isExec),
    writes: parts.some((part) => part.writes),
    returnsRows: parts.some((part) => part.returnsRows === 'yes')
      ? 'yes'
      : parts.every((part) => part.returnsRows === 'no')
        ? 'no'
        : 'maybe',
  }
}

function asControl(tokens: Token[]): Classification | undefined {
  if (!readTransactionControl([tokens])) return undefined
  return { verb: tokens[0]?.word ?? '', isQuery: true, isExec: true, writes: false, returnsRows: 'no' }
}

function classifyOne(tokens: readonly Token[], dialect: Dialect): Classification {
  const outer = outermost(tokens)
  const first = tokens.find((token) => token.word !== '(')?.word ?? ''
  const main =
    first === 'with' ? outer.find((token) => READS.has(token.word) || ROW_WRITES.has(token.word)) : undefined
  const verb = first === 'with' ? (main?.word ?? 'select') : first
  const has = (word: string): boolean => outer.some((token) => token.word === word)

  if (ROW_WRITES.has(verb)) {
    const returns = has(dialect === 'mssql' ? 'output' : 'returning')
    // `OUTPUT … INTO` fills a table instead of sending rows.
    const outputAt = outer.findIndex((token) => token.word === 'output')
    const captured =
      dialect === 'mssql' && returns && outer.slice(outputAt).some((token) => token.word === 'into')
    if (captured) return either(verb, true)
    return { verb, isQuery: returns, isExec: true, writes: true, returnsRows: returns ? 'yes' : 'no' }
  }
  if (READS.has(verb)) {
    if (verb === 'select' && has('into')) return either(verb, false)
    const writes =
      first === 'with' &&
      tokens.some((token, index) => ROW_WRITES.has(token.word) && opensWrite(tokens, index))
    return { verb, isQuery: true, isExec: writes, writes, returnsRows: 'yes' }
  }
  // On SQL Server, statements need no `;` between them.
  if (dialect === 'mssql' && verb !== 'create' && verb !== 'alter' && has('select')) {
    return either(
      verb,
      outer.some((token) => ROW_WRITES.has(token.word)),
    )
  }
  if (verb === 'set' && outer[1]?.word === 'statement') return either(verb, false)
  if (SCHEMA_WRITES.has(verb) || COMMANDS.has(verb)) {
    return { verb, isQuery: false, isExec: true, writes: SCHEMA_WRITES.has(verb), returnsRows: 'no' }
  }
  return either(verb, false)
}

// `(replace(…` is a function call, `(update t …` a statement.
function opensWrite(tokens: readonly Token[], index: number): boolean {
  return tokens[index - 1]?.word === '(' && tokens[index + 1]?.word !== '('
}

function either(verb: string, writes: boolean): Classification {
  return { verb, isQuery: true, isExec: true, writes, returnsRows: 'maybe' }
}
