import timers from 'node:timers'
import { type Connection, isObject, type Request, type Run, type Target } from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from '../driver-error.ts'
import { unsupported } from '../stand-in-support.ts'
import {
  type Command,
  type CommandKind,
  type Host,
  hide,
  kindOf,
  precede,
  type QueryOptions,
} from './commands.ts'
import { deliverError, deliverResult, deliverRows, keepingReader } from './deliver.ts'
import { prepare } from './prepare.ts'
import type { RealLine } from './real.ts'
import { MysqlSession, type SessionOptions } from './session.ts'
import { IdleSocket } from './socket.ts'
import { Turns } from './turns.ts'

type Tell = () => void

const links = new WeakMap<object, Link>()

/** Undefined for a connection to a real server. */
export function linkOf(host: object): Link | undefined {
  return links.get(host)
}

/** Stands where a connection's socket and server would: it takes the connection's commands, and has a mock answer. */
export class Link {
  readonly socket: IdleSocket = new IdleSocket(() => this.#cut())
  readonly session: MysqlSession
  /** Its pool has lent it for one call. */
  isOneOff = false
  /** Told when the code releases or destroys it. */
  onRelease: (() => void) | undefined = undefined
  readonly #host: Host
  readonly #real: RealLine | undefined
  readonly #target: Target
  #turns = new Turns()
  /** The test that added the last command. */
  #run: Run | undefined = undefined
  /** The text and values that the code gave, where mysql2 has since replaced their names. */
  readonly #given = new WeakMap<object, Partial<QueryOptions>>()
  #loss: unknown = undefined

  constructor(host: Host, target: Target, options: SessionOptions) {
    this.#host = host
    this.#target = target
    this.#real = options.real
    this.session = new MysqlSession(target, host.config, options)
    links.set(host, this)
    hide(host, 'addCommand', (command: Command) => this.#add(command))
    precede(host, 'release', () => this.onRelease?.())
    precede(host, 'destroy', () => this.onRelease?.())
    precede(host, '_resolveNamedPlaceholders', (query: QueryOptions) => {
      const { sql, values, namedPlaceholders = host.config.namedPlaceholders } = query
      if (namedPlaceholders) this.#given.set(query, { sql, values })
    })
  }

  get connection(): Connection {
    return this.session.connection
  }

  /** Runs `step` once the commands so far have been answered. */
  inTurn(step: () => void): void {
    this.#turns.add(() => void step())
  }

  /** It is idle in its pool. */
  rest(): void {
    if (!this.connection.inTransaction) this.#real?.rest()
  }

  /** Closes it from the server's side. A transaction that is open still counts as left open. */
  shut(): void {
    if (this.socket.destroyed) return
    this.#host._closing = true
    this.socket.close()
    this.connection.hurry()
    this.#real?.close(this.connection.transaction !== undefined)
  }

  #cut(): void {
    this.connection.discard()
    this.#real?.close(false)
    this.connection.hurry()
  }

  #add(command: Command): Command {
    const kind = kindOf(command)
    if (!kind) throw unsupported('mysql2', 'the binary log')
    const request = this.#requestOf(kind, command)
    const wasOpen = !this.socket.destroyed
    command._connection = this.#host
    // mysql2's own Execute has a copy of the method, which intercept() does not reach.
    if (command._executeOptions) hide(command, 'stream', keepingReader(Reflect.get(command, 'stream')))
    this.#leaveEndedTest()
    this.#turns.add(async () => {
      try {
        // Its prepare has failed, and has said so.
        if (kind === 'execute' && !command.statement) return () => {}
        // A mock still hears the rollback that follows a loss.
        const isHeard = !wasOpen && this.connection.lost && kind !== 'quit'
        if (this.socket.destroyed && !isHeard) throw (wasOpen && this.#loss) || closedError()
        return await this.#serve(kind, command, request)
      } catch (error) {
        return () => this.#fail(kind, command, error)
      }
    })
    return command
  }

  /** An answer that it never let go, or a stream that it never read, must not hold up the next. */
  #leaveEndedTest(): void {
    const run = this.#target.find()?.run
    if (run !== this.#run && this.#run?.isOver) {
      this.#turns = new Turns()
      this.socket.forgetPause()
    }
    this.#run = run
  }

  #requestOf(kind: CommandKind, command: Command): Request {
    const options =
      command._queryOptions ?? command._executeOptions ?? (kind === 'prepare' && command.options)
    if (!options) return {}
    const formatted =
      kind === 'query' && typeof this.#host.config.queryFormat === 'function' ? command.sql : undefined
    const given = { ...options, ...this.#given.get(options) }
    const stream = !command.onResult
    const request = this.session.requestFor(kind === 'query' ? kind : 'execute', given, formatted)
    return Object.assign(request, { stream, occupies: stream, isOneOff: this.isOneOff })
  }

  async #serve(kind: CommandKind, command: Command, request: Request): Promise<Tell> {
    const { session } = this
    switch (kind) {
      case 'query':
      case 'execute': {
        const reply = await session.run(request, command.statement)
        const result = session.resultOf(request, reply)
        if (!request.stream) return () => deliverResult(command, result)
        return () =>
          deliverRows(command, result, reply, this.socket, (error) => this.#fail(kind, command, error))
      }
      case 'prepare': {
        const statement = await prepare(this.#host, session, command, request)
        return () => command.onResult?.(null, statement)
      }
      case 'connect':
        await session.send({ kind })
        return () => this.#greet(command)
      case 'ping':
        await session.send({ kind })
        return () => command.onResult?.()
      case 'quit':
        return this.#quit(command)
      default:
        this.#reset(kind, command)
        return () => command.onResult?.(null)
    }
  }

  #greet(command: Command): void {
    const host = this.#host
    if (this.socket.destroyed) return
    this.#stopConnectTimer()
    const handshake = { protocolVersion: 10, serverVersion: '8.0.0', connectionId: this.session.threadId }
    host.authorized = true
    Object.assign(command, { handshake }).emit('end')
  }

  async #quit(command: Command): Promise<Tell> {
    try {
      this.session.closeStatements()
      // A pool closes as one call, however many connections it has.
      if (!('_pool' in this.#host)) await this.session.send({ kind: 'close' })
    } finally {
      this.shut()
    }
    return () => command.onResult?.()
  }

  #reset(kind: CommandKind, command: Command): void {
    this.#cut()
    this.session.closeStatements()
    if (kind !== 'change user') return
    for (const name of ['user', 'password', 'database']) this.#host.config[name] = Reflect.get(command, name)
  }

  #fail(kind: CommandKind, command: Command, error: unknown): void {
    const isFatal = kind === 'connect' || this.connection.lost || (isObject(error) && error.fatal === true)
    if (isFatal) this.#lose(error, kind === 'connect' || !command.onResult)
    if (kind !== 'connect' && (kind !== 'quit' || command.onResult)) deliverError(command, error)
  }

  #lose(error: unknown, isUnheard: boolean): void {
    const host = this.#host
    if (this.socket.destroyed) return
    this.#stopConnectTimer()
    this.#loss = error
    host._fatalError = error
    this.shut()
    if ((isUnheard || host._pool) && host.listenerCount('error') > 0) host.emit('error', error)
  }

  #stopConnectTimer(): void {
    if (this.#host.connectTimeout) timers.clearTimeout(this.#host.connectTimeout)
    this.#host.connectTimeout = null
  }
}

function closedError(): unknown {
  return DRIVER_ERRORS.mysql({ kind: 'connectionClosed' }, { statement: undefined, sql: '', args: [] })
}
