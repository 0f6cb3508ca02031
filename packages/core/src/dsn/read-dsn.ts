import { resolve } from 'node:path'
import { misuse } from '../misuse.ts'
import type { Dialect } from '../sql/dialect.ts'
import { isObject } from '../values/kinds.ts'

/** Any name, a connection URL, or the place of a database. */
export type Dsn =
  string | { host?: string | undefined; port?: number | string | undefined; database?: string | undefined }

export interface DatabaseName {
  /** The same for all DSNs that name one database. */
  key: string
  /** Fit for a message: it never holds a password. */
  label: string
}

const SCHEMES: [RegExp, Dialect][] = [
  [/^(?:postgres|postgresql|pg|cockroachdb|redshift):/i, 'postgres'],
  [/^(?:mysql2?|mariadb):/i, 'mysql'],
  [/^(?:sqlite3?|file):|^:memory:$/i, 'sqlite'],
  [/^(?:mssql|sqlserver):/i, 'mssql'],
]
const DEFAULT_PORTS: Record<Dialect, string> = { postgres: '5432', mysql: '3306', mssql: '1433', sqlite: '' }
const THIS_MACHINE = ['', 'localhost', '127.0.0.1', '::1']
const PASSWORD_SETTING = /\b(password|passwd|pwd)(\s*=\s*)(?:'[^']*'?|"[^"]*"?|\{[^}]*\}?|[^;]*)/gi
const SETTINGS_START = /[?;][\w .-]+=/

export function dialectOfDsn(dsn: Dsn): Dialect | undefined {
  return typeof dsn === 'string' ? SCHEMES.find(([scheme]) => scheme.test(dsn))?.[1] : undefined
}

export function readDsn(dsn: Dsn, dialect: Dialect): DatabaseName {
  if (isObject(dsn)) {
    const { host = 'localhost', port = DEFAULT_PORTS[dialect], database = '' } = dsn
    return { key: keyOf(String(host), String(port), String(database)), label: `${host}:${port}/${database}` }
  }
  if (typeof dsn !== 'string' || dsn.trim() === '') {
    throw misuse('A DSN is a name, a connection URL or { host, port, database }', dsn)
  }
  const ownDialect = dialectOfDsn(dsn)
  const [, scheme, rest] = /^([a-z][\w+.-]*):\/\/(.*)$/is.exec(dsn) ?? []
  if (scheme && rest !== undefined && ownDialect !== 'sqlite')
    return readUrl(scheme, rest, ownDialect ?? dialect)
  // A name is read as a path, so that `file:./app.db` and `app.db` are one SQLite database.
  const path =
    ownDialect === 'sqlite' ? dsn.replace(/^(?:sqlite3?|file):(?:\/\/)?/i, '').replace(/\?.*$/s, '') : dsn
  return {
    key: resolve(path),
    label: dsn.replace(PASSWORD_SETTING, '$1$2***').replace(/^([^:@]*):.*@/s, '$1:***@'),
  }
}

// Not `new URL`: it refuses SQL Server's form, and misreads a password with `/` or `#` in it.
function readUrl(scheme: string, text: string, dialect: Dialect): DatabaseName {
  const masked = text.replace(/([?&;]\s*(?:\w*password|pwd)\s*=)(?:\{[^}]*\}|[^&;]*)/gi, '$1')
  const settingsAt = masked.search(SETTINGS_START)
  const hasUserFirst = settingsAt < 0 || !/^[^:@]*(?::\d+)?(?:\/[^@]*)?$/.test(masked.slice(0, settingsAt))
  const rest = hasUserFirst ? masked.slice(masked.lastIndexOf('@', lastPlaceForUser(masked)) + 1) : masked
  const [, host = '', port, path = ''] = /^(\[[^\]]*\]|[^:/?;#]*)(?::(\d+))?(?:\/([^?;#]*))?/.exec(rest) ?? []
  const setting = (names: string): string | undefined =>
    new RegExp(`[?&;]\\s*(?:${names})=([^&;]*)`, 'i').exec(rest)?.[1]
  const place = {
    host: decode(setting('host') ?? host),
    port: setting('port') ?? port,
    database: decode(path || (setting('database|initial catalog') ?? '')),
  }
  return {
    key: keyOf(place.host, place.port ?? DEFAULT_PORTS[dialect], place.database),
    label: `${scheme}://${place.host}${place.port ? `:${place.port}` : ''}${place.database ? `/${place.database}` : ''}`,
  }
}

// An `@` in a setting that follows the host, as in `?user=me@example`, is not the end of the credentials.
function lastPlaceForUser(text: string): number {
  const firstAt = text.indexOf('@')
  const settingsAt = firstAt < 0 ? -1 : text.slice(firstAt).search(SETTINGS_START)
  return settingsAt < 0 ? text.length : firstAt + settingsAt
}

function keyOf(host: string, port: string, database: string): string {
  const name = host.toLowerCase().replace(/^\[(.*)\]$/, '$1')
  return `//${THIS_MACHINE.includes(name) ? 'localhost' : name}:${port}/${database}`
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A text with the user and password of any connection URL in it masked. */
export function withoutCredentials(text: string): string {
  // A pattern that ends in the @ would take quadratic time on a long text that has none.
  return text.replace(/\/\/\S*/g, (url) =>
    url.includes('@') ? `//***${url.slice(url.lastIndexOf('@'))}` : url,
  )
}
