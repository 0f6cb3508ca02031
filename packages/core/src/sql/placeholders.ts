import type { Token } from './token.ts'

export interface Placeholder {
  token: Token
  /** Which argument it takes, from 0. */
  index: number
  /** The name of a named parameter, without its sign. */
  name: string | undefined
}

const NUMBERED = /^(?:[$?:]|@p?)(\d+)$/i

/** Pairs each placeholder with its argument. Named parameters count in order of first use. */
export function readPlaceholders(tokens: readonly Token[]): Placeholder[] {
  const found = tokens.filter((token) => token.type === 'placeholder')
  const base = found.some((token) => token.text.toLowerCase() === '@p0') ? 0 : 1
  const indexByName = new Map<string, number>()
  let next = 0
  return found.map((token) => {
    const number = NUMBERED.exec(token.text)?.[1]
    const name = number === undefined && token.text[0] !== '?' ? token.text.slice(1) : undefined
    const index = number === undefined ? (indexByName.get(token.text) ?? next) : Number(number) - base
    if (name !== undefined) indexByName.set(token.text, index)
    next = Math.max(next, index + 1)
    return { token, index, name }
  })
}
