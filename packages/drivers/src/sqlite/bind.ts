import { asBytes, failWith, isObject, isPlainObject, type Statement } from '@ts-sqlmock/core'

const MOST_PARAMETERS = 32766
const LARGEST_INTEGER = 2n ** 63n - 1n
const WANTS_NO_VALUE = /^(?:in|from|join|into|update|table)$/
const preparable = new WeakSet<Statement>()
const parameters = new WeakMap<Statement, readonly (string | undefined)[]>()

/** Throws what better-sqlite3 throws for a text that it cannot prepare as one statement. */
export function assertOneStatement(statement: Statement): void {
  if (statement.count === 0) throw new RangeError('The supplied SQL string contains no statements')
  if (statement.count > 1) throw new RangeError('The supplied SQL string contains more than one statement')
}

/** Throws what SQLite itself says as it prepares a statement. */
export function assertPreparable(statement: Statement): void {
  if (preparable.has(statement)) return
  const { tokens } = statement
  const misplaced = tokens.find(
    ({ type }, at) =>
      type === 'placeholder' &&
      WANTS_NO_VALUE.test(tokens[at - 1]?.word ?? '') &&
      tokens[at - 2]?.word !== 'distinct' &&
      tokens[0]?.word !== 'vacuum',
  )
  if (misplaced)
    throw failWith({ kind: 'other', code: 'SQLITE_ERROR', message: `near "${misplaced.text}": syntax error` })
  if (parametersOf(statement).length > MOST_PARAMETERS)
    throw failWith({ kind: 'other', code: 'SQLITE_ERROR', message: 'too many SQL variables' })
  preparable.add(statement)
}

/** A database that was opened for reading takes no write, whether or not one is expected. */
export function assertNoWrite({ type }: Statement): void {
  if (type.writes)
    throw failWith({
      kind: 'other',
      code: 'SQLITE_READONLY',
      message: 'attempt to write a readonly database',
    })
}

/** The value of each parameter, from the arguments of `run()`, `get()` and the like. */
export function bindArguments(statement: Statement, given: readonly unknown[]): unknown[] {
  const names = parametersOf(statement)
  const args: unknown[] = []
  let next = 0
  let bound = 0
  let named: Record<string, unknown> | undefined
  const bindNext = (value: unknown): void => {
    while (names[next] !== undefined) next++
    assertBindable(value)
    if (next >= names.length) throw new RangeError('Too many parameter values were provided')
    args[next++] = value
    bound++
  }
  for (const value of given) {
    if (Array.isArray(value)) for (const item of value) bindNext(item)
    else if (!isObject(value) || asBytes(value)) bindNext(value)
    else if (!isPlainObject(value)) {
      if (names.some(Boolean)) throw new TypeError('Named parameters can only be passed within plain objects')
      bindNext(value)
    } else if (named) throw new TypeError('You cannot specify named parameters in two different objects')
    else {
      named = value
      bound += bindNamed(names, value, args)
    }
  }
  if (bound === names.length) return args
  if (!named && names.some(Boolean)) throw new TypeError('Missing named parameters')
  throw new RangeError('Too few parameter values were provided')
}

function bindNamed(
  names: readonly (string | undefined)[],
  values: Record<string, unknown>,
  args: unknown[],
): number {
  let bound = 0
  names.forEach((name, index) => {
    if (name === undefined) return
    if (!Object.hasOwn(values, name)) throw new RangeError(`Missing named parameter "${name}"`)
    args[index] = values[name]
    assertBindable(args[index])
    bound++
  })
  return bound
}

/** The name of each parameter that has one. To better-sqlite3, `?1` is named '1'. */
export function parametersOf(statement: Statement): readonly (string | undefined)[] {
  const known = parameters.get(statement)
  if (known) return known
  const names: (string | undefined)[] = []
  for (const { index, token } of statement.placeholders) names[index] = token.text.slice(1) || undefined
  parameters.set(statement, names)
  return names
}

function assertBindable(value: unknown): void {
  const type = typeof value
  if (type === 'number' || type === 'string' || value === null || value === undefined) return
  if (typeof value === 'bigint') {
    if (value > LARGEST_INTEGER || value < -LARGEST_INTEGER - 1n)
      throw new RangeError('The bound string, buffer, or bigint is too big')
  } else if (!ArrayBuffer.isView(value))
    throw new TypeError('SQLite3 can only bind numbers, strings, bigints, buffers, and null')
}
