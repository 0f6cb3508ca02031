import { basename } from 'node:path'
import {
  type Advise,
  type Answer,
  type CompiledPattern,
  type Driver,
  type Expected,
  type Feature,
  failWith,
  findDivergence,
  type Line,
  link,
  okValue,
  patternMatches,
  type ReceivedCall,
  type Request,
  Run,
  type RunView,
  readFragment,
  readStatement,
  type Scope,
  Session,
  type Settings,
  type Soon,
  type Step,
  SUCCESS,
} from '@ts-sqlmock/core'
import { adviseOnChanges, findChanges, KEEP_THE_ORDER, RECORD_AGAIN } from './advice.ts'
import { CallReplay, type Fit } from './call-replay.ts'
import { adviseOnClock, explainExpiry } from './clock-hint.ts'
import { type ColumnTest, oneOf } from './columns.ts'
import { findConcurrent } from './concurrency.ts'
import { EarlyCalls } from './early-calls.ts'
import { HeldAnswers } from './held-answers.ts'
import { asData } from './instances.ts'
import type { RecordingSettings } from './options.ts'
import { isRecorded } from './recorder.ts'
import type { RecordedCall, Recording } from './recording.ts'

/** Failures stay neutral, for the test's own connection to give them its driver's form. */
const NEUTRAL: Driver = {
  name: 'a recording',
  front: 'adapter',
  toError: failWith,
  skipsServerRules: true,
  synchronous: true,
}

/** Answers from a recording, which it turns into expectations of a run of its own. */
export class Replayer implements Feature {
  readonly name = 'Replay'
  readonly servesOneTest = true
  readonly answersAsOf: Date | undefined
  readonly #startUp: readonly RecordedCall[]
  readonly #outer: RunView
  readonly #inner: Run
  readonly #isVolatile: ColumnTest
  readonly #recorded = new Map<Expected | undefined, RecordedCall>()
  readonly #replay: CallReplay
  readonly #sessions = new WeakMap<object, Session>()
  readonly #held = new HeldAnswers()
  readonly #early = new EarlyCalls(() => this.#held.isHolding)
  readonly #isConcurrent: boolean[]
  #firstUnmet = 0
  #lastTaken: RecordedCall | undefined = undefined

  constructor(run: RunView, settings: Settings, { file, volatile }: RecordingSettings, recording: Recording) {
    const strict = {
      ordered: true,
      monitorTransactions: true,
      monitorPings: false,
      valueConverter: undefined,
    }
    const advise: Advise = (...args) =>
      this.#advise(...args)
        .map((line) => `  ${line}`)
        .join('\n')
    this.answersAsOf = recording.recordedAt
    this.#startUp = recording.startUp
    this.#outer = run
    this.#isVolatile = oneOf([...volatile, ...recording.redact])
    this.#inner = new Run({ ...settings, ...strict }, [() => ({ name: this.name, advise })])
    this.#replay = new CallReplay(recording, volatile)
    this.#isConcurrent = findConcurrent(recording.calls)
    this.#declare(recording.calls, basename(file))
  }

