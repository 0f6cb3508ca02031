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
  readFragment,
  type Scope,
  Session,
  type Settings,
  type Soon,
  type Step,
  SUCCESS,
} from '@ts-sqlmock/core'
import { adviseOnReplay, KEEP_THE_ORDER, RECORD_AGAIN } from './advice.ts'
import { CallReplay, type Fit } from './call-replay.ts'
import { oneOf } from './columns.ts'
import { EarlyCalls } from './early-calls.ts'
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
  readonly #inner: Run
  readonly #replay: CallReplay
  readonly #sessions = new WeakMap<object, Session>()
  readonly #early = new EarlyCalls()
  /** For each recorded call, whether any other overlapped it. */
  readonly #isConcurrent: boolean[]
  #firstUnmet = 0

  constructor(settings: Settings, { file, volatile }: RecordingSettings, recording: Recording) {
    const strict = {
      ordered: true,
      monitorTransactions: true,
      monitorPings: false,
      valueConverter: undefined,
    }
    const advise: Advise = (call, nearest, untimely) =>
      untimely?.isPending
        ? KEEP_THE_ORDER
        : adviseOnReplay(
            call,
            nearest && patternMatches(nearest, call) ? nearest.args : undefined,
            oneOf(volatile),
          )
    this.#inner = new Run({ ...settings, ...strict }, [() => ({ name: this.name, advise })])
    this.#replay = new CallReplay(recording, volatile)
    this.#isConcurrent = findConcurrent(recording.calls)
    this.#declare(recording.calls, basename(file))
  }

  answer(call: ReceivedCall, line: Line): Soon<Answer> {
    if (!isRecorded(call)) return SUCCESS
    const session = this.#sessions.get(line) ?? new Session(this.#inner, NEUTRAL)
    this.#sessions.set(line, session)
    const { sql, args, savepoint, modes } = call
    const request: Request = call.isStatement
      ? { sql, args, encodings: call.request.encodings }
      : { kind: call.kind as NonNullable<Request['kind']>, savepoint, cause: call.request.cause, ...modes }
    // Modes that follow a begin are a recorded statement like any other.
    if (session.state.transaction) session.state.transaction.isFresh = false
    const isDue = (): boolean => !this.#awaitsConcurrentCall() || session.wouldMatch(request)
    return line.isSynchronous || isDue()
      ? session.send(request)
      : this.#early.hold(isDue, () => session.send(request))
  }

  pending(): Expected[] {
    return this.#inner.pending()
  }

  verify(): { advice: string | undefined } {
    return {
      advice: this.#inner.failures.length === 0 && this.pending().length > 0 ? RECORD_AGAIN : undefined,
    }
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
    if (pattern) expected.args = replay.hasVolatileValues ? call.args.map(() => okValue) : call.args
    expected.recorded = () => {
      this.#early.progressed()
      return replay.answer(call, fit)
    }
    return expected
  }
}

function findConcurrent(calls: readonly RecordedCall[]): boolean[] {
  const isConcurrent: boolean[] = new Array(calls.length)
  let earliestSent = calls.length
  for (let index = calls.length - 1; index >= 0; index--) {
    const { overlaps } = calls[index] as RecordedCall
    isConcurrent[index] = overlaps > 0 || earliestSent <= index
    earliestSent = Math.min(earliestSent, index - overlaps)
  }
  // Tasks are concurrent too while one holds a transaction open and the other makes a call.
  const open = new Set<number | undefined>()
  calls.forEach(({ kind, transaction, error }, index) => {
    if (open.size > (open.has(transaction) ? 1 : 0)) isConcurrent[index] = true
    if (kind === 'begin' && !error) open.add(transaction)
    else if (kind === 'commit' || kind === 'rollback') open.delete(transaction)
  })
  return isConcurrent
}
