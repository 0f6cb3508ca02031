import {
  type Answer,
  andThen,
  count,
  type Dialect,
  type Feature,
  type Line,
  messageOf,
  orElse,
  type ReceivedCall,
  type RecordedError,
  type RunView,
  type Soon,
  SqlMockError,
  SUCCESS,
  type Transaction,
} from '@ts-sqlmock/core'
import { CallsUnderWay, type UnderWay } from './calls-under-way.ts'
import { describeError } from './describe-error.ts'
import { asData } from './instances.ts'
import type { RecordingSettings } from './options.ts'
import type { RecordedCall } from './recording.ts'
import { redactCalls } from './redact.ts'
import { writeRecording } from './write-recording.ts'

const ASKS_VERSION = /^(?:select version\(|show server_version)/i

/** Passes every call to the real database, and keeps what it said. */
export class Recorder implements Feature {
  readonly name = 'Recording'
  readonly isLive = true
  readonly servesOneTest = true
  readonly #run: RunView
  readonly #dialect: Dialect
  readonly #settings: RecordingSettings
  readonly #calls: RecordedCall[] = []
  /** For each of them, the run's clock when it ended. */
  readonly #endedAt: number[] = []
  readonly #transactions = new Map<Transaction, number>()
  readonly #savepoints = new Map<string, number>()
  readonly #underWay = new CallsUnderWay()
  readonly #startUp = new Map<string, RecordedCall>()
  #lastSavepoint = 0
  #recordedAt: Date | undefined = undefined

  constructor(run: RunView, dialect: Dialect, settings: RecordingSettings) {
    this.#run = run
    this.#dialect = dialect
    this.#settings = settings
  }

  answer(call: ReceivedCall, line: Line): Soon<Answer> {
    this.#recordedAt ??= new Date()
    const underWay = this.#underWay.start(call, line)
    const answered = orElse(
      () => line.passOn(call),
      (error) => {
        this.#underWay.all.delete(underWay)
        if (!(error instanceof SqlMockError))
          this.#add(underWay, SUCCESS, describeError(error, messageOf(error)))
        throw error
      },
    )
    return andThen(answered, (answer) => {
      this.#underWay.all.delete(underWay)
      this.#add(
        underWay,
        call.isStatement ? answer : { ...SUCCESS, rolledBack: answer.rolledBack === true },
        undefined,
      )
      return answer
    })
  }

  // The rest of a start-up decides no SQL, and differs from one database to the next.
  startUp({ kind, sql }: ReceivedCall, given: Soon<Answer>): Soon<Answer> {
    if (!ASKS_VERSION.test(sql)) return given
    return andThen(given, (answer) => {
      this.#startUp.set(sql, { kind, sql, args: [], overlaps: 0, answer: { ...answer, details: undefined } })
      return answer
    })
  }

  givenUp(line: Line): void {
    this.#underWay.givenUp(line)
  }

  end(): void {
    this.#underWay.stop()
  }

  finish(): void {
    const { file, redact, volatile } = this.#settings
    const left = [...this.#underWay.all]
    const unawaited = left.filter(({ heldMs }) => heldMs === undefined).length
    if (unawaited > 0) {
      throw new SqlMockError(
        `The recording ${file} was not written: ${count(unawaited, 'call')} had not ended. Await every query before dispose().`,
      )
    }
    for (const underWay of left)
      this.#add({ ...underWay, heldMs: this.#underWay.ampleMs() }, undefined, undefined)
    const dialect = this.#dialect
    const calls = redactCalls(this.#calls, redact, dialect)
    writeRecording(
      file,
      {
        dialect,
        redact,
        startUp: [...this.#startUp.values()],
        calls,
        recordedAt: this.#recordedAt ?? new Date(),
      },
      volatile,
    )
  }

  #add({ call, heldMs }: UnderWay, answer: Answer | undefined, error: RecordedError | undefined): void {
    if (!isRecorded(call)) return
    const { kind, args } = call
    const transaction = call.transaction?.isImplicit ? undefined : call.transaction
    if (transaction && !this.#transactions.has(transaction))
      this.#transactions.set(transaction, this.#transactions.size + 1)
    const number = transaction && this.#transactions.get(transaction)
    const savepoint = `${number} ${call.savepoint?.toLowerCase()}`
    if (kind === 'savepoint') this.#savepoints.set(savepoint, ++this.#lastSavepoint)
    this.#calls.push({
      kind,
      sql: call.isStatement ? call.sql : undefined,
      args: args.map((value) => asData(value)),
      ...(kind === 'begin' ? call.modes : undefined),
      transaction: number,
      savepoint: call.savepoint === undefined ? undefined : this.#savepoints.get(savepoint),
      overlaps: this.#calls.length - 1 - this.#endedAt.findLastIndex((clock) => clock < call.sentAt),
      heldMs,
      unanswered: answer ? undefined : true,
      answer: answer ?? SUCCESS,
      error,
    })
    this.#endedAt.push(this.#run.clock)
  }
}

/** Left out are a release that only some ORMs send, and modes that are set for a begin, which has them. */
export function isRecorded({ isOptional, kind, setsModes, transaction }: ReceivedCall): boolean {
  return !(isOptional && kind === 'release') && !(setsModes && !transaction)
}
