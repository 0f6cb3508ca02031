import {
  assertKnownKeys,
  assertOneOf,
  assertType,
  type Dsn,
  isPlainObject,
  type Mock,
  misuse,
  SqlMockError,
} from '@ts-sqlmock/core'
import type { TypeOverrides } from './judges/delivery.ts'
import type { Kind } from './notes/noted-value.ts'

/** The options of `startCheck`. */
export interface CheckOptions {
  /** A `.sql` file or a folder of migrations, or several of them. It is loaded into PGlite or SQLite. */
  schema?: string | readonly string[] | undefined
  /** The URL of a migrated PostgreSQL or MySQL database, or the path of a SQLite one. Nothing is executed there. */
  database?: string | undefined
  /** Only the mocks of this DSN. */
  dsn?: Dsn | undefined
  /** Only the mocks of this dialect. Its engine then starts at once. */
  dialect?: 'postgres' | 'mysql' | 'sqlite' | undefined
  /** What the application's own type parsers give: `'int8=number,date=string'` or `{ int8: 'number' }`. */
  types?: string | Readonly<Record<string, string>> | undefined
  /** Runs migrations that are written in code, after any `schema`. Its mock passes each call to the embedded engine. */
  migrate?: ((mock: Mock) => unknown) | undefined
}

export interface Settings extends Omit<CheckOptions, 'schema' | 'types'> {
  schema: readonly string[]
  overrides: TypeOverrides
}

const KEYS = ['schema', 'database', 'dsn', 'dialect', 'types', 'migrate']
const KINDS = ['number', 'string', 'bigint', 'boolean', 'date', 'buffer', 'array', 'object', 'any']
/** Other names for a type, each with the one that some engine knows it by. */
const ALIASES: Record<string, readonly string[] | undefined> = {
  int8: ['bigint'],
  int: ['integer'],
  integer: ['int'],
  decimal: ['numeric'],
  numeric: ['decimal'],
  bool: ['boolean'],
}

export function readOptions(options: CheckOptions): Settings {
  assertKnownKeys('startCheck()', options, KEYS)
  const { database, dialect, migrate, types = {} } = options
  const schema = [options.schema ?? []].flat()
  for (const path of schema)
    if (typeof path !== 'string' || path === '') throw misuse('schema is a path', path)
  if (database !== undefined && (typeof database !== 'string' || database.trim() === ''))
    throw new SqlMockError(
      'database must be a URL or a path, but it is empty or no string. Is its variable set?',
    )
  if (dialect !== undefined) assertOneOf('dialect', dialect, ['postgres', 'mysql', 'sqlite'])
  if (migrate !== undefined) assertType('migrate', migrate, 'function')
  const isEmbedded = schema.length > 0 || migrate !== undefined
  if (isEmbedded === (database !== undefined)) {
    throw new SqlMockError(
      isEmbedded
        ? 'Give a schema or a database, not both: nothing is ever executed on a database.'
        : 'The check needs a schema to judge by: give --schema or --database, or to startCheck() also migrate.',
    )
  }
  return { ...options, schema, overrides: readTypes(types) }
}

export function namesOfType(name: string): string[] {
  return [name, ...((Object.hasOwn(ALIASES, name) && ALIASES[name]) || [])]
}

function readTypes(types: NonNullable<CheckOptions['types']>): TypeOverrides {
  if (typeof types !== 'string' && !isPlainObject(types))
    throw misuse("types is a text such as 'int8=number', or an object", types)
  const pairs =
    typeof types === 'string' ? types.split(',').map((pair) => pair.split('=')) : Object.entries(types)
  return new Map(
    pairs.flatMap((pair) => {
      const [name = '', kind = ''] = pair.map((part) => String(part).trim().toLowerCase())
      if (pair.length !== 2 || name === '' || !KINDS.includes(kind))
        throw misuse(`types takes pairs such as int8=number, with one of ${KINDS.join(', ')}`, pair.join('='))
      return namesOfType(name).map((one) => [one, kind as Kind | 'any'] as const)
    }),
  )
}