  detail(name: string): unknown {
    return [...this.#recorded.values()].find(({ answer }) => answer.details?.[name])?.answer.details?.[name]
  }

  answer(call: ReceivedCall, line: Line): Soon<Answer> {
    if (!isRecorded(call)) return SUCCESS
    const session = this.#sessions.get(line) ?? new Session(this.#inner, NEUTRAL)
    this.#sessions.set(line, session)
    const { sql, savepoint, modes } = call
    const args = call.args.map((value) => asData(value))
    const request: Request = call.isStatement
      ? { sql, args, encodings: call.request.encodings }
      : { kind: call.kind as NonNullable<Request['kind']>, savepoint, cause: call.request.cause, ...modes }
    // Modes that follow a begin are a recorded statement like any other.
    if (session.state.transaction) session.state.transaction.isFresh = false
    const isDue = (): boolean => !this.#awaitsConcurrentCall() || session.wouldMatch(request)
    const send = (): Soon<Answer> => this.#inItsTime(call, line, () => session.send(request))
    return line.isSynchronous || isDue() ? send() : this.#early.hold(isDue, send)
  }

  startUp(call: ReceivedCall, usual: Soon<Answer>): Soon<Answer> {
    return this.#startUp.find(({ sql }) => sql === call.sql)?.answer ?? usual
  }

  givenUp(line: Line): void {
    this.#held.givenUp(line, this.#outer.clock)
  }

  end(): void {
    this.#held.releaseAll()
  }

  explainFailure(): string | undefined {
    return explainExpiry(this.#inner.calls, this.answersAsOf)
  }

  pending(): Expected[] {
    return this.#inner.pending()
  }

  verify(): { advice: string | undefined } {
    const { failures, calls } = this.#inner
    if (failures.length > 0 || this.pending().length === 0) return { advice: undefined }
    return { advice: [adviseOnClock(calls, this.answersAsOf) ?? [], RECORD_AGAIN].flat().join('\n') }
  }

  #advise(call: ReceivedCall, nearest: Expected | undefined, untimely: Expected | undefined): string[] {
    const { sql, args = [] } = this.#recorded.get(nearest) ?? {}
    const recorded = sql === undefined ? undefined : readStatement(sql, this.#inner.settings.dialect)
    const isFitted = call.statement && nearest && patternMatches(nearest, call)
    // Where it fits, the volatile values have been allowed for.
    const changes = isFitted
      ? findChanges(call, call.statement, nearest.args ?? args)
      : recorded && findChanges(call, recorded, args)
    if (changes && !untimely?.isPending)
      return [...adviseOnChanges(changes, this.#isVolatile, this.answersAsOf), RECORD_AGAIN]
    const clock = adviseOnClock(this.#inner.calls, this.answersAsOf) ?? []
    return [untimely?.isPending ? KEEP_THE_ORDER : [], clock, RECORD_AGAIN].flat()
  }

  /** The call is taken at once. Its answer waits if the code did not wait for it when it was recorded. */
  #inItsTime({ sentAt }: ReceivedCall, line: Line, send: () => Soon<Answer>): Soon<Answer> {
    this.#lastTaken = undefined
    let outcome: () => Soon<Answer>
    try {
      const answer = send()
      outcome = () => answer
    } catch (error) {
      outcome = () => {
        throw error
      }
    }
    const { heldMs, unanswered } = (this.#lastTaken as RecordedCall | undefined) ?? {}
    if (heldMs === undefined || line.isSynchronous) return outcome()
    return this.#held.hold(line, sentAt, heldMs).then((hasGivenUp) => {
      if (hasGivenUp || !unanswered) return outcome()
      throw new Error(
        `The recording has no answer to this call, since the code gave up on it then. ${RECORD_AGAIN}`,
      )
    })
  }

  #awaitsConcurrentCall(): boolean {
    const { plan, failures } = this.#inner
    while (plan.all[this.#firstUnmet]?.isPending === false) this.#firstUnmet++
    return failures.length === 0 && this.#isConcurrent[this.#firstUnmet] === true
  }

  // Each call follows all that had ended when it was sent. `ended[n]` is the junction after the first n.
  #declare(calls: readonly RecordedCall[], fileName: string): void {
    const { graph } = this.#inner.plan
    const ended: Step<Expected>[] = [graph.add()]
    const scopes = new Map<number, Scope>()
    const savepoints = new Map<number | undefined, Expected>()
    calls.forEach((call, index) => {
      const { kind, transaction, savepoint } = call
      const expected = this.#expect(call, `${fileName}, call ${index + 1}`)
      const junction = graph.add()
      link(ended[index - call.overlaps] as Step<Expected>, expected.step, 'strict')
      link(ended[index] as Step<Expected>, junction, 'strict')
      link(expected.step, junction, 'strict')
      ended.push(junction)

      if (kind === 'savepoint') savepoints.set(savepoint, expected)
      else if (savepoint !== undefined) expected.endOf = savepoints.get(savepoint)
      if (kind === 'begin')
        expected.modes = {
          isolationLevel: call.isolationLevel ?? 'default',
          readOnly: call.readOnly ?? false,
        }
      expected.outside = transaction === undefined
      if (transaction === undefined) return
      const scope = scopes.get(transaction) ?? { begins: [], ends: [] }
      scopes.set(transaction, scope)
      if (kind === 'begin') scope.begins.push(expected)
      expected[kind === 'begin' ? 'opens' : 'scope'] = scope
    })
  }

  #expect(call: RecordedCall, place: string): Expected {
    const replay = this.#replay
    let fit: Fit | undefined
    const pattern: CompiledPattern | undefined =
      call.sql === undefined
        ? undefined
        : {
            source: call.sql,
            fragment: undefined,
            length: 0,
            diverge: ({ tokens, dialect }) => findDivergence(readFragment(`${call.sql}\n;`, dialect), tokens),
            // Which arguments are right depends on what the volatile values have become, so it is settled here.
            test(statement, args) {
              fit = replay.fit(call, statement, args)
              if (fit) expected.args = fit.args
              return fit !== undefined
            },
          }
    const expected = this.#inner.plan.add(call.kind, pattern, place)
    if (pattern) expected.args = replay.hasOpenArgs ? call.args.map(() => okValue) : call.args
    this.#recorded.set(expected, call)
    expected.recorded = () => {
      this.#lastTaken = call
      this.#early.progressed()
      return replay.answer(call, fit)
    }
    return expected
  }
}
