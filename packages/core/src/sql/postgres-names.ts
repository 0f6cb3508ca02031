import { nameInResult, splitAlias } from './alias.ts'
import { closingOf, firstSelectList } from './select-list.ts'
import { outermost, splitAt, type Token, words } from './token.ts'

/** A weak name gives way to that of a cast around it. */
interface Named {
  name: string
  isWeak: boolean
}

/** A name, and where the tokens that give it end. No name means that the tokens do not tell. */
type Part = [Named | undefined, number]

const NAMELESS: Named = { name: '?column?', isWeak: true }
const DEEPEST = 16
const OPERATORS = words('and or not is in like ilike between similar isnull notnull')
const TYPE_WORDS = words('precision varying with without time zone')
const OWN_TYPE_NAMES: Record<string, string | undefined> = {
  int: 'int4',
  integer: 'int4',
  bigint: 'int8',
  smallint: 'int2',
  boolean: 'bool',
  real: 'float4',
  decimal: 'numeric',
  dec: 'numeric',
}
/** What these are called depends on their modifiers. */
const UNCERTAIN_TYPES = words('float double char character nchar national bit time timestamp')
/** These become calls of other functions. */
const UNCERTAIN_CALLS = words('trim treat collation interval any all some')

/** The name that PostgreSQL makes up for an expression with no alias, where that is certain. */
export function postgresNameOf(expression: readonly Token[]): string | undefined {
  return nameOf(expression, 0)?.name
}

function nameOf(tokens: readonly Token[], depth: number): Named | undefined {
  if (depth > DEEPEST) return undefined
  let [named, at] = readOperand(tokens, depth)
  for (let token = tokens[at]; token; token = tokens[at]) {
    if (token.word === '[') at = closingOf(tokens, at) + 1
    else if (token.word === '.' && tokens[at + 1]?.type === 'name' && tokens[at + 1]?.key !== '*')
      [named, at] = [{ name: nameInResult(tokens[at + 1] as Token, 'postgres'), isWeak: false }, at + 2]
    else if (token.word === 'collate') at += 2
    else if (token.word === '::') [named, at] = readCast(named, tokens, at + 1)
    else {
      const isOperator = (token.type === 'symbol' && token.word !== '.') || OPERATORS.has(token.word)
      return isOperator && tokens.at(-1)?.word !== 'normalized' ? NAMELESS : undefined
    }
  }
  return named
}

function readOperand(tokens: readonly Token[], depth: number): Part {
  const [first, second] = tokens
  if (!first) return [undefined, 0]
  if (first.word === '(') {
    const end = closingOf(tokens, 0)
    return [nameOfParenthesized(tokens.slice(1, end), depth + 1), end + 1]
  }
  if (first.type === 'symbol' || first.word === 'not') return [NAMELESS, tokens.length]
  if (first.type !== 'name' || first.word === 'null') return [NAMELESS, 1]
  if (first.word === 'case') return readCase(tokens, depth)
  // The name of a truth value differs between versions.
  if (first.word === 'true' || first.word === 'false' || first.key === '*') return [undefined, 1]
  const named = { name: nameInResult(first, 'postgres'), isWeak: false }
  if (second?.word !== '(') return [named, 1]
  const end = closingOf(tokens, 1)
  if (first.word !== 'cast')
    return [UNCERTAIN_CALLS.has(first.word) ? undefined : named, endOfCall(tokens, end + 1)]
  const inner = tokens.slice(2, end)
  const as = inner.indexOf(outermost(inner).findLast(({ word }) => word === 'as') as Token)
  return [as < 0 ? undefined : readCast(nameOf(inner.slice(0, as), depth + 1), inner, as + 1)[0], end + 1]
}

function nameOfParenthesized(inner: readonly Token[], depth: number): Named | undefined {
  const opening = inner.find(({ word }) => word !== '(')?.word ?? ''
  if (!/^(?:select|with|values|table)$/.test(opening))
    return splitAt(inner, ',').length > 1 ? { name: 'row', isWeak: false } : nameOf(inner, depth)
  const [item] = (inner[0]?.word !== '(' && firstSelectList(inner)) || []
  const [expression, alias] = splitAlias(item ?? [], 'postgres')
  const name = alias ? nameInResult(alias, 'postgres') : nameOf(expression, depth)?.name
  return name === undefined ? undefined : { name, isWeak: false }
}

// A CASE is named after its ELSE, if that has a name of its own.
function readCase(tokens: readonly Token[], depth: number): Part {
  let open = 0
  let otherwise = -1
  for (let at = 0; at < tokens.length; at++) {
    const word = tokens[at]?.word
    if (word === 'case') open++
    else if (word === 'else' && open === 1) otherwise = at
    else if (word === 'end' && --open === 0) {
      const named = otherwise < 0 ? NAMELESS : nameOf(tokens.slice(otherwise + 1, at), depth + 1)
      return [named?.isWeak ? { name: 'case', isWeak: true } : named, at + 1]
    }
  }
  return [undefined, tokens.length]
}

function readCast(operand: Named | undefined, tokens: readonly Token[], from: number): Part {
  const type = tokens[from]
  let at = from + 1
  for (let word = tokens[at]?.word ?? ''; word === '(' || TYPE_WORDS.has(word); word = tokens[at]?.word ?? '')
    at = closingOf(tokens, at) + 1
  if (!operand?.isWeak) return [operand, at]
  if (!type || UNCERTAIN_TYPES.has(type.word)) return [undefined, at]
  const own = Object.hasOwn(OWN_TYPE_NAMES, type.word) ? OWN_TYPE_NAMES[type.word] : undefined
  return [{ name: own ?? nameInResult(type, 'postgres'), isWeak: true }, at]
}

function endOfCall(tokens: readonly Token[], from: number): number {
  let at = from
  if (tokens[at]?.word === 'within') at = closingOf(tokens, at + 2) + 1
  if (tokens[at]?.word === 'filter') at = closingOf(tokens, at + 1) + 1
  return tokens[at]?.word === 'over' ? closingOf(tokens, at + 1) + 1 : at
}
