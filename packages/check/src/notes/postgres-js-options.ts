import type { Request } from '@ts-sqlmock/core'
import type { NotedOptions } from './note.ts'
import { tryParsers } from './pg-parsers.ts'

type Id = number | string

interface SqlOptions {
  parsers: Record<number, ((text: string) => unknown) | undefined>
  serializers: Record<number, unknown>
  types: Record<string, { to?: Id; from?: Id | Id[] | null }>
  connection: { search_path?: unknown; options?: unknown }
  fetch_types: boolean
  timers?: object
}

interface SqlCall {
  types: number[]
  query: { isRaw?: true | 'values'; ownParsers?: unknown }
}

const TIMESTAMPTZ = 1184

/** What the options of postgres.js, and one query, say about its arguments and rows. */
export function ofPostgresJs(given: object, { native, partOf }: Request): NotedOptions {
  const { parsers, serializers, types, connection, fetch_types, timers } = given as SqlOptions
  const { types: argTypes, query } = (partOf?.native ?? native) as SqlCall
  // Drizzle makes one function that does nothing both parser and serializer, reads arrays, and converts them itself.
  const isDrizzle = query.isRaw === 'values' && parsers[TIMESTAMPTZ] === serializers[TIMESTAMPTZ]
  // Version 3, which has no `timers`, cannot read any array without the types that it fetches.
  const hasOtherForm = query.isRaw === true || Boolean(query.ownParsers) || (!fetch_types && !timers)
  const ownTypes = Object.values(types).flatMap(({ to, from }) => [to ?? [], from ?? []].flat())
  const unknown = Object.fromEntries(ownTypes.map((id) => [id, 'any' as const]))
  const tried = tryParsers((id) => parsers[id])
  const path = connection.search_path ?? /search_path=(\S+)/.exec(String(connection.options))?.[1]
  return {
    converts: isDrizzle || hasOtherForm || undefined,
    parsed: ownTypes.length > 0 ? { ...unknown, ...tried } : tried,
    searchPath: path === undefined ? undefined : String(path),
    argTypes: argTypes.some(Boolean) ? argTypes : undefined,
    ownTypes: ownTypes.length > 0 ? ownTypes : undefined,
  }
}
