import { type DatabaseFailure, failureOf } from '../answers/db-error.ts'
import { SqlMockError } from '../errors.ts'
import { findMatch, findMismatch } from '../expectations/match-call.ts'
import { CallQueue } from '../server/call-queue.ts'
import { ConnectionState } from '../server/connection-state.ts'
import { ReceivedCall } from '../server/received-call.ts'
import type { Request } from '../server/request.ts'
import { andThen, type Soon } from '../soon.ts'
import { readStatement } from '../sql/statement.ts'
import type { Driver, Reply } from './driver.ts'
import { type Carrier, Exchange } from './exchange.ts'
import { toReply } from './reply.ts'
import { needsNoExpectation } from './route.ts'
import type { Run } from './run.ts'
import { joinAnswers, Script } from './script.ts'
import { SourceLink } from './source-link.ts'
import { StreamLock } from './stream-lock.ts'

/** One connection during one test. It lets calls in one at a time, bound as their driver would bind them. */
export class Session implements Carrier {
  readonly run: Run
  readonly driver: Driver
  readonly state: ConnectionState
  readonly queue: CallQueue
  readonly source: SourceLink | undefined
  activity = 0
  /** Whether a call has been let in and has not been answered yet. */
  awaitsAnswer = false
  lastCall: ReceivedCall | undefined = undefined
  readonly #shared: Session | undefined
  #stream: StreamLock | undefined = undefined

  /** `shared` is the session of the same connection, if this is for a second handle on it. */
  constructor(run: Run, driver: Driver, shared?: Session) {
    const { settings, plan, transactions } = run
    this.run = run
    this.driver = driver
    this.#shared = shared
    this.state = shared?.state ?? new ConnectionState(settings.dialect, plan.convert, transactions, driver)
    this.queue = shared?.queue ?? new CallQueue()
    this.source = shared && !driver.synchronous ? shared.source : SourceLink.open(run, driver)
  }

  get openStream(): ReceivedCall | undefined {
    return this.#stream?.isHeld ? this.#stream.call : undefined
  }

  send(request: Request, wantedSince?: number): Soon<Reply> {
    this.run.clock++
    const sentAt = wantedSince ?? this.run.clock
    const pause = this.driver.synchronous ? undefined : this.run.pause
    if (!pause) return this.queue.inTurn(() => this.#admit(request, sentAt))
    return new Promise<Reply>((resolve) =>
      resolve(this.queue.inTurn(() => this.#admit(request, sentAt))),
    ).finally(() => pause)
  }

  /** Whether an expectation would take this request now. */
  wouldMatch(request: Request): boolean {
    return findMatch(this.run.plan, new ReceivedCall(request, this.state)) !== undefined
  }

  /** Whether every expectation that could ever take it is declared in a transaction that is open elsewhere. */
  belongsToOpenTransaction(request: Request): boolean {
    const { plan, transactions, answerer } = this.run
    const call = new ReceivedCall(request, this.state)
    const open = [...transactions].map((transaction) => plan.scopeOf(transaction))
    const takers = plan.all.filter(
      (expected) => expected.step.count < expected.step.max && !findMismatch(plan, expected, call, {}),
    )
    // A begin that none could take stands for the savepoint that is expected.
    if (takers.length === 0 && call.kind === 'begin' && this.run.settings.monitorTransactions)
      return !answerer && plan.all.some(({ kind, isPending }) => kind === 'savepoint' && isPending)
    return !answerer && takers.length > 0 && takers.every(({ scope }) => scope && open.includes(scope))
  }

  toCallersError(call: ReceivedCall, error: unknown): unknown {
    const failure = failureOf(error)
    const thrown = failure ? this.driver.toError(failure, call) : error
    this.state.fail(call, failure)
    call.fail(error, thrown)
    call.outcome.endedAt = this.run.calls.length
    return thrown
  }

  occupy(call: ReceivedCall): StreamLock {
    this.#stream = new StreamLock(call)
    return this.#stream
  }

  advance(): void {
    this.activity++
    if (this.#stream) this.#stream.activity++
  }

  /** Resolves once no stream keeps the connection busy, and rejects after a stall. Undefined if none does now. */
  afterStream(request: Request): Promise<void> | undefined {
    return this.#stream?.isHeld ? this.#stream.wait(this.run, request) : undefined
  }

  /** The connection is gone: its transaction ends, in a real database too, and nothing waits for its stream. */
  discard(): void {
    const { state, source } = this
    const { transaction } = state
    state.end()
    if (transaction && source?.inTransaction) source.rollBack(transaction, state)
    this.#stream?.vacate()
  }

  #admit(request: Request, sentAt: number): Soon<Reply> {
    const free = request.kind === 'close' ? undefined : this.afterStream(request)
    if (free) return free.then(() => this.#admit(request, sentAt))
    const holder = this.#shared ?? this
    holder.activity++
    const reply = this.#receive(request, sentAt)
    if (!(reply instanceof Promise)) return reply
    const answered = (): void => {
      this.awaitsAnswer = false
    }
    this.awaitsAnswer = true
    reply.then(answered, answered)
    return reply
  }

  #receive(given: Request, sentAt: number): Soon<Reply> {
    const { run, state, driver } = this
    let request = given
    let misbound: DatabaseFailure | undefined
    try {
      if (given.sql !== undefined && driver.bind)
        request = driver.bind(given, readStatement(given.sql, state.dialect))
    } catch (error) {
      misbound = this.#refuseArguments(given, error)
    }
    const call = this.#read(request, sentAt)
    if (!call.isScript) return this.#carry(call, undefined, misbound)
    const script = new Script(call, state)
    const splits =
      !this.source && !request.fallback && !findMatch(run.plan, call) && this.#passes(script.first)
    if (!splits) return this.#carry(call, script, misbound)
    return andThen(
      script.carryEach((part) => this.#carry(part)),
      (parts) => Object.assign(toReply(this, call, joinAnswers(parts)), { parts }),
    )
  }

  // No expectation sees such a call, unless a feature stands behind them: its database has the last word.
  #refuseArguments(request: Request, error: unknown): DatabaseFailure {
    const failure = failureOf(error)
    if (!failure) throw error instanceof SqlMockError ? this.run.remember(error) : error
    if (this.run.answerer && failure.kind === 'other') return { ...failure, isByRule: true }
    const call = this.#read(request, 0)
    const thrown = this.driver.toError(this.state.lost ? { kind: 'connectionClosed' } : failure, call)
    this.state.suffer(failure)
    throw thrown
  }

  // A text whose very first statement would be refused is refused whole, so that the suggestion pins all of it.
  #passes(call: ReceivedCall): boolean {
    return findMatch(this.run.plan, call) !== undefined || needsNoExpectation(this.run, call)
  }

  #carry(call: ReceivedCall, script?: Script, misbound?: DatabaseFailure): Soon<Reply> {
    const exchange = new Exchange(this, call, script, misbound)
    const holder = this.#shared ?? this
    if (!exchange.call.isConnectionEvent) holder.lastCall = exchange.call
    return exchange.carry()
  }

  #read(request: Request, sentAt: number): ReceivedCall {
    try {
      return new ReceivedCall(request, this.state, sentAt)
    } catch (error) {
      throw this.run.remember(error)
    }
  }
}
