import { failWith, type Request, type Statement, type Token } from '@ts-sqlmock/core'

/** What PostgreSQL makes of a text's `$n`. */
interface Parameters {
  /** One that stands where the grammar has no room for a value. */
  misplaced: Token | undefined
  /** Those that ask for a value. In a function's body or a PREPARE, `$1` does not. */
  references: Token[]
  /** How many values it takes. */
  count: number
  /** The lowest number that is left out. */
  skipped: number | undefined
}

/** Commands that hold no expression at all. */
const LITERALS_ONLY =
  /^(?:set|reset|show|notify|listen|unlisten|savepoint|release|rollback|begin|start|truncate|drop|lock|comment|grant|revoke|fetch|move|close|vacuum|analyze|refresh|deallocate|do)$/
const DEFINITIONS_WITHOUT_EXPRESSION = /^(?:schema|role|user|database|sequence|extension|system)$/
/** Commands whose expressions are read only when they run, too late for a value. */
const READ_LATE = /^(?:create|alter|execute|copy)$/
const WANTS_NO_VALUE =
  /^(?:in|is|interval|date|timestamp|timestamptz|as|into|from|join|update|table|column|\.)$/
const FUNCTIONS_WITH_KEYWORDS = /^(?:position|extract|substring|trim|overlay)$/
const HAS_BODY = /^(?:prepare|create (?:or replace )?(?:function|procedure))\b/
const TABLE_FROM_QUERY = /^create (?:\w+ ){0,2}table .*\bas (?:\( )*(?:select|with|values)\b/
/** The protocol counts values in 16 bits. */
const COUNT_WRAPS_AT = 65_536

const known = new WeakMap<Statement, Parameters>()

/** Throws what the server says as it reads the text. */
export function assertParses(statement: Statement, isPrepared: boolean): void {
  const { misplaced, references, skipped } = parametersOf(statement)
  if (misplaced) refuse('42601', `syntax error at or near "${misplaced.text}"`, 'scanner_yyerror', misplaced)
  if (isPrepared && statement.count > 1)
    refuse('42601', 'cannot insert multiple commands into a prepared statement', 'exec_parse_message')
  const unknown = isPrepared ? references.find(({ text }) => text === '$0') : references[0]
  if (unknown) refuse('42P02', `there is no parameter ${unknown.text}`, 'transformParamRef', unknown)
  if (skipped)
    refuse(
      '42P18',
      `could not determine data type of parameter $${skipped}`,
      'pg_analyze_and_rewrite_varparams',
    )
}

/** Throws what the server says if it gets this many values. */
export function assertParameters(statement: Statement, given: number, isPrepared: boolean, name = ''): void {
  const { count } = parametersOf(statement)
  if (!isPrepared || (given === count && given < COUNT_WRAPS_AT) || statement.count === 0) return
  const wrapped = given % COUNT_WRAPS_AT
  const message =
    given >= COUNT_WRAPS_AT && wrapped > 1
      ? `bind message has ${wrapped} parameter formats but 0 parameters`
      : `bind message supplies ${wrapped} parameters, but prepared statement "${name}" requires ${count}`
  refuse('08P01', message, 'exec_bind_message')
}

/** No text of PostgreSQL's can hold a zero byte. */
export function assertText(args: readonly unknown[], encodings: Request['encodings']): void {
  if (args.some((value, index) => typeof value === 'string' && value.includes('\0') && !encodings?.[index]))
    refuse('22021', 'invalid byte sequence for encoding "UTF8": 0x00', 'report_invalid_encoding_int')
}

function refuse(code: string, message: string, routine: string, at?: Token): never {
  throw failWith({ kind: 'other', code, message, fields: { routine, position: at && String(at.start + 1) } })
}

function parametersOf(statement: Statement): Parameters {
  const parameters = known.get(statement) ?? readParameters(statement)
  known.set(statement, parameters)
  return parameters
}

function readParameters(statement: Statement): Parameters {
  const { tokens, type } = statement
  const hasAny = tokens.some(isParameter)
  const keywords = hasAny ? tokens.map(({ word }) => word).join(' ') : ''
  // Which statement of several holds a `$1` matters only if one of them may have a body.
  const hasBody = keywords.split('; ').some((part) => HAS_BODY.test(part))
  const references = hasBody ? [] : tokens.filter(isParameter)
  const takesValues = !READ_LATE.test(type.verb) || TABLE_FROM_QUERY.test(keywords)
  const numbers = new Set(takesValues ? references.map(({ text }) => Number(text.slice(1))) : [])
  const count = [...numbers].reduce((most, number) => Math.max(most, number), 0)
  let firstUnused = 1
  while (numbers.has(firstUnused)) firstUnused++
  return {
    misplaced: references.length > 0 ? findMisplaced(statement) : undefined,
    references,
    count,
    skipped: firstUnused < count ? firstUnused : undefined,
  }
}

function findMisplaced({ tokens, type: { verb }, count }: Statement): Token | undefined {
  const holdsNoExpression =
    LITERALS_ONLY.test(verb) ||
    (/^(?:create|alter)$/.test(verb) && DEFINITIONS_WITHOUT_EXPRESSION.test(tokens[1]?.word ?? ''))
  if (holdsNoExpression && count === 1) return tokens.find(isParameter)
  const enclosing: string[] = []
  return tokens.find((token, index) => {
    const before = tokens[index - 1]
    if (token.word === '(') enclosing.push(before?.key ?? '')
    else if (token.word === ')') enclosing.pop()
    const isDirection =
      tokens[index - 3]?.word === 'order' &&
      tokens[index - 2]?.word === 'by' &&
      before?.type === 'name' &&
      !/^(?:case|not)$/.test(before.word)
    return (
      isParameter(token) &&
      (isDirection || WANTS_NO_VALUE.test(before?.word ?? '')) &&
      tokens[index - 2]?.word !== 'distinct' &&
      !FUNCTIONS_WITH_KEYWORDS.test(enclosing.at(-1) ?? '')
    )
  })
}

function isParameter({ type, text }: Token): boolean {
  return type === 'placeholder' && /^\$\d+$/.test(text)
}
