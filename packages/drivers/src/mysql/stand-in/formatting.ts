import { EventEmitter } from 'node:events'
import { optionalModule } from '@ts-sqlmock/core'
import { unsupported } from '../../stand-in-support.ts'
import type { MysqlConfig } from '../commands.ts'
import { quoteName } from '../format.ts'

/** What mysql2's pools and connections have in common. The escaping is mysql2's own. */
export class Formatting extends EventEmitter {
  readonly #config: MysqlConfig

  constructor(config: MysqlConfig | Formatting) {
    super()
    this.#config = #config in config ? config.#config : config
  }

  escape(value: unknown): string {
    return delegate('escape', value, this.#config.stringifyObjects || undefined, this.#config.timezone)
  }

  escapeId(value: unknown): string {
    return quoteName(value)
  }

  format(sql: string, values?: unknown): string {
    const { queryFormat, stringifyObjects, timezone } = this.#config
    if (typeof queryFormat === 'function') return queryFormat.call(this, sql, values, timezone)
    return delegate('format', sql, values, stringifyObjects, timezone)
  }
}

function delegate(method: 'escape' | 'format', ...args: unknown[]): string {
  const mysql = optionalModule<Record<string, (...args: unknown[]) => string>>('mysql2')
  if (mysql?.[method]) return mysql[method](...args)
  throw unsupported('mysql2', `${method}() where mysql2 is not installed`)
}
