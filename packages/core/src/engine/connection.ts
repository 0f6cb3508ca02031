import { SUCCESS } from '../answers/answer.ts'
import type { Target } from '../dsn/target.ts'
import type { Driver, Reply, Request } from '../seam.ts'
import type { Session } from './session.ts'

const NOTHING: Reply = { ...SUCCESS, statement: undefined }

/** The one seam between an adapter and the engine: it takes a call and gives an answer. */
export class Connection {
  readonly #target: Target
  readonly #driver: Driver
  #session: Session | undefined = undefined
  /** It was in a transaction when its test ended. */
  #leftOpen = false

  constructor(target: Target, driver: Driver) {
    this.#target = target
    this.#driver = driver
  }

  /** Answers at once unless something has to be waited for. It throws or rejects with what the caller should get. */
  send(request: Request): Reply | Promise<Reply> {
    const run = this.#target.find()?.run
    if (this.#session && this.#session.run !== run) {
      this.#leftOpen = this.#session.state.transaction !== undefined
      this.#session = undefined
    }
    const leftOpen = this.#leftOpen
    this.#leftOpen = false
    // A late rollback, as from a transaction's timeout, must not fail the next test.
    if (leftOpen && (request.kind === 'rollback' || /^\s*rollback\s*;?\s*$/i.test(request.sql ?? '')))
      return NOTHING
    if (!run && request.kind === 'close') return NOTHING
    this.#session ??= (run ?? this.#target.require().run).openSession(this.#driver)
    return this.#session.send(request)
  }

  get inTransaction(): boolean {
    return this.isCurrent && this.#session?.state.transaction !== undefined
  }

  /** Whether a `dbError` has cut it off. */
  get lost(): boolean {
    return this.isCurrent && this.#session?.state.lost === true
  }

  /** Whether it has been used since the mock was last reset or replaced. */
  get isCurrent(): boolean {
    return this.#session !== undefined && this.#session.run === this.#target.find()?.run
  }

  /** Fails a held answer with `CancelledError`, as cancelling the statement on the server would. False if none is held. */
  cancel(): boolean {
    if (!this.#session?.waits.cancel()) return false
    this.abortTransaction()
    return true
  }

  /** What a cancelled statement does to its transaction: PostgreSQL refuses the rest of it. */
  abortTransaction(): void {
    this.#session?.state.abort()
  }

  /** The code has destroyed the connection, and so the server rolls its transaction back. */
  discard(): void {
    this.#session?.state.end()
  }

  /** Lets a held answer go out now, because its caller has stopped waiting. */
  hurry(): void {
    this.#session?.waits.hurry()
  }
}
