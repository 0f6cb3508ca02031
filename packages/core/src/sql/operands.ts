import { type Token, words } from './token.ts'

const CONSTANTS = words('null true false')
const NOT_COLUMNS = words(
  `not null true false any all some exists distinct interval binary as by asc desc escape collate array default to
   both leading trailing symmetric current_timestamp current_date current_time localtime localtimestamp current_user
   session_user with without`,
)
/** After these, a name is a type, an alias or the rest of an operator. */
const BEFORE_NO_COLUMN = words(':: ) ] as collate using over at time with without double character')
const TAKE_A_KEYWORD = words(
  'extract timestampdiff timestampadd dateadd datediff datepart datename datetrunc convert try_convert',
)
const KEYWORD_ARGUMENTS = words(
  `year quarter month week day hour minute second millisecond microsecond epoch dow doy yy mm dd hh mi ss ms char nchar
   varchar nvarchar int bigint signed unsigned decimal float date datetime datetime2 time`,
)

/** Whether the token is a placeholder or a literal that a column could be given. */
export function isValueAt(tokens: readonly Token[], at: number): boolean {
  const { type, word } = tokens[at] as Token
  const previous = tokens[at - 1]?.word
  if (previous === 'escape' || previous === 'zone') return false
  return type === 'name' ? CONSTANTS.has(word) && previous !== 'not' : type !== 'symbol'
}

/** Whether the token is a column, as far as its neighbours tell. */
export function isColumnAt(tokens: readonly Token[], at: number): boolean {
  const { type, word } = tokens[at] as Token
  const [previous, next] = [tokens[at - 1], tokens[at + 1]]
  if (type !== 'name' || NOT_COLUMNS.has(word) || next?.word === '(' || next?.type === 'string') return false
  if (word === 'at' && next?.word === 'time') return false
  const followsValue = previous !== undefined && previous.type !== 'name' && previous.type !== 'symbol'
  if (followsValue || BEFORE_NO_COLUMN.has(previous?.word ?? '')) return false
  return !(KEYWORD_ARGUMENTS.has(word) && isKeywordArgument(tokens, at))
}

// As in `TIMESTAMPDIFF(DAY, …)` and `CONVERT(?, DATE)`.
function isKeywordArgument(tokens: readonly Token[], at: number): boolean {
  const isFirst = tokens[at - 1]?.word === '(' && TAKE_A_KEYWORD.has(tokens[at - 2]?.word ?? '')
  return isFirst || (tokens[at - 1]?.word === ',' && tokens[at - 4]?.word === 'convert')
}
