import { type Answer, SUCCESS } from '../answers/answer.ts'
import { failWith } from '../answers/db-error.ts'
import type { ConnectionState } from '../server/connection-state.ts'
import type { Outcome } from '../server/outcome.ts'
import { ReceivedCall } from '../server/received-call.ts'
import type { Request } from '../server/request.ts'
import type { Soon } from '../soon.ts'
import type { Reply } from './driver.ts'

/** A text of several statements, which the server runs one by one. */
export class Script {
  readonly #whole: ReceivedCall
  readonly #state: ConnectionState
  readonly #requests: Request[]

  constructor(whole: ReceivedCall, state: ConnectionState) {
    const { request, args, statement } = whole
    const { encodings, columns, timeout, isOneOff } = request
    this.#whole = whole
    this.#state = state
    this.#requests = (statement?.parts ?? []).map(({ statement: { sql }, argIndexes }) => ({
      sql,
      args: argIndexes.map((index) => args[index]),
      encodings: encodings && argIndexes.map((index) => encodings[index]),
      columns,
      timeout,
      isOneOff,
      partOf: request,
    }))
  }

  /** Its first statement, as the server would see it now. */
  get first(): ReceivedCall {
    return this.#read(0)
  }

  /** Makes each statement a call of its own, and stops at the first that fails. */
  carryEach(carry: (call: ReceivedCall) => Soon<Reply>, replies: Reply[] = []): Soon<Reply[]> {
    while (replies.length < this.#requests.length) {
      const reply = carry(this.#read(replies.length))
      if (reply instanceof Promise) return reply.then((ready) => this.carryEach(carry, [...replies, ready]))
      replies.push(reply)
    }
    return replies
  }

  /** Gives each statement of a text that was answered as a whole its effect. It throws what the server would. */
  apply(trustsAnswer: boolean): void {
    for (let index = 0; index < this.#requests.length; index++) {
      const call = this.#read(index, this.#whole.outcome)
      const failure = trustsAnswer ? undefined : this.#state.findFailure(call)
      if (failure) throw failWith(failure)
      this.#run(call)
    }
  }

  /** Which statement failed is not known, but a begin before it did not. */
  applyLeadingControl(): void {
    for (let index = 0; index < this.#requests.length; index++) {
      const call = this.#read(index, this.#whole.outcome)
      if (call.kind !== 'begin' && call.kind !== 'savepoint' && !call.setsModes) return
      this.#run(call)
    }
  }

  #run(call: ReceivedCall): void {
    const answer: Answer = call.transaction?.aborted ? { ...SUCCESS, rolledBack: true } : SUCCESS
    this.#state.start(call)
    this.#state.succeed(call, answer)
  }

  #read(index: number, outcome?: Outcome): ReceivedCall {
    return new ReceivedCall(this.#requests[index] as Request, this.#state, this.#whole.sentAt, outcome)
  }
}

/** The answers to the statements of a text, as one. */
export function joinAnswers(parts: readonly Answer[]): Answer {
  return {
    resultSets: parts.flatMap(({ resultSets }) => resultSets),
    rowsAffected: parts.findLast(({ rowsAffected }) => rowsAffected > 0)?.rowsAffected ?? 0,
    insertId: parts.findLast(({ insertId }) => insertId !== undefined)?.insertId,
  }
}
