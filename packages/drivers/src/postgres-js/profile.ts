import { failWith, type Request, type Statement } from '@ts-sqlmock/core'
import { assertParameters, assertParses, assertText } from '../pg/parameters.ts'
import { sessionSettingsOf } from '../pg/session-settings.ts'
import type { Profile } from '../profile.ts'
import { ownError, postgresJsError } from './error.ts'
import type { Built, Setup } from './types.ts'
import { serialize } from './values.ts'

/** A request's `native` is its `Built`. */
export function postgresJsProfile(setup: Setup): Profile {
  const { options } = setup
  const switches = Object.entries(options.connection).map(([name, value]) =>
    name === 'options' ? value : `-c ${name}=${value}`,
  )
  return {
    name: 'postgres.js',
    options,
    sessionSettings: sessionSettingsOf({ options: switches.join(' ') }),
    bind: (request, statement) => bind(setup, request, statement),
    encode: ({ sql, args }) => ({ sql, values: args.map((value) => serialize(value, 0, options)) }),
    toError: (failure, call) => postgresJsError(setup, failure, call),
  }
}

function bind({ major, options }: Setup, request: Request, statement: Statement): Request {
  const { args, types, isSimple } = request.native as Built
  assertParses(statement, !isSimple)
  if (!isSimple) {
    assertCount(statement, types)
    for (const [index, value] of args.entries()) serialize(value, types[index] ?? 0, options)
    assertText(
      args.filter((_, index) => !types[index]),
      undefined,
    )
  }
  if (request.isOneOff && beginsUnsafely(statement, major))
    throw ownError('UNSAFE_TRANSACTION', 'Only use sql.begin, sql.reserved or max: 1')
  return request
}

// postgres.js declares every value to the server, which minds a spare one only if it cannot tell its type.
function assertCount(statement: Statement, types: readonly number[]): void {
  const needed = statement.placeholders.reduce(
    (most, { token, index }) => (token.text.startsWith('$') ? Math.max(most, index + 1) : most),
    0,
  )
  const spare = types.indexOf(0, needed) + 1
  if (spare > 0)
    throw failWith({
      kind: 'other',
      code: '42P18',
      message: `could not determine data type of parameter $${spare}`,
    })
  assertParameters(statement, Math.min(types.length, needed), true)
}

// Version 3 looks for the tag BEGIN, and version 4 for a transaction that is left open.
function beginsUnsafely({ isScript, parts, control, type }: Statement, major: number): boolean {
  const steps = isScript ? parts.map(({ statement }) => statement) : [{ control, type }]
  if (major === 3) return steps.some((step) => step.type.verb === 'begin')
  const ends = steps
    .map((step) => step.control?.kind)
    .filter((kind) => /^(?:begin|commit|rollback)$/.test(`${kind}`))
  return ends.at(-1) === 'begin'
}
