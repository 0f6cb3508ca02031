import { SUCCESS } from '../answers/answer.ts'
import { nextTurn } from '../real-time.ts'
import { mayBeMerged } from '../report/refusal.ts'
import type { Occupation } from '../server/loan.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Request } from '../server/request.ts'
import type { Transaction } from '../server/transaction.ts'
import type { Soon } from '../soon.ts'
import type { Driver, Reply } from './driver.ts'
import type { Run } from './run.ts'
import { Session } from './session.ts'
import type { Target } from './target.ts'

const NOTHING: Reply = { ...SUCCESS, statement: undefined }
const MERGED_AWAY =
  "A findUnique of this test may have been merged into another test's, and gone to its mock, because they came " +
  'in one tick. Let each await a turn of its own first (setImmediate).'

/** The one seam between a front and the engine: it takes a call and gives an answer. */
export class Connection implements Occupation {
  readonly driver: Driver
  /** Told when an answer is being held. */
  onHold: (() => void) | undefined = undefined
  /** If its next call has waited for it in a pool: since when. That call overlaps those it waited for. */
  wantedSince: number | undefined = undefined
  /** While it is set, what its other handles send needs no expectation. */
  isStartingUp = false
  readonly #target: Target
  readonly #owner: Connection | undefined
  #session: Session | undefined = undefined
  /** Its sessions with other tests that are still running. */
  #others: WeakMap<Run, Session> | undefined = undefined

  constructor(target: Target, driver: Driver) {
    this.#target = target
    this.#owner = target.owner as Connection | undefined
    this.driver = driver
  }

  /** The target for a stand-in that is to share this connection, its transaction too. */
  get asTarget(): Target {
    return { ...this.#target, owner: this }
  }

  /** Answers at once unless something has to be waited for. It throws or rejects with what the caller should get. */
  send(given: Request): Soon<Reply> {
    if (this.#owner && given.kind === 'connect') return NOTHING
    const request = this.#owner?.isStartingUp ? { ...given, fallback: given.fallback ?? SUCCESS } : given
    const run = this.#target.find()?.run
    const session = run && run === this.#session?.run ? this.#session : this.#switchTo(run, request)
    if (!session) return NOTHING
    const { wantedSince } = this
    this.wantedSince = undefined
    if (this.driver.mayMerge && this.#target.sharers().length > 1)
      return this.#sendAmongOthers(session, { ...request, isAmongConcurrentTests: true })
    const reply = session.send(request, wantedSince)
    if (this.onHold && session.queue.holdsAnswer) this.onHold()
    return reply
  }

  /** Whether the server has it in a transaction. */
  get inTransaction(): boolean {
    return this.isCurrent && this.#session?.state.inTransaction === true
  }

  /** Whether a `dbError` has cut it off. */
  get lost(): boolean {
    return this.isCurrent && this.#session?.state.lost === true
  }

  /** Whether its last call was for the test that is asking. */
  get isCurrent(): boolean {
    return this.#session !== undefined && this.#session.run === this.#target.find()?.run
  }

  get holdsAnswer(): boolean {
    return this.#session?.queue.holdsAnswer === true
  }

  get activity(): number {
    return this.#session?.activity ?? 0
  }

  get awaitsAnswer(): boolean {
    return this.#session?.awaitsAnswer === true || this.holdsAnswer
  }

  get transaction(): Transaction | undefined {
    return this.#session?.state.transaction
  }

  get openStream(): ReceivedCall | undefined {
    return this.#session?.openStream
  }

  get lastCall(): ReceivedCall | undefined {
    return this.#session?.lastCall
  }

  /** For a front that keeps calls from a busy connection itself: the wait that `send` would have. */
  afterStream(request: Request): Promise<void> | undefined {
    return this.#session?.afterStream(request)
  }

  /** Fails a held answer with `CancelledError`, as cancelling the statement on the server would. False if none is held. */
  cancel(): boolean {
    this.#session?.source?.giveUp()
    if (!this.#session?.queue.cancel()) return false
    this.abortTransaction()
    return true
  }

  /** What a cancelled statement does to its transaction: PostgreSQL refuses the rest of it. */
  abortTransaction(): void {
    this.#session?.state.abort()
  }

  /** The code has destroyed the connection, and so the server rolls its transaction back. */
  discard(): void {
    this.#session?.discard()
  }

  /** Lets a held answer go out now, because its caller has stopped waiting. */
  hurry(): void {
    this.#session?.source?.giveUp()
    this.#session?.queue.hurry()
  }

  /** The session for a call of another test than the last. Undefined if the call is to pass unseen. */
  #switchTo(found: Run | undefined, request: Request): Session | undefined {
    const last = this.#session
    const wasLeftOpen = last?.state.transaction !== undefined && (last.run.isOver || !found)
    if (last && !last.run.isOver)
      this.#others = (this.#others ?? new WeakMap<Run, Session>()).set(last.run, last)
    this.#session = undefined
    // A late rollback, as from a transaction's timeout, must not fail the next test.
    if (wasLeftOpen && (request.kind === 'rollback' || /^\s*rollback\s*;?\s*$/i.test(request.sql ?? '')))
      return undefined
    if (!found && request.kind === 'close') return undefined
    const run = found ?? this.#target.require().run
    const shared = this.#owner ? this.#owner.#switchTo(run, {}) : undefined
    this.#session = this.#others?.get(run) ?? new Session(run, this.driver, shared)
    return this.#session
  }

  // Each test then goes on in a turn of its own, where its next call has no other test's to be merged with.
  #sendAmongOthers(session: Session, request: Request): Promise<Reply> {
    for (const { run } of mayBeMerged(request) ? this.#target.sharers() : [])
      if (run !== session.run) run.notes.add(MERGED_AWAY)
    return new Promise<Reply>((resolve) => resolve(session.send(request))).finally(nextTurn)
  }
}
