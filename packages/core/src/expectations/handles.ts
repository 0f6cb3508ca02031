import { type Result, readResult } from '../answers/result.ts'
import { type Rows, toResultSet } from '../answers/rows.ts'
import { type CallSite, callSite, shortenStacks } from '../call-site.ts'
import { SqlMockError } from '../errors.ts'
import { assertCount, assertErrorObject, misuse } from '../misuse.ts'
import { explainContradiction, findContradiction, linkExplicitly } from '../order/step.ts'
import type { Call, CallKind } from '../server/call.ts'
import { copyValue } from '../values/copy.ts'
import { asBytes, isObject, isThenable } from '../values/kinds.ts'
import { isMatcher } from '../values/matchers.ts'
import type { Expected } from './expected.ts'
import type { Plan } from './plan.ts'
import type { Expectation, PrepareExpectation, StatementExpectation } from './types.ts'

const LONGEST_TIMER_MS = 2 ** 31 - 1

/** The methods that users chain. Each checks its input, so that misuse throws where it is written. */
export class Handle implements Expectation {
  readonly kind: CallKind
  readonly #expected: Expected
  readonly #plan: Plan
  #counted: string | undefined = undefined

  constructor(expected: Expected, plan: Plan) {
    this.kind = expected.kind
    this.#expected = expected
    this.#plan = plan
    expected.handle = this
  }

  protected get expected(): Expected {
    return this.#expected
  }

  protected get plan(): Plan {
    return this.#plan
  }

