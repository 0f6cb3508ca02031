import type { Dialect } from './dialect.ts'
import { endsOperand } from './select-list.ts'
import { type Token, words } from './token.ts'

const NO_ALIAS = words('end null true false unknown isnull notnull')
const TIME_UNITS = /^(?:microsecond|second|minute|hour|day|week|month|quarter|year)(?:_[a-z]+)?$/
/** The last two words of a type or an operator, which look like a name and its alias. */
const PAIRS = words(
  'double.precision character.varying char.varying bit.varying time.zone at.local is.document',
)

/** An item of a select list, as its expression and its alias. */
export function splitAlias(item: readonly Token[], dialect: Dialect): [readonly Token[], Token | undefined] {
  const last = item.at(-1)
  const before = item.at(-2)
  if (!last || !before) return [item, undefined]
  if (before.word === 'as' && last.type !== 'symbol' && last.type !== 'placeholder')
    return [item.slice(0, -2), last]
  if (dialect === 'mssql' && item[1]?.word === '=' && item[0]?.key[0] !== '@') return [item.slice(2), item[0]]
  const isName = last.type === 'name' && !last.qualifiers && last.key[0] !== '@' && !NO_ALIAS.has(last.word)
  const endsInZone = before.word === 'zone' && /^with/.test(item.at(-4)?.word ?? '')
  const isUnit =
    TIME_UNITS.test(last.word) &&
    item.some(({ word }) => word === 'interval') &&
    !TIME_UNITS.test(before.word)
  const isAlias =
    isName && (endsOperand(before) || endsInZone) && !isUnit && !PAIRS.has(`${before.word}.${last.word}`)
  return isAlias ? [item.slice(0, -1), last] : [item, undefined]
}

/** The name that a result has for this token. */
export function nameInResult(token: Token, dialect: Dialect): string {
  return dialect === 'postgres' && !token.quoted
    ? token.text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    : token.text
}
