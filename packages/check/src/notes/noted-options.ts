import type { Driver, Request } from '@ts-sqlmock/core'
import type { NotedOptions } from './note.ts'
import { tryPgParsers } from './pg-parsers.ts'
import { ofPostgresJs } from './postgres-js-options.ts'

type Options = Readonly<Record<string, unknown>>

const CONVERTS: NotedOptions = { converts: true }

/** What the options of the driver, and of this call, say about the values that it delivers. */
export function noteOptions(
  name: string,
  { front, options = {} }: Driver,
  request: Request,
): NotedOptions | undefined {
  if (front === 'prisma') return name === 'pg' ? ofPg(options, true) : CONVERTS
  const native: Options = Object(request.native)
  const ofCall: Options = front === 'knex' || name === 'mysql2' ? Object(native.options) : native
  const option = (key: string): unknown => ofCall[key] ?? options[key]
  switch (name) {
    case 'pg':
      // A call that brings its own parsers, as Drizzle's do, is converted by them or after them.
      return ofPg(options, ofCall.types !== undefined)
    case 'postgres.js':
      return ofPostgresJs(options, request)
    case 'mysql2':
      return ofMysql(option)
    case 'better-sqlite3':
      return {
        // Drizzle reads arrays, and converts them by its schema.
        converts: request.columns === 'position' || undefined,
        // The stand-in gives either kind of integer as the code has asked for it.
        safeIntegers: front === 'driver' || option('safeIntegers') === true || undefined,
        functions: options.functions as string[] | undefined,
      }
    default:
      return undefined
  }
}

function ofPg(options: Options, converts: boolean): NotedOptions | undefined {
  const parsed = converts ? undefined : tryPgParsers(options.types, options.parsers)
  const path = options.searchPath ?? /search_path=(\S+)/.exec(String(options.options))?.[1]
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