  willReturnError(error: object): this {
    assertErrorObject('willReturnError()', error)
    if (this.#expected.hasAnswer) throw this.secondAnswer('willReturnError()')
    this.#expected.error = error
    return this
  }

  willDelayFor(ms: number): this {
    if (typeof ms !== 'number' || !(ms >= 0 && ms <= LONGEST_TIMER_MS)) {
      throw misuse(`willDelayFor() takes milliseconds from 0 to ${LONGEST_TIMER_MS}`, ms)
    }
    if (this.#expected.delayMs !== undefined)
      throw this.contradiction('willDelayFor()', 'an earlier willDelayFor()')
    this.#expected.delayMs = ms
    return this
  }

  willWaitFor(promise: PromiseLike<unknown>): this {
    if (!isThenable(promise)) throw misuse('willWaitFor() takes a promise', promise)
    if (this.#expected.waitFor) throw this.contradiction('willWaitFor()', 'an earlier willWaitFor()')
    const settled = Promise.resolve(promise)
    // Its rejection is for the call, which may come later.
    settled.catch(() => {})
    this.#expected.waitFor = settled
    return this
  }

  times(count: number): this {
    assertCount('The count of times()', count)
    return this.#count(`times(${count})`, count, count)
  }

  maybe(): this {
    return this.#count('maybe()', 0, 1)
  }

  anyTimes(): this {
    this.#count('anyTimes()', 0, Number.POSITIVE_INFINITY)
    this.#plan.graph.detach(this.#expected.step)
    return this
  }

  never(): this {
    this.#count('never()', 0, Number.POSITIVE_INFINITY)
    this.#expected.forbidden = true
    this.#plan.graph.detach(this.#expected.step)
    return this
  }

  after(...others: Expectation[]): this {
    if (others.length === 0) throw new SqlMockError('after() takes one or more expectations.')
    for (const other of others) this.#follow(other, false)
    return this
  }

  immediatelyAfter(other: Expectation): this {
    this.#follow(other, true)
    return this
  }

  toString(): string {
    return this.#expected.toString()
  }

  protected contradiction(method: string, earlier: string, fix = 'Keep one of them.'): SqlMockError {
    return new SqlMockError(`${method} contradicts ${earlier} on ${this.#expected.label}. ${fix}`)
  }

  protected secondAnswer(method: string): SqlMockError {
    return this.contradiction(
      method,
      'the answer already given',
      'To answer twice, declare two expectations.',
    )
  }

  protected changed(): this {
    this.#plan.graph.changed(this.#expected.step)
    return this
  }

  #count(method: string, min: number, max: number): this {
    if (this.#counted) throw this.contradiction(method, this.#counted)
    this.#counted = method
    this.#expected.step.min = min
    this.#expected.step.max = max
    return this.changed()
  }

  #follow(other: Expectation, immediately: boolean): void {
    if (!isObject(other) || !(#expected in other)) {
      throw misuse('An order is given by what expectQuery() and the like return', other)
    }
    if (other.#plan !== this.#plan) {
      throw new SqlMockError(`${other.#expected.label} belongs to another mock, or was forgotten by reset().`)
    }
    const { graph } = this.#plan
    const [from, to] = [other.#expected, this.#expected]
    const contradiction = findContradiction(from.step, to.step, immediately, (edge) => graph.inForce(edge))
    if (contradiction) {
      const hint =
        contradiction === 'cycle' && graph.strict
          ? ' The order of declaration counts unless ordered is false.'
          : ''
      throw new SqlMockError(explainContradiction(contradiction, from.label, to.label) + hint)
    }
    linkExplicitly(from.step, to.step, immediately)
    this.changed()
  }
}

export class StatementHandle<Row> extends Handle implements StatementExpectation<Row> {
  withArgs(...values: unknown[]): this {
    this.#dropBuilderArgs()
    if (this.expected.args) throw this.contradiction('withArgs()', 'an earlier withArgs() or withoutArgs()')
    this.expected.args = values.map((value) => this.plan.prepareExpectedValue(value))
    return this.changed()
  }

  withoutArgs(): this {
    this.#dropBuilderArgs()
    const { args, namedArgs } = this.expected
    if (args ?? namedArgs) throw this.contradiction('withoutArgs()', args ? 'withArgs()' : 'withNamedArgs()')
    this.expected.args = []
    return this.changed()
  }

  withNamedArgs(values: object): this {
    this.#dropBuilderArgs()
    const isRecord = isObject(values) && !Array.isArray(values) && !asBytes(values) && !isMatcher(values)
    const names = isRecord ? Object.keys(values) : []
    if (names.length === 0)
      throw misuse('withNamedArgs() takes values by column name, as in { id: 1 }', values)
    if (this.expected.namedArgs)
      throw this.contradiction('withNamedArgs()', 'an earlier one', 'Join the two objects.')
    if (this.expected.args?.length === 0) throw this.contradiction('withNamedArgs()', 'withoutArgs()')
    this.expected.namedArgs = names.map((name) => [name, copyValue(Reflect.get(values, name))])
    return this.changed()
  }

  willReturnRows(rows: Rows<Partial<Row>>, ...moreResultSets: Rows[]): this {
    const { resultSets, respond, error } = this.expected
    if (resultSets ?? respond ?? error) throw this.secondAnswer('willReturnRows()')
    this.expected.resultSets = [rows, ...moreResultSets].map(toResultSet)
    return this
  }

  willReturnResult(result: Result): this {
    const { result: earlier, respond, error } = this.expected
    if (earlier ?? respond ?? error) throw this.secondAnswer('willReturnResult()')
    this.expected.result = readResult(result)
    return this
  }

  willRespond(respond: (call: Call) => unknown): this {
    if (typeof respond !== 'function')
      throw misuse('willRespond() takes a function: (call) => rows or a result', respond)
    if (this.expected.hasAnswer) throw this.secondAnswer('willRespond()')
    this.expected.respond = respond
    return this
  }

  rowsWillBeClosed(): this {
    this.expected.mustClose = true
    return this
  }

  outsideTransaction(): this {
    this.expected.outside = true
    this.expected.scope = undefined
    return this
  }

  #dropBuilderArgs(): void {
    if (this.expected.hasBuilderArgs) this.expected.args = undefined
    this.expected.hasBuilderArgs = false
  }
}

export class PrepareHandle extends Handle implements PrepareExpectation {
  expectQuery<Row = object>(): StatementExpectation<Row> {
    return this.#expectUse('query', callSite(shortenStacks(), new Error()))
  }

  expectExec(): StatementExpectation {
    return this.#expectUse('exec', callSite(shortenStacks(), new Error()))
  }

  willBeClosed(): this {
    this.expected.mustClose = true
    return this
  }

  willReturnCloseError(error: object): this {
    assertErrorObject('willReturnCloseError()', error)
    this.expected.closeError = error
    return this
  }

  #expectUse<Row>(kind: 'query' | 'exec', site: CallSite): StatementExpectation<Row> {
    const use = this.plan.declare(kind, this.expected.pattern, site)
    use.preparedBy = this.expected
    return new StatementHandle<Row>(use, this.plan)
  }
}
