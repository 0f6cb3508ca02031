import { EventEmitter } from 'node:events'
import { optionalModule } from '@ts-sqlmock/core'
import { unsupported } from '../stand-in-support.ts'

/** What mysql2's pools and connections have in common. The escaping is mysql2's own. */
export class Formatting extends EventEmitter {
  escape(value: unknown): string {
    return delegate('escape', value)
  }

  escapeId(value: unknown): string {
    return delegate('escapeId', value)
  }

  format(sql: string, values?: unknown): string {
    return delegate('format', sql, values)
  }
}

function delegate(method: 'escape' | 'escapeId' | 'format', ...args: unknown[]): string {
  const mysql = optionalModule<Record<string, (...args: unknown[]) => string>>('mysql2')
  if (mysql?.[method]) return mysql[method](...args)
  throw unsupported('mysql2', `${method}() where mysql2 is not installed`)
}
