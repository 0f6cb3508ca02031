import {
  Connection,
  type Driver,
  type Prepared,
  type Reply,
  type Request,
  readStatement,
  SUCCESS,
  type Target,
} from '@ts-sqlmock/core'
import type { DriverOptions } from '../profile.ts'
import { cancelBackend, newBackendId, sendCancellably } from '../stand-in-support.ts'
import { handshakeAnswer } from '../start-up.ts'
import { timeoutOf } from '../timeouts.ts'
import type { MysqlConfig, PreparedStatement, QueryOptions } from './commands.ts'
import { mysqlProfile } from './profile.ts'
import { isRunningForReal, killedThread, type NativeCall, type RealLine } from './real.ts'
import { type MysqlResult, mysqlResult } from './result.ts'
import { slotsOf } from './slots.ts'
import { withTimesAsAsked } from './times.ts'
import { type Naming, pairValues } from './values.ts'

export interface SessionOptions {
  real: RealLine | undefined
  /** The real database is the application's own, which the test has not handed over. */
  isIntercepted: boolean
  /** In place of the connection's `namedPlaceholders`. */
  naming?: Naming | undefined
}

/** The settings that bear on what is sent and read. Credentials are not among them. */
const SETTINGS = `supportBigNumbers bigNumberStrings decimalNumbers dateStrings jsonStrings typeCast timezone
  stringifyObjects namedPlaceholders rowsAsArray nestTables`.split(/\s+/)
const MULTI_STATEMENTS = 0x10000
/** Above any that a real server has given out, so that a `KILL` that reaches one hits nobody else. */
const FIRST_THREAD_ID = 2_000_000_000

/** One mysql2 connection's calls to its mock. */
export class MysqlSession {
  readonly connection: Connection
  readonly threadId: number = FIRST_THREAD_ID + newBackendId()
  readonly #config: MysqlConfig
  readonly #options: SessionOptions
  /** Those of the test that last used the connection. */
  readonly #prepared = new Map<PreparedStatement, Prepared | undefined>()
  #isNew = true

  constructor(target: Target, config: MysqlConfig, options: SessionOptions) {
    this.#config = config
    this.#options = options
    this.connection = new Connection(target, {
      ...driverFor(config),
      real: options.real && ((request) => (options.real as RealLine).run(request, this.threadId)),
      realOnlyWhenAsked: options.isIntercepted,
    })
  }

  send(request: Request): Promise<Reply> {
    this.#forgetOtherTests()
    if (request.kind === 'connect') this.#isNew = true
    return sendCancellably(this.connection, this.threadId, request)
  }

  /** Reads the values now, since the code may change them while the call waits its turn. */
  requestFor(method: NativeCall['method'], options: QueryOptions, formatted?: string): Request {
    const config = this.#config
    const { nestTables = config.nestTables, rowsAsArray = config.rowsAsArray, timeout } = options
    const naming = options.namedPlaceholders ?? this.#options.naming ?? config.namedPlaceholders === true
    const isNamed =
      formatted === undefined ? naming : slotsOf(readStatement(options.sql, 'mysql')).firstNamed !== undefined
    const { sql, args, isByName } = pairValues(options, isNamed)
    const values = Array.isArray(options.values) ? args : options.values
    const native: NativeCall = {
      method,
      options: {
        ...options,
        values,
        nestTables,
        rowsAsArray,
        namedPlaceholders:
          naming === 'if any' ? formatted === undefined && (isByName || sql !== options.sql) : naming,
      },
      isByName,
      formatted,
    }
    return {
      sql,
      args,
      columns: nestTables ? 'as given' : rowsAsArray ? 'position' : 'name',
      timeout: timeoutOf('mysql', undefined, { timeout }),
      native,
    }
  }

  run(request: Request, statement?: PreparedStatement): Promise<Reply> {
    const { sql = '', args } = request
    const victim = killedThread(request)
    const fallback =
      victim !== undefined && (cancelBackend(victim) || isRunningForReal(victim))
        ? SUCCESS
        : handshakeAnswer('mysql', sql, this.#isNew, { args, database: this.#config.database })
    this.#isNew &&= fallback !== undefined
    this.#forgetOtherTests()
    return this.send({ ...request, fallback, prepared: statement && this.#prepared.get(statement) })
  }

  resultOf(request: Request, reply: Reply): MysqlResult {
    const { options } = request.native as NativeCall
    const { inTransaction, transaction } = this.connection
    const cast = withTimesAsAsked(reply, { ...this.#config, ...options })
    return mysqlResult(cast, options.rowsAsArray === true, inTransaction && !transaction?.isDormant)
  }

  async prepare({ sql, native }: Request, statement: PreparedStatement): Promise<void> {
    const { prepared } = await this.send({ kind: 'prepare', sql, native })
    this.#prepared.set(statement, prepared)
  }

  hasPrepared(statement: PreparedStatement): boolean {
    this.#forgetOtherTests()
    return this.#prepared.has(statement)
  }

  closeStatement(statement: PreparedStatement): void {
    const prepared = this.#prepared.get(statement)
    this.#prepared.delete(statement)
    prepared?.close()
  }

  closeStatements(): void {
    this.#forgetOtherTests()
    for (const statement of [...this.#prepared.keys()]) this.closeStatement(statement)
  }

  #forgetOtherTests(): void {
    if (this.#prepared.size > 0 && !this.connection.isCurrent) this.#prepared.clear()
  }
}

/** A connection binds each call as the method that made it does. */
export function driverFor(config: MysqlConfig): Driver {
  const options: DriverOptions = {
    ...Object.fromEntries(SETTINGS.map((name) => [name, config[name]])),
    multipleStatements: Boolean(config.multipleStatements || (config.clientFlags ?? 0) & MULTI_STATEMENTS),
  }
  const profiles = { query: mysqlProfile(options), execute: mysqlProfile(options, 'execute') }
  const nativeOf = (request: Request | undefined): Partial<NativeCall> => request?.native ?? {}
  const profileOf = (request: Request | undefined) => profiles[nativeOf(request).method ?? 'query']
  return {
    name: 'mysql2',
    front: 'driver',
    options,
    bind(request, statement) {
      const { formatted: sql } = nativeOf(request)
      if (sql === undefined) return profileOf(request).bind?.(request, statement) ?? request
      profiles.query.bind?.({ sql }, readStatement(sql, 'mysql'))
      return { ...request, alias: { sql, args: [] } }
    },
    encode(call) {
      const request: Request | undefined = Reflect.get(call, 'request')
      const { formatted: sql } = nativeOf(request)
      return (sql === undefined && profileOf(request).encode?.(call)) || { sql: sql ?? call.sql, values: [] }
    },
    toError: (failure, call) => profileOf(Reflect.get(call, 'request')).toError(failure, call),
  }
}
