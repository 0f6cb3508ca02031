import { type Answer, SUCCESS } from '../answers/answer.ts'
import { failureOf, failWith } from '../answers/db-error.ts'
import { SqlMockError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { findMatch } from '../expectations/match-call.ts'
import { unanswerable } from '../report/refusal.ts'
import type { Driver, Reply, Request } from '../seam.ts'
import { ConnectionState } from './connection-state.ts'
import { declaredAnswer, pingAnswer } from './declared-answer.ts'
import { Incoming } from './incoming.ts'
import { preparedBy, toReply } from './reply.ts'
import { type Route, routeCall } from './route.ts'
import type { Run } from './run.ts'
import { realDatabaseMissing } from './source.ts'
import { Transaction } from './transaction.ts'
import { Waits } from './waits.ts'

const ROLLED_BACK: Answer = { ...SUCCESS, rolledBack: true }

/** One connection during one test. It carries each call from its arrival to its answer. */
export class Session {
  readonly run: Run
  readonly state: ConnectionState
  readonly waits: Waits = new Waits()
  readonly #driver: Driver

  constructor(run: Run, driver: Driver) {
    this.run = run
    this.#driver = driver
    this.state = new ConnectionState(run.settings.dialect, driver.survivesErrors === true)
  }

  send(request: Request): Reply | Promise<Reply> {
    const { progress } = this.run.source
    return this.waits.inTurn(() => this.#carry(request, progress))
  }

  /** Whether an expectation would take this request now. */
  wouldMatch(request: Request): boolean {
    const call = this.#read(request)
    call.transaction = call.kind === 'begin' ? undefined : this.state.transaction
    return findMatch(this.run.plan, call) !== undefined
  }

  /** Rolls back what a test that has ended left open in a real database. */
  leave(): void {
    if (!this.run.source.inner) this.#driver.real?.({ kind: 'rollback' }).catch(() => {})
  }

  get #openAtSource(): boolean {
    return this.run.openAtSource.has(this)
  }

  #read(request: Request): Incoming {
    try {
      const call = new Incoming(request, this.run.settings.dialect, this.run.plan.convert)
      call.modesMayFollow = this.#driver.modesMayFollowBegin === true
      if (request.prepared) call.preparedBy = preparedBy(request.prepared)
      return call
    } catch (error) {
      throw this.run.remember(error)
    }
  }

  #carry(request: Request, progress: number | undefined): Reply | Promise<Reply> {
    const { run, state } = this
    const call = this.#read(request)
    call.sourceProgress = progress
    state.receive(call)
    call.inTransaction = state.transaction !== undefined
    const route = routeCall(run, call)
    const expected = route.to === 'expectation' ? route.expected : undefined
    if (call.kind === 'begin')
      call.transaction = new Transaction(call, expected, run.transactions, run.failures.length)
    if (call.setsModes) state.setModes(call)

    let outcome: Reply | Promise<Reply>
    try {
      const answer = this.#answerInTime(call, route, expected)
      outcome =
        answer instanceof Promise
          ? answer.then((ready) => this.#succeed(call, ready, expected))
          : this.#succeed(call, answer, expected)
    } catch (error) {
      return this.#fail(call, error)
    }
    return outcome instanceof Promise ? outcome.catch((error) => this.#fail(call, error)) : outcome
  }

  #answerInTime(call: Incoming, route: Route, expected: Expected | undefined): Answer | Promise<Answer> {
    const waits = expected && (expected.delayMs !== undefined || expected.waitFor !== undefined)
    const { synchronous } = this.#driver
    if (!synchronous || !expected) {
      if (!waits) return this.#answer(call, route)
      return this.waits.hold(expected.delayMs, expected.waitFor).then(() => this.#answer(call, route))
    }
    const answer = waits ? undefined : this.#answer(call, route)
    if (answer && !(answer instanceof Promise)) return answer
    answer?.catch(() => {})
    const remedy = waits
      ? 'Remove willDelayFor() and willWaitFor()'
      : 'Give willRespond() a function that is not async'
    return this.#complain(
      call,
      expected,
      `${synchronous} is synchronous, so its answer cannot wait. ${remedy}`,
    )
  }

  #answer(call: Incoming, route: Route): Answer | Promise<Answer> {
    const { run, state } = this
    const expected = route.to === 'expectation' ? route.expected : undefined
    const asksSource = this.#asksSource(call, route)
    const forced = state.forcedFailure(call)
    // A real database knows its own savepoints, and a recording holds what it said.
    const knowsBetter =
      forced?.kind === 'unknownSavepoint' && (asksSource || route.to === 'refusal' || expected?.hasAnswer)
    if (forced && !knowsBetter) throw failWith(forced)
    if (route.to === 'refusal' || route.to === 'error') throw route.error
    if (call.kind === 'commit' && state.transaction?.aborted && !expected?.error) return ROLLED_BACK
    if (route.to === 'answer') return route.answer
    if (asksSource) return this.#askSource(call)
    if (!expected) return SUCCESS
    if (call.kind === 'ping' && !expected.error) return pingAnswer(call)
    return declaredAnswer(expected, call, run.plan.convert, (problem) =>
      this.#complain(call, expected, problem),
    )
  }

  #asksSource(call: Incoming, route: Route): boolean {
    const { source } = this.run
    if (!(this.#driver.real || source.takesUnexpected) || call.isConnectionEvent) return false
    if (route.to === 'expectation' ? route.expected.hasAnswer : route.to !== 'source') return false
    // The end of a transaction that the source no longer has would only confuse it.
    return this.#openAtSource || !call.transaction || call.isStatement || call.kind === 'begin'
  }

  async #askSource(call: Incoming): Promise<Answer> {
    const { source, settings, openAtSource } = this.run
    if (!source.inner && !this.#driver.real) {
      throw this.run.remember(realDatabaseMissing(settings.recording ? 'Recording' : 'allowUnexpected'))
    }
    if (call.kind === 'rollback') openAtSource.delete(this)
    try {
      const answer = await source.answer(call, this.#driver, this)
      if (call.kind === 'begin') openAtSource.add(this)
      else if (call.kind === 'commit') openAtSource.delete(this)
      return answer
    } catch (error) {
      throw error instanceof SqlMockError ? this.run.remember(error) : error
    }
  }

  #succeed(call: Incoming, answer: Answer, expected: Expected | undefined): Reply | Promise<Reply> {
    const reply = toReply(this.run, call, answer, expected, (error) => this.#toCallersError(call, error))
    const { transaction } = this.state
    call.answer = answer
    call.endedAt = this.run.calls.length
    this.state.succeed(call, answer)
    const left = this.#openAtSource && transaction && !this.state.transaction
    return left ? this.#rollBackAtSource(transaction).then(() => reply) : reply
  }

  #fail(call: Incoming, error: unknown): Promise<never> {
    const { transaction } = this.state
    const thrown = this.#toCallersError(call, error)
    const ended = transaction && (transaction !== this.state.transaction || transaction.undone)
    if (!ended || !this.#openAtSource) throw thrown
    return this.#rollBackAtSource(transaction).then(() => Promise.reject(thrown))
  }

  #toCallersError(call: Incoming, error: unknown): unknown {
    const failure = failureOf(error)
    const thrown = failure ? this.#driver.toError(failure, call) : error
    this.state.fail(call, failure)
    call.fail(error, thrown)
    call.endedAt = this.run.calls.length
    return thrown
  }

  // The transaction has ended here without the source hearing of it, so nothing of it may stay there.
  async #rollBackAtSource(transaction: Transaction): Promise<void> {
    const rollback = this.#read({ kind: 'rollback' })
    rollback.transaction = transaction
    await this.#askSource(rollback).catch(() => {})
  }

  #complain(call: Incoming, expected: Expected, problem: string): never {
    throw this.run.remember(new SqlMockError(unanswerable(call, expected, problem)))
  }
}
