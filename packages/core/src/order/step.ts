/**
 * - `strict`: the order of declaration, in force only while the mock is `ordered`;
 * - `block`: the order within a block, always in force;
 * - `explicit`: asked for with `after` or `immediatelyAfter`.
 */
export type EdgeKind = 'strict' | 'block' | 'explicit'

export interface Edge<T> {
  from: Step<T>
  to: Step<T>
  kind: EdgeKind
}

/** A place in the order. One with no item is a junction, which joins many steps to many with few edges. */
export class Step<T> {
  readonly item: T | undefined
  earlier: Edge<T>[] = []
  later: Edge<T>[] = []
  immediatelyAfter: Step<T> | undefined = undefined
  immediatelyBefore: Step<T> | undefined = undefined
  /** The junction that took this step's place when it left the order of declaration. */
  standIn: Step<T> | undefined = undefined
  min: number
  max: number
  count = 0
  /** A later step has been taken, so it is too late for this one. */
  passed = false
  /** Whether what follows is offered before this step is taken: a begin's block is settled late. */
  offersAhead = false
  /** Bookkeeping of the graph. */
  blockers = 0
  released = false
  admitted = false

  constructor(item?: T) {
    this.item = item
    this.min = item === undefined ? 0 : 1
    this.max = this.min
  }
}

export function link<T>(from: Step<T>, to: Step<T>, kind: EdgeKind): void {
  const edge: Edge<T> = { from, to, kind }
  from.later = withEdge(from.later, edge)
  to.earlier = withEdge(to.earlier, edge)
}

// Most steps have one edge each way, and a first `push` would reserve room for seventeen.
function withEdge<T>(edges: Edge<T>[], edge: Edge<T>): Edge<T>[] {
  if (edges.length === 0) return [edge]
  edges.push(edge)
  return edges
}

/** Why `to` cannot be made to follow `from`, if it cannot. */
export function findContradiction<T>(
  from: Step<T>,
  to: Step<T>,
  immediately: boolean,
  inForce: (edge: Edge<T>) => boolean = () => true,
): 'cycle' | 'two successors' | 'two predecessors' | undefined {
  const reached = new Set([to])
  for (const step of reached) {
    if (step === from) return 'cycle'
    for (const edge of step.later) if (inForce(edge)) reached.add(edge.to)
  }
  if (!immediately || from.immediatelyBefore === to) return undefined
  if (from.immediatelyBefore) return 'two successors'
  return to.immediatelyAfter ? 'two predecessors' : undefined
}

export function linkExplicitly<T>(from: Step<T>, to: Step<T>, immediately: boolean): void {
  link(from, to, 'explicit')
  if (!immediately) return
  from.immediatelyBefore = to
  to.immediatelyAfter = from
}

export function explainContradiction(
  contradiction: NonNullable<ReturnType<typeof findContradiction>>,
  from: string,
  to: string,
): string {
  switch (contradiction) {
    case 'cycle':
      return `${to} cannot follow ${from}: it already comes before it, so the order would be a cycle.`
    case 'two successors':
      return `${to} cannot immediately follow ${from}: another statement already does.`
    case 'two predecessors':
      return `${to} cannot immediately follow ${from}: it already immediately follows another statement.`
  }
}
