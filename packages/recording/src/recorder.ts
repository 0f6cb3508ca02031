import {
  type Answer,
  andThen,
  classNameOf,
  count,
  type Dialect,
  type Feature,
  isObject,
  isPlainObject,
  type Line,
  messageOf,
  orElse,
  type ReceivedCall,
  type RecordedError,
  type RunView,
  type Soon,
  SqlMockError,
  SUCCESS,
  setOwn,
  type Transaction,
  withoutCredentials,
} from '@ts-sqlmock/core'
import type { RecordingSettings } from './options.ts'
import type { RecordedCall } from './recording.ts'
import { redactCalls } from './redact.ts'
import { toStored } from './stored-value.ts'
import { writeRecording } from './write-recording.ts'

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
  #lastSavepoint = 0
  #underWay = 0

  constructor(run: RunView, dialect: Dialect, settings: RecordingSettings) {
    this.#run = run
    this.#dialect = dialect
    this.#settings = settings
  }

  answer(call: ReceivedCall, line: Line): Soon<Answer> {
    this.#underWay++
    const answered = orElse(
      () => line.passOn(call),
      (error) => {
        this.#underWay--
        if (!(error instanceof SqlMockError)) this.#add(call, SUCCESS, describeError(error, messageOf(error)))
        throw error
      },
    )
    return andThen(answered, (answer) => {
      this.#underWay--
      this.#add(
        call,
        call.isStatement ? answer : { ...SUCCESS, rolledBack: answer.rolledBack === true },
        undefined,
      )
      return answer
    })
  }

  finish(): void {
    const { file, redact } = this.#settings
    if (this.#underWay > 0) {
      throw new SqlMockError(
        `The recording ${file} was not written: ${count(this.#underWay, 'call')} had not ended. Await every query before dispose().`,
      )
    }
    const dialect = this.#dialect
    writeRecording(file, { dialect, redact, calls: redactCalls(this.#calls, redact, dialect) })
  }

  #add(call: ReceivedCall, answer: Answer, error: RecordedError | undefined): void {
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
      args,
      ...(kind === 'begin' ? call.modes : undefined),
      transaction: number,
      savepoint: call.savepoint === undefined ? undefined : this.#savepoints.get(savepoint),
      overlaps: this.#calls.length - 1 - this.#endedAt.findLastIndex((clock) => clock < call.sentAt),
      answer,
      error,
    })
    this.#endedAt.push(this.#run.clock)
  }
}

/** Left out are a release that only some ORMs send, and modes that are set for a begin, which has them. */
export function isRecorded({ isOptional, kind, setsModes, transaction }: ReceivedCall): boolean {
  return !(isOptional && kind === 'release') && !(setsModes && !transaction)
}

/** An error as plain data. `message` is given apart, since Knex goes on to change the error's own. */
export function describeError(error: unknown, message: string): RecordedError {
  const object: Record<string, unknown> = isObject(error) ? error : {}
  const { stack: _stack, message: _message, ...fields } = object
  return {
    class: isObject(error) ? classNameOf(error) : 'Error',
    name: String(object.name ?? 'Error'),
    message: withoutCredentials(message),
    fields: storableFields(fields, 0),
  }
}

function storableFields(object: object, depth: number): Record<string, unknown> {
  const fields: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(object)) {
    if (typeof value === 'string') setOwn(fields, key, withoutCredentials(value))
    else if (isPlainObject(value) && depth < 4) setOwn(fields, key, storableFields(value, depth + 1))
    else if (isStorable(value)) setOwn(fields, key, value)
  }
  return fields
}

function isStorable(value: unknown): boolean {
  try {
    toStored(value)
    return true
  } catch {
    return false
  }
}
