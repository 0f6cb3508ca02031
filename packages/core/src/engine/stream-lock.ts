import { stalledByStream } from '../report/connections.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Request } from '../server/request.ts'
import { type Holder, watchForStall } from '../server/stalls.ts'
import type { Run } from './run.ts'

/** A stream that keeps its connection busy until all its rows have left. */
export class StreamLock implements Holder {
  readonly call: ReceivedCall
  readonly awaitsAnswer = false
  activity = 0
  isHeld = true
  readonly #waiting: (() => void)[] = []

  constructor(call: ReceivedCall) {
    this.call = call
  }

  vacate(): void {
    this.isHeld = false
    for (const letIn of this.#waiting.splice(0)) letIn()
  }

  /** Resolves when the connection is free. After a stall it is free too, so that the code can unwind. */
  wait(run: Run, request: Request): Promise<void> {
    return new Promise((resolve, reject) => {
      const { stallMs } = run.settings
      const stop = watchForStall(
        stallMs,
        () => [this],
        () => {
          reject(run.remember(stalledByStream(request, this.call, stallMs)))
          this.vacate()
        },
      )
      this.#waiting.push(() => {
        stop()
        resolve()
      })
    })
  }
}
