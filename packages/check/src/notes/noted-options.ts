import type { Driver, Request } from '@ts-sqlmock/core'
import type { NotedOptions } from './note.ts'
import { globalPgTypes, type PgTypes, tryParsers } from './pg-parsers.ts'
import { ofPostgresJs } from './postgres-js-options.ts'

type Options = Readonly<Record<string, unknown>>

const CONVERTS: NotedOptions = { converts: true }

/** What the options of the driver, and of this call, say about the values that it delivers. */
export function noteOptions(
  name: string,
  { front, options = {} }: Driver,
  request: Request,
): NotedOptions | undefined {
  if (front === 'prisma') return CONVERTS
  const ofCall: Options = Object(front === 'knex' ? Object(request.native).options : request.native)
  const option = (key: string): unknown => ofCall[key] ?? options[key]
  const readsArrays = request.columns === 'position'
  switch (name) {
    case 'pg':
      return ofPg(option, readsArrays && front === 'driver')
    case 'postgres.js':
      return ofPostgresJs(options, request)
    case 'mysql2':
      return readsArrays && front === 'driver' ? CONVERTS : ofMysql(option)
    case 'better-sqlite3':
      // Drizzle reads arrays, and converts them by its schema.
      return {
        converts: readsArrays || undefined,
        safeIntegers: option('safeIntegers') === true || undefined,
        functions: options.functions as string[] | undefined,
      }
    default:
      return undefined
  }
}

// Drizzle gives each call parsers of its own, reads arrays, and converts them by its schema.
function ofPg(option: (key: string) => unknown, converts: boolean): NotedOptions | undefined {
  const own = option('types') as PgTypes | undefined
  const types = typeof own?.getTypeParser === 'function' ? own : globalPgTypes()
  const parsed = converts
    ? undefined
    : types && (tryParsers((id) => types.getTypeParser(id, 'text')) ?? (own && {}))
  const path = option('searchPath') ?? /search_path=(\S+)/.exec(String(option('options') ?? ''))?.[1]
  const searchPath = path === undefined ? undefined : String(path)
  return converts || parsed || searchPath
    ? { converts: converts || undefined, parsed, searchPath }
    : undefined
}

function ofMysql(option: (key: string) => unknown): NotedOptions {
  const typeCast = option('typeCast')
  if (typeCast !== undefined && typeCast !== true) return CONVERTS
  const dateStrings = option('dateStrings')
  return {
    supportBigNumbers: Boolean(option('supportBigNumbers')) || undefined,
    bigNumberStrings: Boolean(option('bigNumberStrings')) || undefined,
    decimalNumbers: Boolean(option('decimalNumbers')) || undefined,
    dateStrings: Array.isArray(dateStrings) ? dateStrings : Boolean(dateStrings) || undefined,
  }
}
