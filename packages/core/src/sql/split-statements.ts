import { depthChange, type Token, words } from './token.ts'

const ROUTINES = words('trigger procedure function event')
const OWN_ENDS = words('if loop while repeat for')
/** `CREATE OR REPLACE DEFINER = a@b` is about as much as can stand before the word. */
const MOST_BEFORE_ROUTINE = 12

/** The statements of a text. The body of a trigger or a routine has semicolons of its own. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = []
  let part: Token[] = []
  let depth = 0
  let blocks = 0
  let hasBody = false
  tokens.forEach((token, index) => {
    const { word } = token
    depth += depthChange(token)
    if (word === ';' && depth <= 0 && blocks <= 0) {
      if (part.length > 0) parts.push(part)
      part = []
      hasBody = false
      return
    }
    const next = tokens[index + 1]?.word ?? ''
    hasBody ||= depth === 0 && startsBody(part, word, next)
    if (hasBody && (word === 'begin' || (word === 'case' && part.at(-1)?.word !== 'end'))) blocks++
    else if (hasBody && word === 'end' && blocks > 0 && !OWN_ENDS.has(next)) blocks--
    part.push(token)
  })
  if (part.length > 0) parts.push(part)
  return parts
}

function startsBody(before: readonly Token[], word: string, next: string): boolean {
  if (before.length === 0) return word === 'begin' && next === 'not'
  const isHead = before[0]?.word === 'create' && before.length < MOST_BEFORE_ROUTINE
  return isHead && ROUTINES.has(word) && !before.some((token) => /^(?:table|view|index)$/.test(token.word))
}
