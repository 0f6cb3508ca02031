import { readSettingChanges, readStatement } from '@ts-sqlmock/core'
import type { DriverOptions, Profile } from '../profile.ts'

const SWITCH = /(?:^|\s)(?:-c\s*|--)([\w-]+)=([\w.]+)/g

/** What pg's `statement_timeout` and `options` set on a new connection. Those in a connection string go first. */
export function sessionSettingsOf(config: DriverOptions): Profile['sessionSettings'] {
  const inUrl = new URLSearchParams(/\?(.*)/.exec(String(config.connectionString ?? ''))?.[1])
  const read = (name: string): string => String(inUrl.get(name) ?? config[name] ?? '')
  const settings: NonNullable<Profile['sessionSettings']> = {}
  for (const [, name = '', value] of read('options').matchAll(SWITCH)) {
    const statement = readStatement(`SET ${name.replaceAll('-', '_')} = '${value}'`, 'postgres')
    Object.assign(settings, readSettingChanges(statement, []))
  }
  const statementTimeoutMs = Number.parseInt(read('statement_timeout'), 10)
  return statementTimeoutMs > 0 ? { ...settings, statementTimeoutMs } : settings
}
