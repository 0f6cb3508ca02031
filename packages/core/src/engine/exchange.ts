import { type Answer, SUCCESS } from '../answers/answer.ts'
import { type DatabaseFailure, failureOf, failWith } from '../answers/db-error.ts'
import { SqlMockError } from '../errors.ts'
import type { Expected } from '../expectations/expected.ts'
import { unanswerable } from '../report/refusal.ts'
import type { CallQueue } from '../server/call-queue.ts'
import type { ConnectionState } from '../server/connection-state.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Timeout } from '../server/request.ts'
import type { Transaction } from '../server/transaction.ts'
import { andThen, type Soon } from '../soon.ts'
import { declaredAnswer, pingAnswer } from './declared-answer.ts'
import type { Driver, Reply } from './driver.ts'
import { type Replier, toReply } from './reply.ts'
import { type Route, routeCall } from './route.ts'
import type { Script } from './script.ts'
import type { SourceLink } from './source-link.ts'

const ROLLED_BACK: Answer = { ...SUCCESS, rolledBack: true }

/** The connection that an exchange takes place on. */
export interface Carrier extends Replier {
  readonly driver: Driver
  readonly state: ConnectionState
  readonly queue: CallQueue
  readonly source: SourceLink | undefined
}

/** One call, from the moment that its connection is free to its reply. */
export class Exchange {
  readonly call: ReceivedCall
  readonly #on: Carrier
  readonly #script: Script | undefined
  readonly #route: Route
  readonly #expected: Expected | undefined
  /** What the server would say whatever the test has declared. */
  readonly #forced: DatabaseFailure | undefined
  /** The source, if it is to answer. */
  readonly #source: SourceLink | undefined
  readonly #transactionBefore: Transaction | undefined

  /** `script` is given for a text of several statements, and `misbound` if the server would refuse the arguments. */
  constructor(on: Carrier, received: ReceivedCall, script?: Script, misbound?: DatabaseFailure) {
    const { run, state, source } = on
    this.#on = on
    this.#script = state.followsRules ? script : undefined
    this.#forced = state.findFailure(this.#script?.first ?? received) ?? misbound
    const route = routeCall(run, received, state, isByRule(this.#forced))
    const call = route.call ?? received
    this.call = call
    this.#route = route
    this.#expected = route.to === 'expectation' ? route.expected : undefined
    this.#source = source?.takes(call, route) ? source : undefined
    this.#transactionBefore = state.transaction
    if (!(this.#forced && call.setsModes)) state.start(call)
  }

  carry(): Soon<Reply> {
    let reply: Soon<Reply>
    try {
      const answer = this.#answerInTime()
      reply = answer instanceof Promise ? answer.then((ready) => this.#succeed(ready)) : this.#succeed(answer)
    } catch (error) {
      return this.#fail(error)
    }
    return reply instanceof Promise ? reply.catch((error) => this.#fail(error)) : reply
  }

  #answerInTime(): Soon<Answer> {
    const { driver, queue } = this.#on
    const expected = this.#expected
    const isHeld = expected !== undefined && (expected.delayMs ?? expected.waitFor) !== undefined
    if (isHeld && driver.synchronous) return this.#cannotWait('Remove willDelayFor() and willWaitFor()')
    if (isHeld)
      return queue.hold(expected.delayMs, expected.waitFor, this.#timeout()).then(() => this.#answer())
    const answer = this.#answer()
    if (!(driver.synchronous && expected && answer instanceof Promise)) return answer
    answer.catch(() => {})
    return this.#cannotWait('Give willRespond() a function that is not async')
  }

  /** The driver's own or the server's, whichever is shorter. */
  #timeout(): Timeout | undefined {
    const own = this.call.request.timeout
    const ms = this.call.isStatement ? this.#on.state.statementTimeoutMs : 0
    return ms > 0 && !(own && own.ms <= ms)
      ? { ms, error: () => failWith({ kind: 'statementTimeout' }) }
      : own
  }

  #answer(): Soon<Answer> {
    const { call } = this
    const { run, state } = this.#on
    const route = this.#route
    const expected = this.#expected
    if (this.#forced && !this.#knowsBetter(this.#forced)) throw failWith(this.#forced)
    if (route.to === 'refusal' || route.to === 'error') throw route.error
    if (call.kind === 'commit' && state.transaction?.aborted && !expected?.error) return ROLLED_BACK
    if (route.to === 'answer') return this.#on.source?.startUp(call, route.answer) ?? route.answer
    if (this.#source) return this.#source.ask(call)
    if (!expected) return SUCCESS
    if (call.kind === 'ping' && !expected.error) return pingAnswer(call)
    return declaredAnswer(expected, call, run.plan.convert, (problem) => this.#complain(problem))
  }

  // A real database knows its own rules and savepoints, a recording holds what it said, and a test may say too.
  #knowsBetter(failure: DatabaseFailure): boolean {
    const isTold = this.#source !== undefined || this.#route.to === 'refusal'
    if (failure.kind === 'unknownSavepoint') return isTold || this.#expected?.hasAnswer === true
    return isByRule(failure) && (isTold || this.#route.to === 'error' || this.#expected?.error !== undefined)
  }

  #succeed(answer: Answer): Soon<Reply> {
    const { call } = this
    const { run, state } = this.#on
    this.#script?.apply(this.#source !== undefined)
    const reply = toReply(this.#on, call, answer, this.#expected)
    call.outcome.answer = answer
    call.outcome.endedAt = run.calls.length
    state.succeed(call, answer)
    if (this.#source && state.transaction !== this.#transactionBefore)
      this.#source.inTransaction = state.transaction !== undefined
    const settled = this.#end(!state.transaction)
    return settled instanceof Promise ? settled.then(() => reply) : reply
  }

  #fail(error: unknown): Soon<never> {
    const { state } = this.#on
    const before = this.#transactionBefore
    const wasRun = !(error instanceof SqlMockError) && !this.#forced && !isByRule(failureOf(error))
    if (wasRun && state.transaction === before) this.#script?.applyLeadingControl()
    if (this.#source && !before && state.transaction) this.#source.inTransaction = true
    const thrown = this.#on.toCallersError(this.call, error)
    return andThen(this.#end(before !== state.transaction || before?.undone === true), () => {
      throw thrown
    })
  }

  #end(hasEndedTransaction: boolean): Soon<unknown> {
    const { run, driver, source, state } = this.#on
    const before = this.#transactionBefore
    for (const feature of run.features) feature.ended?.(this.call, driver, this.#expected)
    return before && hasEndedTransaction && source?.inTransaction ? source.rollBack(before, state) : undefined
  }

  #cannotWait(remedy: string): never {
    return this.#complain(`${this.#on.driver.name} is synchronous, so its answer cannot wait. ${remedy}`)
  }

  #complain(problem: string): never {
    throw this.#on.run.remember(
      new SqlMockError(unanswerable(this.call, this.#expected as Expected, problem)),
    )
  }
}

function isByRule(failure: DatabaseFailure | undefined): boolean {
  return failure?.kind === 'other' && failure.isByRule === true
}
