import { type Request, readStatement } from '@ts-sqlmock/core'
import {
  type Command,
  type Host,
  type PreparedStatement,
  type QueryOptions,
  readArguments,
} from './commands.ts'
import { Query } from './query.ts'
import type { MysqlSession } from './session.ts'
import { slotsOf } from './slots.ts'

let lastId = 0

/** As mysql2 keys its cache of statements. */
export function statementKey({ nestTables, rowsAsArray, sql }: QueryOptions): string {
  return `${typeof nestTables}/${nestTables}/${rowsAsArray}${sql}`
}

/** `execute()` prepares each text once on a connection, in each test. `prepare()` does so whenever it is called. */
export async function prepare(
  host: Host,
  session: MysqlSession,
  { options, useCache = true }: Command,
  request: Request,
): Promise<PreparedStatement> {
  const key = statementKey(options as QueryOptions)
  const cached = useCache ? host._statements.get(key) : undefined
  if (cached && session.hasPrepared(cached)) return cached
  const sql = request.sql as string
  const { slots } = slotsOf(readStatement(sql, 'mysql'))
  const statement: PreparedStatement = {
    query: sql,
    id: ++lastId,
    columns: [],
    parameters: slots.map(() => ({ name: '?' })),
    parameterCount: slots.length,
    _connection: host,
    execute(...args) {
      const [given, callback] = readArguments([options, ...args])
      const command = new Query('execute', given, callback)
      host.addCommand(Object.assign(command, { statement }))
      return command
    },
    close: () => session.closeStatement(statement),
  }
  await session.prepare(request, statement)
  if (useCache) host._statements.set(key, statement)
  return statement
}
