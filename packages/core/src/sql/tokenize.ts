import type { Dialect } from './dialect.ts'
import { keyOf, type Token, type TokenType } from './token.ts'

const SPACE = /[ \t\n\r\f\v]+/y
const REST_OF_LINE = /[^\r\n]*/y
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?[\w\u0080-\uffff]*/y
const SIGIL_NAME = /(?:@@|##|[$:@#])[\w\u0080-\uffff]+/y
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y
const OPERATOR = /\.\.\.|<=>|<->|->>|#>>|!~\*|[<>!:]=|<>|<<|>>|\|\||&&|::|->|#>|@>|<@|@@|=>|!~|~\*|[\s\S]/y
const JSON_OPERATOR = /\?(?:\|(?!\|)|&(?!&))|@\?/y
const QUESTION_MARK: Record<Dialect, RegExp> = {
  postgres: /\?/y,
  mysql: /\?\??/y,
  sqlite: /\?\d*/y,
  mssql: /\?/y,
}
const BEFORE_A_PLAIN_COLON = /[\w\])["]/
const ESCAPES: Record<string, string> = { 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', '%': '\\%', _: '\\_' }

/**
 * Splits SQL into tokens in one pass, whatever the text. A qualified name is one token.
 * A pattern may use any dialect's placeholders and identifier quotes.
 */
export function tokenize(sql: string, dialect: Dialect, asPattern = false): Token[] {
  return new Tokenizer(sql, dialect, asPattern).run()
}

class Tokenizer {
  readonly #tokens: Token[] = []
  readonly #sql: string
  readonly #dialect: Dialect
  readonly #asPattern: boolean
  #variables: Set<string> | undefined
  #start = 0
  #position = 0

  constructor(sql: string, dialect: Dialect, asPattern: boolean) {
    this.#sql = sql
    this.#dialect = dialect
    this.#asPattern = asPattern
  }

  run(): Token[] {
    while (this.#position < this.#sql.length) {
      this.#start = this.#position
      if (!this.#take(SPACE) && !this.#skipComment()) this.#readToken()
    }
    return this.#tokens
  }

  #take(expression: RegExp): boolean {
    expression.lastIndex = this.#position
    if (!expression.test(this.#sql)) return false
    this.#position = expression.lastIndex
    return true
  }

  #taken(): string {
    return this.#sql.slice(this.#start, this.#position)
  }

  #skipComment(): boolean {
    const sql = this.#sql
    const at = this.#position
    const mysql = this.#dialect === 'mysql'
    if (sql[at] === '#') return mysql && this.#take(REST_OF_LINE)
    if (sql[at] === '-' && sql[at + 1] === '-') {
      return (!mysql || (sql[at + 2] ?? ' ') <= ' ') && this.#take(REST_OF_LINE)
    }
    if (sql[at] !== '/' || sql[at + 1] !== '*') return false
    const nests = this.#dialect === 'postgres' || this.#dialect === 'mssql'
    let end = at + 2
    for (let depth = 1; depth > 0 && end < sql.length; ) {
      const change = sql.startsWith('*/', end) ? -1 : nests && sql.startsWith('/*', end) ? 1 : 0
      depth += change
      end += change === 0 ? 1 : 2
    }
    this.#position = end
    return true
  }

  #readToken(): void {
    const character = this.#sql[this.#position]
    const dialect = this.#dialect
    if (character === "'") this.#readQuoted('string', "'", dialect === 'mysql')
    else if (character === '"') this.#readDoubleQuoted()
    else if (character === '`') this.#readQuoted('name', '`', false)
    else if (character === '[' && (dialect === 'mssql' || dialect === 'sqlite'))
      this.#readQuoted('name', ']', false)
    else if (this.#take(WORD)) this.#readWord()
    else if (this.#take(NUMBER)) this.#push('number', this.#taken())
    else if (dialect === 'postgres' && this.#take(DOLLAR_TAG)) this.#readDollarQuoted()
    else if (dialect === 'postgres' && this.#take(JSON_OPERATOR)) this.#push('symbol', this.#taken())
    else if (this.#take(QUESTION_MARK[dialect])) this.#readQuestionMark()
    else if (this.#startsSigilName(character) && this.#take(SIGIL_NAME)) this.#readSigilName()
    else if (this.#take(OPERATOR)) this.#push('symbol', this.#taken())
  }

  #readWord(): void {
    const word = this.#taken()
    const prefix = word.length === 1 && this.#sql[this.#position] === "'" ? word.toLowerCase() : ''
    if (prefix === 'n') this.#readQuoted('string', "'", this.#dialect === 'mysql')
    else if (prefix === 'e' && this.#dialect === 'postgres') this.#readQuoted('string', "'", true)
    else this.#push('name', word)
  }

  #readDoubleQuoted(): void {
    const mysql = this.#dialect === 'mysql'
    const token = this.#readQuoted(mysql && !this.#asPattern ? 'string' : 'name', '"', mysql)
    if (mysql && this.#asPattern) token.otherKey = keyOf('string', token.text)
  }

  #readQuoted(type: 'name' | 'string', closer: string, backslashes: boolean): Token {
    const sql = this.#sql
    let text = ''
    let from = this.#position + 1
    let at = from
    for (; at < sql.length; at++) {
      const character = sql[at]
      const next = sql[at + 1] ?? ''
      if (character === closer && next !== closer) break
      if (character !== closer && !(backslashes && character === '\\')) continue
      text += sql.slice(from, at) + (character === closer ? closer : (ESCAPES[next] ?? next))
      from = ++at + 1
    }
    this.#position = Math.min(at + 1, sql.length)
    const token = this.#push(type, text + sql.slice(from, at), true)
    token.unterminated = at >= sql.length
    return token
  }

  #readDollarQuoted(): void {
    const tag = this.#taken()
    const from = this.#position
    const end = this.#sql.indexOf(tag, from)
    this.#position = end < 0 ? this.#sql.length : end + tag.length
    this.#push('string', this.#sql.slice(from, end < 0 ? undefined : end), true).unterminated = end < 0
  }

  #readQuestionMark(): void {
    const isOperator = this.#dialect === 'postgres'
    const previous = this.#tokens.at(-1)
    const token = this.#push(isOperator && !this.#asPattern ? 'symbol' : 'placeholder', this.#taken())
    const followsOperand = previous?.type !== 'symbol' || previous.word === ')' || previous.word === '...'
    if (isOperator && this.#asPattern && followsOperand) token.otherKey = keyOf('symbol', '?')
  }

  #startsSigilName(character: string | undefined): boolean {
    if (character === '#') return this.#dialect === 'mssql'
    if (character === '@') return this.#dialect !== 'postgres' || this.#asPattern
    // In `a[1:n]` the colon is a slice.
    return character !== ':' || !BEFORE_A_PLAIN_COLON.test(this.#sql[this.#position - 1] ?? ' ')
  }

  #readSigilName(): void {
    const text = this.#taken()
    const key = text.toLowerCase()
    if (this.#tokens.at(-1)?.word === 'declare') {
      this.#variables ??= new Set()
      this.#variables.add(key)
    }
    const isVariable =
      text[0] === '#' ||
      text[1] === '@' ||
      this.#variables?.has(key) ||
      (text[0] === '@' && this.#dialect === 'mysql' && !(this.#asPattern && /^@p?\d+$/.test(key)))
    const token = this.#push(isVariable ? 'name' : 'placeholder', text)
    if (this.#asPattern && !isVariable) token.otherKey = key
  }

  #push(type: TokenType, text: string, quoted = false): Token {
    const tokens = this.#tokens
    const key = keyOf(type, text)
    const token: Token = {
      type,
      text,
      key,
      word: type === 'symbol' ? text : type === 'name' && !quoted ? key : '',
      qualifiers: undefined,
      otherKey: undefined,
      mayQualify: false,
      quoted,
      unterminated: false,
      start: this.#start,
      end: this.#position,
    }
    const qualifier = tokens.at(-1)?.word === '.' ? tokens.at(-2) : undefined
    if (qualifier?.type === 'name' && (type === 'name' || token.word === '*')) {
      tokens.length -= 2
      token.type = 'name'
      token.word = ''
      token.start = qualifier.start
      token.qualifiers = qualifier.qualifiers ?? []
      token.qualifiers.push(qualifier.key)
    }
    tokens.push(token)
    return token
  }
}
