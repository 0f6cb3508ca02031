import type { Expected } from '../expectations/expected.ts'
import { findMismatch, findMisplacement } from '../expectations/match-call.ts'
import type { Plan } from '../expectations/plan.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { patternMatches } from './explain.ts'

const SAME_SQL = 2
const SAME_CALL = 4

export interface Neighbours {
  /** The expectation to compare the call with. */
  nearest: Expected | undefined
  /** Whether its turn has come. */
  isDue: boolean
  /** Another one that the call matches, but at the wrong time. */
  untimely: Expected | undefined
}

/** Finds the expectations that a refused call was most likely meant for. */
export function findNeighbours(plan: Plan, call: ReceivedCall): Neighbours {
  const keys = new Set(call.statement?.tokens.map(({ key }) => key))
  let due: { expected: Expected; closeness: number } | undefined
  let untimely: Expected | undefined
  for (const expected of plan.all) {
    if (expected.forbidden) continue
    if (plan.graph.obstacleTo(expected.step)) {
      const isBetter = !untimely || (expected.isPending && !untimely.isPending)
      if (isBetter && !findMismatch(plan, expected, call, {})) untimely = expected
      continue
    }
    const closeness = closenessOf(plan, expected, call, keys)
    const isWorthShowing = expected.isPending || closeness >= SAME_SQL
    if (isWorthShowing && (!due || closeness > due.closeness)) due = { expected, closeness }
  }
  const prefersUntimely = untimely?.isPending && !plan.graph.strict && (due?.closeness ?? 0) < SAME_SQL
  if (!due || prefersUntimely) return { nearest: untimely, isDue: false, untimely: undefined }
  return { nearest: due.expected, isDue: true, untimely: due.closeness >= SAME_CALL ? undefined : untimely }
}

function closenessOf(plan: Plan, expected: Expected, call: ReceivedCall, keys: ReadonlySet<string>): number {
  const mismatch = findMismatch(plan, expected, call, {})
  const inPlace = findMisplacement(plan, expected, call) ? 0 : 0.1
  if (!mismatch) return SAME_CALL + inPlace
  if (mismatch === 'args') return SAME_SQL + 0.5 + inPlace + shareOfArgs(expected, call)
  if ((mismatch !== 'kind' && mismatch !== 'sql') || patternMatches(expected, call)) return SAME_SQL + inPlace
  const tokens = expected.pattern?.fragment?.tokens ?? []
  const shared = tokens.filter(({ key }) => keys.has(key)).length / Math.max(1, tokens.length)
  return shared + inPlace + (mismatch === 'sql' ? 0.5 : 0)
}

function shareOfArgs({ args = [], namedArgs = [] }: Expected, call: ReceivedCall): number {
  const wanted = [...args.slice(0, 50), ...namedArgs.map(([, value]) => value)]
  const given = call.args.slice(0, 50)
  return wanted.filter((value) => given.includes(value)).length / Math.max(1, wanted.length)
}
