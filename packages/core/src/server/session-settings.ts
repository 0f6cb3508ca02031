import { closingOf } from '../sql/select-list.ts'
import type { Statement } from '../sql/statement.ts'
import { splitAt, type Token, words } from '../sql/token.ts'

/** The settings of a connection that change what the server does with a call. */
export interface SessionSettings {
  autocommit?: boolean
  readOnly?: boolean
  /** For the transaction that is open, and no other. */
  transactionReadOnly?: boolean
  /** 0 for none. */
  statementTimeoutMs?: number | undefined
}

export interface SettingChanges extends SessionSettings {
  isLocal?: boolean
}

const ON = words('1 on true yes')
const SCOPES = words('session local')
const MS_PER_UNIT: Record<string, number> = { '': 1, ms: 1, s: 1000, min: 60_000, h: 3_600_000 }

/** By dialect and name, what a value sets. */
const READERS: Record<string, ((value: string) => SessionSettings) | undefined> = {
  'postgres statement_timeout': (value) => ({ statementTimeoutMs: readDuration(value) }),
  'postgres default_transaction_read_only': (value) => ({ readOnly: ON.has(value) }),
  'postgres transaction_read_only': (value) => ({ transactionReadOnly: ON.has(value) }),
  'mysql autocommit': (value) => ({ autocommit: ON.has(value) || value === 'default' }),
  'mysql max_statement_time': (value) => ({ statementTimeoutMs: Number(value) * 1000 || 0 }),
  'mysql tx_read_only': (value) => ({ readOnly: ON.has(value) }),
  'mysql transaction_read_only': (value) => ({ readOnly: ON.has(value) }),
  'sqlite query_only': (value) => ({ readOnly: ON.has(value) }),
}

/** What a `SET`, `RESET`, `PRAGMA` or `SELECT set_config(…)` changes. */
export function readSettingChanges(
  statement: Statement,
  args: readonly unknown[],
): SettingChanges | undefined {
  const { tokens, type, dialect, collapsed } = statement
  const isCall = type.verb === 'select' && tokens[1]?.key === 'set_config'
  if (type.verb !== 'set' && type.verb !== 'pragma' && type.verb !== 'reset' && !isCall) return undefined
  const access = /^set session (?:characteristics as )?transaction\b.*\bread (only|write)/i.exec(collapsed)
  if (access) return { readOnly: access[1]?.toLowerCase() === 'only' }
  const textOf = (token: Token | undefined): string => {
    const placeholder = statement.placeholders.find((item) => item.token === token)
    return String(placeholder ? args[placeholder.index] : (token?.text ?? 'default')).toLowerCase()
  }
  if (isCall) {
    const given = splitAt(tokens.slice(3, closingOf(tokens, 2)), ',')
    const [name, value = '', isLocal = ''] = given.map(([token]) => textOf(token))
    return { ...READERS[`${dialect} ${name}`]?.(value), isLocal: ON.has(isLocal) }
  }
  const changes: SettingChanges = { isLocal: tokens[1]?.word === 'local' }
  for (const item of splitAt(tokens.slice(1), ',')) {
    const [name, , value] = item.filter(({ word }) => !SCOPES.has(word) && word !== ';')
    const isOnlyRead = type.verb === 'pragma' && !value
    if (isOnlyRead || name?.qualifiers?.includes('@@global')) continue
    Object.assign(changes, READERS[`${dialect} ${name?.key.replace('@@', '')}`]?.(textOf(value)))
  }
  return changes
}

function readDuration(text: string): number | undefined {
  const [, amount, unit = ''] = /^([\d.]+) *([a-z]*)$/.exec(text) ?? []
  return amount === undefined ? undefined : Number(amount) * (MS_PER_UNIT[unit] ?? 0)
}
