import {
  compilePattern,
  explainContradiction,
  findContradiction,
  isObject,
  linkExplicitly,
  misuse,
  type Pattern,
  SqlMockError,
  Step,
  showPattern,
} from '@ts-sqlmock/core'

/** One statement of a sequence. */
export interface SequenceStatement {
  readonly pattern: Pattern
  toString(): string
}

/** A sequence with the way in which it is to follow another. Give it to `next`. */
export interface SequenceLink {
  readonly sequence: Sequence
  readonly immediately: boolean
}

/** A partial order of statements, and a place in it to go on from. Sequences that are linked share one graph. */
export interface Sequence {
  /** Adds what follows the current statement, and moves on to its end. A function may branch, and returns where to go on. */
  next(follower: SequenceLink | ((current: Sequence) => Sequence | SequenceLink)): Sequence
  /** This sequence, to come some time after another. */
  eventually(): SequenceLink
  /** This sequence, to come right after another, with nothing between. */
  immediately(): SequenceLink
  /** How many statements the graph has. */
  count(): number
  head(): SequenceStatement | undefined
  current(): SequenceStatement | undefined
  /** Calls `visitor` with each statement of the graph, until it returns `false`. */
  visit(visitor: (statement: SequenceStatement) => unknown): void
}

type Node = Step<SequenceStatement>

interface Graph {
  nodes: Node[]
  /** The graph that has taken over its nodes. */
  mergedInto?: Graph
}

interface Place {
  graph: Graph
  head: Node | undefined
  current: Node | undefined
}

const PLACE = Symbol.for('ts-sqlmock.sequence')

/**
 * Statements that each come immediately after the last.
 * @example sequence('BEGIN', 'DELETE FROM jobs').next(eventually('COMMIT'))
 */
export function sequence(...patterns: Pattern[]): Sequence {
  return chain(patterns, true)
}

function chain(patterns: readonly Pattern[], isImmediate: boolean): Sequence {
  const nodes = patterns.map((pattern): Node => {
    // Only to refuse a bad pattern where it is written: the verifier decides how a string is read.
    const { source } = compilePattern(pattern, 'postgres', 'equal')
    return new Step(Object.freeze({ pattern, toString: () => showPattern(source) }))
  })
  for (let index = 1; index < nodes.length; index++)
    linkExplicitly(nodes[index - 1] as Node, nodes[index] as Node, isImmediate)
  return sequenceAt({ graph: { nodes }, head: nodes[0], current: nodes.at(-1) })
}

/** A sequence that expects nothing. */
export function emptySequence(): Sequence {
  return sequence()
}

/** For `next`: statements that each come some time after the last. */
export function eventually(pattern: Pattern, ...more: Pattern[]): SequenceLink {
  return chain([pattern, ...more], false).eventually()
}

/** For `next`: statements that each come right after the last, with nothing between. */
export function immediately(pattern: Pattern, ...more: Pattern[]): SequenceLink {
  return chain([pattern, ...more], true).immediately()
}

/** All steps of a sequence's graph. */
export function stepsOf(given: Sequence): readonly Step<SequenceStatement>[] {
  return graphOf(placeOf(given, 'createVerifier() takes a sequence')).nodes
}

function sequenceAt(place: Place): Sequence {
  const self: Sequence = {
    next(follower) {
      const result = typeof follower === 'function' ? follower(self) : follower
      if (isObject(result) && 'sequence' in result) return join(place, result as SequenceLink)
      const wanted = 'next() takes eventually(…), immediately(…) or a function that returns a sequence'
      if (typeof follower !== 'function')
        throw misuse(wanted, isObject(result) && PLACE in result ? 'a bare sequence' : result)
      const end = placeOf(result, wanted)
      if (!place.current) return result as Sequence
      if (graphOf(end) === graphOf(place)) return sequenceAt({ ...place, current: end.current })
      throw new SqlMockError(
        'The function given to next() returned a sequence that is not linked to this one. ' +
          'Build on its argument, or return other.eventually().',
      )
    },
    eventually: () => ({ sequence: self, immediately: false }),
    immediately: () => ({ sequence: self, immediately: true }),
    count: () => graphOf(place).nodes.length,
    head: () => place.head?.item,
    current: () => place.current?.item,
    visit(visitor) {
      graphOf(place).nodes.some(({ item }) => visitor(item as SequenceStatement) === false)
    },
  }
  return Object.defineProperty(self, PLACE, { value: place })
}

function join(first: Place, link: SequenceLink): Sequence {
  const second = placeOf(link.sequence, 'A link holds a sequence')
  if (!first.current) return link.sequence
  if (!second.current) return sequenceAt(first)
  const [graph, other] = [graphOf(first), graphOf(second)]
  const [from, to] = [first.current, graph === other ? second.current : (second.head as Node)]
  const contradiction = findContradiction(from, to, link.immediately)
  if (contradiction) throw new SqlMockError(explainContradiction(contradiction, `${from.item}`, `${to.item}`))
  linkExplicitly(from, to, link.immediately)
  if (graph !== other) {
    for (const node of other.nodes) graph.nodes.push(node)
    other.mergedInto = graph
  }
  return sequenceAt({ graph, head: first.head, current: second.current })
}

function placeOf(given: unknown, wanted: string): Place {
  if (isObject(given) && PLACE in given) return given[PLACE] as Place
  throw misuse(wanted, given)
}

function graphOf({ graph }: Place): Graph {
  let root = graph
  while (root.mergedInto) root = root.mergedInto
  return root
}
