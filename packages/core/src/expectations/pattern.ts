import { types } from 'node:util'
import { messageOf, SqlMockError } from '../errors.ts'
import { misuse } from '../misuse.ts'
import type { Dialect } from '../sql/dialect.ts'
import { type Divergence, type Fragment, findDivergence, isWhole, readFragment } from '../sql/fragment.ts'
import { readStatement, type Statement } from '../sql/statement.ts'
import { cacheByText } from '../sql/text-cache.ts'
import { valuesEqual } from '../values/compare.ts'
import { quote } from '../values/literal.ts'
import { askPredicate } from '../values/matchers.ts'
import { shorten, showValue } from '../values/show-value.ts'
import { isQueryBuilder, type QueryBuilder, readBuilder } from './builder.ts'

type TextPattern = string | RegExp | ((sql: string, args: readonly unknown[]) => boolean)

/** Which SQL is meant: a fragment of it, a RegExp, a predicate, or a query builder for the whole statement. */
export type Pattern = TextPattern | QueryBuilder

/** How a string pattern is read. */
export type QueryMatcher = 'fragment' | 'equal' | 'regexp' | ((expected: string, actual: string) => boolean)

export interface CompiledPattern {
  readonly source: TextPattern
  /** For a query builder, its arguments and a pattern for its SQL alone. */
  readonly built?: { args: readonly unknown[]; sql: CompiledPattern }
  readonly fragment: Fragment | undefined
  /** For a message, where the statement parts from a pattern that is no fragment. */
  diverge?(statement: Statement): Divergence | undefined
  /** Of two patterns that both match, the longer wins. */
  readonly length: number
  /** True for a match; otherwise false, or a note on why a predicate could not answer. */
  test(statement: Statement, args: readonly unknown[]): boolean | string
}

export function assertQueryMatcher(queryMatcher: unknown): void {
  if (typeof queryMatcher === 'function' || ['fragment', 'equal', 'regexp'].includes(queryMatcher as string))
    return
  throw misuse("queryMatcher must be 'fragment', 'equal', 'regexp' or a function", queryMatcher)
}

export function compilePattern(
  source: Pattern,
  dialect: Dialect,
  queryMatcher: QueryMatcher,
): CompiledPattern {
  if (typeof source === 'string' && queryMatcher === 'fragment') return compileFragment(source, dialect)
  if (!types.isRegExp(source) && isQueryBuilder(source)) return compileBuilder(source, dialect)
  const compiled = (length: number, test: CompiledPattern['test']): CompiledPattern => ({
    source,
    fragment: undefined,
    length,
    test,
  })
  if (typeof source === 'function')
    return compiled(0, ({ sql }, args) => askPredicate(() => source(sql, args)))
  if (typeof source !== 'string' && !types.isRegExp(source)) {
    throw misuse('A pattern is a string, a RegExp or a function, or a query builder', source)
  }
  const text = typeof source === 'string' ? source.replace(/\s+/g, ' ').trim() : source.source
  if (text === '' || text === '(?:)') throw emptyPattern()
  if (typeof source !== 'string' || queryMatcher === 'regexp') {
    const expression =
      typeof source === 'string' ? toRegExp(text) : new RegExp(text, source.flags.replace(/[gy]/g, ''))
    return compiled(text.length, ({ collapsed }) => expression.test(collapsed))
  }
  if (typeof queryMatcher === 'function') {
    return compiled(text.length, ({ sql }) => askPredicate(() => queryMatcher(source, sql)))
  }
  const whole = readStatement(source, dialect)
  return compiled(text.length, (statement) => isSameStatement(whole, statement))
}

export function showPattern(source: TextPattern): string {
  const text = shorten(
    String(source)
      .replace(/\s*\n\s*/g, ' ')
      .trim(),
    300,
  )
  return typeof source !== 'string'
    ? text
    : text.includes("'") && !text.includes('"')
      ? `"${text}"`
      : quote(text)
}

function compileBuilder(builder: QueryBuilder, dialect: Dialect): CompiledPattern {
  const { sql: source, args } = readBuilder(builder)
  const { fragment, length } = compileFragment(source, dialect)
  const sql: CompiledPattern = {
    source,
    fragment: undefined,
    length: length + 1,
    diverge: ({ tokens }) => findDivergence(readFragment(`${source}\n;`, dialect), tokens),
    test: ({ tokens }) => isWhole(fragment, tokens),
  }
  return {
    ...sql,
    built: { args, sql },
    test: (statement, given) => sql.test(statement, given) && valuesEqual(args, given),
  }
}

class FragmentPattern implements CompiledPattern {
  readonly source: string
  readonly fragment: Fragment
  readonly length: number

  constructor(source: string, dialect: Dialect) {
    this.source = source
    this.fragment = readFragment(source, dialect)
    const { tokens } = this.fragment
    if (tokens.every((token) => token.word === ';')) throw emptyPattern()
    if (tokens.at(-1)?.unterminated) {
      throw new SqlMockError(
        `The pattern ${showValue(source)} opens a quote that it never closes, so it cannot match.`,
      )
    }
    // Spacing, quotes and comments do not count here either.
    let length = tokens.length - 1
    for (const token of tokens)
      length += token.word === '...' ? -1 : token.text.length + (token.qualifiers?.length ?? 0)
    this.length = length
  }

  test(statement: Statement): boolean {
    return findDivergence(this.fragment, statement.tokens) === undefined
  }
}

const compileFragment = cacheByText((source, dialect) => new FragmentPattern(source, dialect))

// White space is free between tokens, but not within quotes.
function isSameStatement(expected: Statement, actual: Statement): boolean {
  return (
    expected.collapsed === actual.collapsed &&
    expected.tokens.every((token, index) => token.text === actual.tokens[index]?.text)
  )
}

function toRegExp(text: string): RegExp {
  try {
    return new RegExp(text)
  } catch (error) {
    throw new SqlMockError(
      `With queryMatcher: 'regexp', a pattern must be a regular expression. ${messageOf(error)}`,
    )
  }
}

function emptyPattern(): SqlMockError {
  return new SqlMockError(
    "The pattern is empty. Give a part of the SQL, such as 'FROM users', or '...' for any statement.",
  )
}
