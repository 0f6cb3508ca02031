import type { Answer } from '../answers/answer.ts'
import { SqlMockError } from '../errors.ts'
import { ReceivedCall, type Receiver } from '../server/received-call.ts'
import type { Transaction } from '../server/transaction.ts'
import { orElse, type Soon } from '../soon.ts'
import type { Driver } from './driver.ts'
import { type Line, realDatabaseMissing } from './feature.ts'
import type { Route } from './route.ts'
import type { Run } from './run.ts'

/** One connection's way to its source: what answers when the expectations do not, be it a feature or a database. */
export class SourceLink implements Line {
  readonly isSynchronous: boolean
  readonly #run: Run
  readonly #driver: Driver
  #hasReachedDatabase = false

  private constructor(run: Run, driver: Driver) {
    this.isSynchronous = driver.synchronous === true
    this.#run = run
    this.#driver = driver
  }

  static open(run: Run, driver: Driver): SourceLink | undefined {
    return run.answerer || (driver.real && !driver.realOnlyWhenAsked)
      ? new SourceLink(run, driver)
      : undefined
  }

  /** Whether the source has a transaction open for this connection. */
  get inTransaction(): boolean {
    return this.#run.leftovers.has(this)
  }

  set inTransaction(isOpen: boolean) {
    if (isOpen) this.#run.leftovers.add(this)
    else this.#run.leftovers.delete(this)
  }

  takes(call: ReceivedCall, route: Route): boolean {
    if (call.isConnectionEvent) return false
    if (route.to === 'expectation' ? route.expected.hasAnswer : route.to !== 'source') return false
    const { transaction } = call
    // The end of a transaction that the source no longer has would only confuse it.
    return (
      this.inTransaction ||
      !transaction ||
      transaction.isImplicit ||
      call.isStatement ||
      call.kind === 'begin'
    )
  }

  ask(call: ReceivedCall): Soon<Answer> {
    if (call.kind === 'rollback') this.inTransaction = false
    return this.#remembering(() => this.#run.answerer?.answer?.(call, this) ?? this.passOn(call))
  }

  /** A live database takes the place of a fallback. It is no call of the test's: start-up falls to whichever test is first. */
  startUp(call: ReceivedCall, answer: Soon<Answer>): Soon<Answer> | undefined {
    const { answerer } = this.#run
    if (answer !== call.request.fallback) return undefined
    const given = answerer?.isLive && this.#driver.real ? this.#remembering(() => this.passOn(call)) : answer
    return answerer?.startUp?.(call, given) ?? given
  }

  giveUp(): void {
    this.#run.answerer?.givenUp?.(this)
  }

  passOn({ request }: ReceivedCall): Soon<Answer> {
    const { real } = this.#driver
    if (!real) throw realDatabaseMissing(this.#run.answerer?.name ?? 'This call')
    this.#hasReachedDatabase = true
    return real(request)
  }

  /** The transaction has ended without the source hearing of it, so nothing of it may stay there. */
  rollBack(transaction: Transaction, { dialect, front }: Receiver): Soon<unknown> {
    const situation = { transaction, inTransaction: true, isOptional: false, releasesInnerSavepoint: false }
    const receiver = { dialect, front, convert: undefined, modesMayFollow: false, nextModes: undefined }
    const call = new ReceivedCall(
      { kind: 'rollback' },
      { ...receiver, situate: () => situation },
      ++this.#run.clock,
    )
    return orElse<unknown>(
      () => this.ask(call),
      () => {},
    )
  }

  /** Rolls back what a test that has ended left open in a real database. */
  leave(): void {
    if (!this.#hasReachedDatabase) return
    orElse<unknown>(
      () => this.#driver.real?.({ kind: 'rollback' }),
      () => {},
    )
  }

  #remembering(ask: () => Soon<Answer>): Soon<Answer> {
    return orElse(this.isSynchronous ? ask : async () => ask(), (error) => {
      throw error instanceof SqlMockError ? this.#run.remember(error) : error
    })
  }
}
