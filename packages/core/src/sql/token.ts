export type TokenType = 'name' | 'string' | 'number' | 'placeholder' | 'symbol'

export interface Token {
  type: TokenType
  /** A name's last part without quotes, a string's value, or else the source text. */
  text: string
  /** What fragments compare. Tokens of different types never share one. */
  key: string
  /** A symbol, or a bare unqualified name in lower case: what can be a keyword. Otherwise empty. */
  word: string
  /** The parts before a name's last, in lower case. */
  qualifiers: string[] | undefined
  /** In a pattern, the key of a second reading, as for MySQL's double quotes. */
  otherKey: string | undefined
  /** In a pattern, whether it also matches a name that it qualifies. */
  mayQualify: boolean
  quoted: boolean
  unterminated: boolean
  start: number
  end: number
}

export function keyOf(type: TokenType, text: string): string {
  switch (type) {
    case 'name':
      return text.toLowerCase()
    case 'string':
      return `\0'${text}`
    case 'placeholder':
      return '\0placeholder'
    default:
      // A star is keyed as a name so that `*` matches `users.*`.
      return text === '*' ? text : `\0${text.toLowerCase()}`
  }
}

/** Whether `name`, with these qualifiers, is a suffix of the token's qualified name. */
export function endsInQualifiers(token: Token, qualifiers: readonly string[] | undefined): boolean {
  if (!qualifiers) return true
  const own = token.qualifiers ?? []
  const offset = own.length - qualifiers.length
  return offset >= 0 && qualifiers.every((part, index) => own[offset + index] === part)
}

/** How a token changes the depth of parentheses and brackets. */
export function depthChange({ word }: Token): number {
  return word === '(' || word === '[' ? 1 : word === ')' || word === ']' ? -1 : 0
}

/** The tokens outside all parentheses. */
export function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0
  return tokens.filter((token) => {
    const change = depthChange(token)
    depth += change
    return depth <= 0 && change === 0
  })
}

/** Splits at each `separator` outside parentheses, leaving out empty parts. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = []
  let part: Token[] = []
  let depth = 0
  for (const token of tokens) {
    depth += depthChange(token)
    if (depth > 0 || token.word !== separator) part.push(token)
    else if (part.length > 0) {
      parts.push(part)
      part = []
    }
  }
  if (part.length > 0) parts.push(part)
  return parts
}

/** A set of keywords from a list with spaces between them. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/))
}
