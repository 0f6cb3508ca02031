import { optionalModule } from '@ts-sqlmock/core'
import type { DriverOptions } from '../profile.ts'

interface Formatter {
  format?(sql: string, values: readonly unknown[], stringifyObjects: unknown, timezone: unknown): string
}

/** The text with its values written in by the installed mysql2. With none installed it stays as it is. */
export function formatSql(sql: string, values: readonly unknown[], options?: DriverOptions): string {
  if (values.length === 0) return sql
  const installed = optionalModule<Formatter>('mysql2')
  return installed?.format?.(sql, values, options?.stringifyObjects, options?.timezone) ?? sql
}

/** What `??` makes of a value. */
export function quoteName(name: unknown): string {
  if (Array.isArray(name)) return name.map(quoteName).join(', ')
  return `\`${String(name).replaceAll('`', '``').replaceAll('.', '`.`')}\``
}
