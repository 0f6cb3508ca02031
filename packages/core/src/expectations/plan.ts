import type { CallSite } from '../call-site.ts'
import { SqlMockError } from '../errors.ts'
import { misuse } from '../misuse.ts'
import { OrderGraph } from '../order/order-graph.ts'
import { type EdgeKind, link, type Step } from '../order/step.ts'
import type { CallKind } from '../server/call.ts'
import type { Transaction } from '../server/transaction.ts'
import { copyValue } from '../values/copy.ts'
import { isThenable } from '../values/kinds.ts'
import { isMatcher } from '../values/matchers.ts'
import { CandidateIndex } from './candidate-index.ts'
import { Expected, type Scope } from './expected.ts'
import type { CompiledPattern } from './pattern.ts'

export type ValueConverter = (value: unknown) => unknown

/** Where the next declaration goes: at the end of a chain, or between the two junctions of a free block. */
interface Frame {
  edgeKind: EdgeKind
  tail: Step<Expected> | undefined
  freeUntil: Step<Expected> | undefined
}

interface OpenScope {
  scope: Scope
  isBlock: boolean
}

/** Which declared begin a transaction of the code's is taken for. */
export interface TransactionBinding {
  begin: Expected
  /** A statement of its block has run, so it can be no other. */
  isSettled: boolean
}

/** The expectations of one test, and the order graph that their declarations build. */
export class Plan {
  readonly all: Expected[] = []
  readonly candidates: CandidateIndex
  readonly graph: OrderGraph<Expected>
  readonly convert: ValueConverter | undefined
  readonly bindings: Map<Transaction, TransactionBinding> = new Map()
  readonly #scopes: OpenScope[] = []
  #frame: Frame = { edgeKind: 'strict', tail: undefined, freeUntil: undefined }

  constructor(ordered: boolean, convert: ValueConverter | undefined) {
    this.convert = convert
    this.candidates = new CandidateIndex(convert !== undefined)
    this.graph = new OrderGraph(ordered, this.candidates)
  }

  scopeOf(transaction: Transaction): Scope | undefined {
    return this.bindings.get(transaction)?.begin.opens
  }

  prepareExpectedValue(value: unknown): unknown {
    return copyValue(this.convert && !isMatcher(value) ? this.convert(value) : value)
  }

  /** Adds an expectation with no place in the order and in no transaction. */
  add(kind: CallKind, pattern: CompiledPattern | undefined, site: CallSite | string): Expected {
    const expected = new Expected(kind, pattern, site, this.graph, this.all.length)
    this.all.push(expected)
    return expected
  }

  /** Adds an expectation after those before it, in the transaction that they leave open. */
  declare(
    kind: CallKind,
    pattern: CompiledPattern | undefined,
    site: CallSite,
    opensBlock = false,
  ): Expected {
    const open = this.#openScope()
    const expected = this.add(kind, pattern, site)
    this.#place(expected.step, expected.step)
    if (kind === 'begin') {
      const scope = open && !open.isBlock && !opensBlock ? open.scope : { begins: [], ends: [] }
      if (scope !== open?.scope) this.#scopes.push({ scope, isBlock: opensBlock })
      scope.begins.push(expected)
      expected.opens = scope
    } else if (kind !== 'connect' && kind !== 'close' && kind !== 'ping' && kind !== 'prepare') {
      expected.scope = open?.scope
      if (kind === 'commit' || kind === 'rollback') open?.scope.ends.push(expected)
    }
    return expected
  }

  get inTransaction(): boolean {
    return this.#openScope() !== undefined
  }

  /** What `declare` adds takes one place in the order, and is free or in sequence within it. */
  block<T>(free: boolean, declare: () => T): T {
    const outer = this.#frame
    const [entry, exit] = [this.graph.add(), this.graph.add()]
    this.#place(entry, exit)
    this.#frame = { edgeKind: 'block', tail: entry, freeUntil: free ? exit : undefined }
    try {
      return declare()
    } finally {
      link(inOrder(this.#frame.tail ?? entry), exit, 'block')
      this.#frame = outer
    }
  }

  /** Closes the scope that this begin opened, and any left open within it. */
  closeScopeOf(begin: Expected): void {
    const index = this.#scopes.findLastIndex(({ scope }) => scope.begins[0] === begin)
    if (index >= 0) this.#scopes.length = index
  }

  #place(first: Step<Expected>, last: Step<Expected>): void {
    const frame = this.#frame
    if (frame.tail) link(inOrder(frame.tail), first, frame.edgeKind)
    if (frame.freeUntil) link(last, frame.freeUntil, 'block')
    else frame.tail = last
  }

  // Read late, because `times()` and `willReturnError()` on a begin come after it is declared.
  #openScope(): OpenScope | undefined {
    for (let open = this.#scopes.at(-1); open; open = this.#scopes.at(-1)) {
      if (open.isBlock || !isBalanced(open.scope)) return open
      this.#scopes.pop()
    }
    return undefined
  }
}

/** Whether every transaction that the scope begins is declared to end. */
export function isBalanced({ begins, ends }: Scope): boolean {
  let open = 0
  for (const begin of begins) if (!begin.isOutsideOrder && !begin.error) open += begin.step.max
  for (const end of ends) if (!end.forbidden) open -= end.step.max
  return open <= 0
}

export function runDeclarations(owner: string, declare: () => unknown): void {
  if (typeof declare !== 'function')
    throw misuse(`${owner} takes a function that declares expectations`, declare)
  if (!isThenable(declare())) return
  throw new SqlMockError(`The function given to ${owner} must not be async: it only declares expectations.`)
}

function inOrder(step: Step<Expected>): Step<Expected> {
  return step.standIn ?? step
}
