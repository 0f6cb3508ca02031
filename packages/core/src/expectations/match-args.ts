import type { ReceivedCall } from '../server/received-call.ts'
import type { Binding, Statement } from '../sql/statement.ts'
import { type Difference, findDifference } from '../values/compare.ts'
import { isObject } from '../values/kinds.ts'
import { unmapped } from '../values/mapped.ts'
import { type Attempt, isMatcher } from '../values/matchers.ts'
import { count, showDifference, showValue } from '../values/show-value.ts'
import type { Expected } from './expected.ts'
import { argumentAt, type GivenValue, knownNames, valuesNamed } from './named-values.ts'
import type { ValueConverter } from './plan.ts'

/** Formats one way in which the arguments differ. Called only if the difference is reported. */
export type ArgProblem = () => string

/** Up to `most` ways in which the call's arguments are not the expected ones. */
export function findArgProblems(
  expected: Expected,
  call: ReceivedCall,
  attempt: Attempt,
  convert: ValueConverter | undefined,
  most: number,
): ArgProblem[] | undefined {
  const { args, namedArgs } = expected
  const actual = call.convertedArgs
  let problems: ArgProblem[] | undefined
  if (args && args.length !== actual.length) {
    return [
      () =>
        `arguments: expected ${args.length} ${showValue(args)}, received ${actual.length} ${showValue(actual)}`,
    ]
  }
  for (let index = 0; args && index < args.length; index++) {
    const difference =
      args[index] === actual[index] && !isObject(actual[index])
        ? undefined
        : differenceFrom(args[index], argumentAt(call, index), attempt)
    if (!difference) continue
    problems ??= []
    if (problems.push(() => showDifference(labelOfArg(call.statement, index), difference)) >= most)
      return problems
  }
  for (let index = 0; namedArgs && index < namedArgs.length; index++) {
    const entry = namedArgs[index] as readonly [string, unknown]
    if (!convert && isPlainlyBound(entry[0], entry[1], call)) continue
    const [name, value] = entry
    const problem = findNamedProblem(name, value, call, attempt, convert)
    if (!problem) continue
    problems ??= []
    if (problems.push(problem) >= most) return problems
  }
  return problems
}

// The usual case, settled without allocating.
function isPlainlyBound(name: string, value: unknown, { statement, args }: ReceivedCall): boolean {
  const bindings = statement?.bindings.get(name)
  return bindings?.length === 1 && typeof value !== 'object' && args[(bindings[0] as Binding).index] === value
}

function findNamedProblem(
  name: string,
  wanted: unknown,
  call: ReceivedCall,
  attempt: Attempt,
  convert: ValueConverter | undefined,
): ArgProblem | undefined {
  const given = valuesNamed(name, call)
  const [first] = given
  if (!first) return () => `${name}: ${explainUnbound(call.statement as Statement)}`
  const compare = (value: unknown, actual: GivenValue): Difference | undefined =>
    differenceFrom(convert && !isMatcher(value) ? convert(value) : value, actual, attempt)

  let difference: Difference | undefined
  if (given.length === 1) {
    difference = compare(wanted, first)
    // A list or a multi-row insert may happen to have one item.
    const isListOfOne = Array.isArray(wanted) && wanted.length === 1 && first.mayBeListed
    if (difference && isListOfOne && !compare(wanted[0], first)) return undefined
  } else if (Array.isArray(wanted) && wanted.length === given.length) {
    for (let index = 0; !difference && index < given.length; index++) {
      difference = compare(wanted[index], given[index] as GivenValue)
      difference?.path.unshift(index)
    }
  } else {
    difference = findDifference(
      wanted,
      given.map(({ value }) => value),
      attempt,
    )
    if (difference)
      difference.note ??= `it is bound ${count(given.length, 'time')}, so it takes an array of as many`
  }
  return difference && (() => showDifference(name, difference))
}

export function differenceFrom(
  wanted: unknown,
  { value, encoding, mayBeMapped }: GivenValue,
  attempt: Attempt,
): Difference | undefined {
  const difference = findDifference(wanted, value, attempt, encoding)
  const original = difference && mayBeMapped ? unmapped(wanted, value) : value
  return Object.is(original, value) ? difference : findDifference(wanted, original, attempt)
}

function explainUnbound(statement: Statement): string {
  const names = knownNames(statement)
  const known = names.length > 0 ? `it binds ${showValue(names)}` : 'none of its arguments has a name'
  return `the statement binds no argument to this name; ${known}`
}

export function labelOfArg(statement: Statement | undefined, index: number): string {
  const name = statement?.namesOfArgs[index]?.[0]
  return `argument ${index + 1}${name ? ` (${name})` : ''}`
}
