import { type Answer, SUCCESS } from '../answers/answer.ts'
import type { RecordedError } from '../answers/db-error.ts'
import { withoutCredentials } from '../dsn/read-dsn.ts'
import type { Incoming } from '../engine/incoming.ts'
import type { RecordingSettings } from '../engine/settings.ts'
import { type AnswerSource, askRealDatabase } from '../engine/source.ts'
import type { Transaction } from '../engine/transaction.ts'
import { messageOf, SqlMockError } from '../errors.ts'
import { count } from '../report/show-value.ts'
import type { Driver } from '../seam.ts'
import type { Dialect } from '../sql/dialect.ts'
import { classNameOf, isObject, isPlainObject, setOwn } from '../values/kinds.ts'
import type { RecordedCall } from './recording.ts'
import { redactCalls } from './redact.ts'
import { toStored } from './stored-value.ts'
import { writeRecording } from './write-recording.ts'

/** Passes every call to the real database, and keeps what it said. */
export class Recorder implements AnswerSource {
  readonly takesUnexpected = true
  readonly #dialect: Dialect
  readonly #settings: RecordingSettings
  readonly #calls: RecordedCall[] = []
  readonly #transactions = new Map<Transaction, number>()
  readonly #savepoints = new Map<string, number>()
  #lastSavepoint = 0
  #underWay = 0

  constructor(dialect: Dialect, settings: RecordingSettings) {
    this.#dialect = dialect
    this.#settings = settings
  }

  get progress(): number {
    return this.#calls.length
  }

  async answer(call: Incoming, driver: Driver): Promise<Answer> {
    const sentAt = call.sourceProgress ?? this.progress
    this.#underWay++
    try {
      const answer = await askRealDatabase(call, driver)
      const kept = call.isStatement ? answer : { ...SUCCESS, rolledBack: answer.rolledBack === true }
      this.#add(call, sentAt, kept, undefined)
      return answer
    } catch (error) {
      if (!(error instanceof SqlMockError))
        this.#add(call, sentAt, SUCCESS, describeError(error, messageOf(error)))
      throw error
    } finally {
      this.#underWay--
    }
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

  #add(call: Incoming, sentAt: number, answer: Answer, error: RecordedError | undefined): void {
    if (!isRecorded(call)) return
    const { kind, args, transaction } = call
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
      overlaps: this.progress - sentAt,
      answer,
      error,
    })
  }
}

/** Left out are a release that only some ORMs send, and modes that are set for a begin, which has them. */
export function isRecorded({ implied, kind, setsModes, transaction }: Incoming): boolean {
  return !(implied && kind === 'release') && !(setsModes && !transaction)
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
