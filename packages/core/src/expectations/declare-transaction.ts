import type { CallSite } from '../call-site.ts'
import { SqlMockError } from '../errors.ts'
import { assertKnownKeys, assertOneOf, assertType, misuse } from '../misuse.ts'
import type { CallKind } from '../server/call.ts'
import type { Dialect } from '../sql/dialect.ts'
import { ISOLATION_LEVELS, readIsolationLevel, type TransactionModes } from '../sql/transaction-control.ts'
import type { Expected } from './expected.ts'
import { type Plan, runDeclarations } from './plan.ts'
import type { BeginOptions, TransactionOptions } from './types.ts'

export function declareBegin(plan: Plan, options: BeginOptions | undefined, site: CallSite): Expected {
  if (options !== undefined) assertKnownKeys('expectBegin()', options, ['isolationLevel', 'readOnly'])
  const modes = options && readModes(options)
  const begin = plan.declare('begin', undefined, site)
  begin.modes = modes
  return begin
}

export function declareSavepointCall(
  plan: Plan,
  dialect: Dialect,
  kind: CallKind,
  name: string | undefined,
  site: CallSite,
): Expected {
  assertType("A savepoint's name", name, 'string')
  const expected = plan.declare(kind, undefined, site)
  expected.savepoint = name
  // SQL Server has no release, and one test should serve every dialect.
  if (kind === 'release' && dialect === 'mssql') expected.step.min = 0
  return expected
}

/** Declares a block, and returns its two ends. */
export function declareTransaction(
  plan: Plan,
  dialect: Dialect,
  declare: () => void,
  options: TransactionOptions,
  site: CallSite,
): [Expected, Expected] {
  assertKnownKeys('expectTransaction()', options, ['end', 'isolationLevel', 'readOnly'])
  assertOneOf('end', options.end, ['commit', 'rollback'])
  if (typeof declare !== 'function')
    throw misuse('expectTransaction() takes a function that declares expectations', declare)
  const modes = readModes(options)
  const commits = options.end !== 'rollback'
  const nested = plan.inTransaction
  if (nested && modes) {
    throw new SqlMockError(
      'A nested transaction is a savepoint, which has no isolationLevel or readOnly of its own.',
    )
  }
  return plan.block(false, () => {
    const begin = plan.declare(nested ? 'savepoint' : 'begin', undefined, site, true)
    begin.modes = modes
    try {
      runDeclarations('expectTransaction()', declare)
      const end = nested
        ? declareSavepointCall(plan, dialect, commits ? 'release' : 'rollbackTo', undefined, site)
        : plan.declare(commits ? 'commit' : 'rollback', undefined, site)
      if (nested) end.endOf = begin
      // Sequelize sends no release, and the commit around a savepoint keeps its work all the same.
      if (nested && commits) end.step.min = 0
      return [begin, end]
    } finally {
      if (!nested) plan.closeScopeOf(begin)
    }
  })
}

function readModes({ isolationLevel: given, readOnly }: BeginOptions): TransactionModes | undefined {
  assertType('readOnly', readOnly, 'boolean')
  const isolationLevel = typeof given === 'string' ? readIsolationLevel(given) : undefined
  if (!isolationLevel) assertOneOf('isolationLevel', given, ISOLATION_LEVELS)
  return isolationLevel === undefined && readOnly === undefined ? undefined : { isolationLevel, readOnly }
}
