import type { EventEmitter } from 'node:events'

// The parts of mysql2 that a link works with. The stand-in has the same shapes.

export interface QueryOptions {
  sql: string
  values?: unknown
  rowsAsArray?: boolean | undefined
  nestTables?: unknown
  namedPlaceholders?: boolean | undefined
  timeout?: number | undefined
}

export interface MysqlConfig {
  host?: string
  port?: number
  database?: string
  rowsAsArray?: boolean
  nestTables?: unknown
  namedPlaceholders?: boolean
  multipleStatements?: boolean
  clientFlags?: number
  queryFormat?: unknown
  [other: string]: unknown
}

export type CommandKind =
  'connect' | 'query' | 'prepare' | 'execute' | 'ping' | 'reset' | 'change user' | 'quit'

/** What a connection's methods put into its queue. */
export interface Command extends EventEmitter {
  /** Only the stand-in's say. */
  kind?: CommandKind
  onResult?: ((error?: unknown, ...result: unknown[]) => void) | undefined
  /** With its values written in. */
  sql?: string
  _queryOptions?: QueryOptions
  _executeOptions?: QueryOptions
  /** A prepare's. */
  options?: QueryOptions
  useCache?: boolean
  statement?: PreparedStatement | undefined
  _connection?: Host
}

export interface PreparedStatement {
  query: string
  id: number
  columns: object[]
  parameters: object[]
  parameterCount: number
  _connection: Host
  execute(values?: unknown, callback?: unknown): Command
  close(): void
}

/** A connection: mysql2's own, or the stand-in. */
export interface Host extends EventEmitter {
  config: MysqlConfig
  threadId: number | null
  authorized: boolean
  connectTimeout?: NodeJS.Timeout | null
  _closing?: boolean
  _fatalError: unknown
  /** Only a pool's has it. It is null once it has left the pool. */
  _pool?: object | null
  _statements: Pick<Map<string, PreparedStatement>, 'get' | 'set' | 'delete'>
  addCommand(command: Command): unknown
  destroy(): void
}

/** Told by its members, since a bundler may have renamed its class. */
const MARKS: readonly (readonly [member: string, CommandKind | undefined])[] = [
  ['_queryOptions', 'query'],
  ['_executeOptions', 'execute'],
  ['prepareHeader', 'prepare'],
  ['handshakeInit', 'connect'],
  ['pingResponse', 'ping'],
  ['resetConnectionResponse', 'reset'],
  ['currentConfig', 'change user'],
  ['opts', undefined],
  ['onResult', 'quit'],
]

/** Undefined for the commands of replication. */
export function kindOf(command: Command): CommandKind | undefined {
  return command.kind ?? MARKS.find(([member]) => member in command)?.[1]
}

/** The options of `query(sql, values?, callback?)` and the like, and the callback. */
export function readArguments([first, ...rest]: readonly unknown[]): [QueryOptions, Command['onResult']] {
  const given = first as QueryOptions
  const options =
    typeof first === 'object'
      ? { ...given, sql: given.sql, values: given.values }
      : { sql: first as string, values: undefined }
  if (rest[0] !== undefined && typeof rest[0] !== 'function') options.values = rest[0]
  return [options, rest.find((item) => typeof item === 'function') as Command['onResult']]
}

/** Gives an object a member that does not show among its keys. */
export function hide(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true })
}

/** Has `see` called before a method of this object, if it has that method. */
export function precede<T>(owner: object, key: string, see: (first: T) => void): void {
  const method = Reflect.get(owner, key)
  if (!method) return
  hide(owner, key, (first: T) => {
    see(first)
    return method.call(owner, first)
  })
}
