import type { QueryMatcher } from '../expectations/pattern.ts'
import type { CallKind } from '../server/call.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Statement } from '../sql/statement.ts'
import { objectLiteral, toLiteral } from '../values/literal.ts'
import { suggestedPattern, verbatimPattern } from './pattern-code.ts'

const METHODS: Record<CallKind, string> = {
  query: 'expectQuery',
  exec: 'expectExec',
  begin: 'expectBegin',
  commit: 'expectCommit',
  rollback: 'expectRollback',
  savepoint: 'expectSavepoint',
  release: 'expectReleaseSavepoint',
  rollbackTo: 'expectRollbackToSavepoint',
  prepare: 'expectPrepare',
  ping: 'expectPing',
  connect: 'expectConnect',
  close: 'expectClose',
}
const ANY_VALUE = '{ match: () => true }'
const BRIEF = { value: 300, args: 40 }

/** Whether an argument is to match any value. */
type Varies = (value: unknown, name: string | undefined) => boolean

/** Code that declares an expectation for this call. A brief one leaves out what would swamp a message. */
export function declarationOf(
  call: ReceivedCall,
  queryMatcher: QueryMatcher,
  brief: boolean,
  varies: Varies,
): string {
  const method = `mock.${METHODS[call.kind]}`
  if (call.kind === 'begin') {
    const modes = Object.entries(call.modes ?? {}).filter(([, value]) => value !== undefined)
    return `${method}(${modes.length > 0 ? toLiteral(Object.fromEntries(modes)) : ''})`
  }
  if (!call.statement || !(call.isStatement || call.kind === 'prepare')) return `${method}()`
  const pattern = brief ? suggestedPattern(call.statement, queryMatcher) : verbatimPattern(call.statement)
  if (call.kind === 'prepare') return `${method}(${pattern})`
  return `${method}(${pattern})${argsFor(call.statement, call.args, brief, varies)}`
}

function argsFor(statement: Statement, args: readonly unknown[], brief: boolean, varies: Varies): string {
  if (args.length === 0 || (brief && args.length > BRIEF.args)) return ''
  const groups = [...statement.bindings.values()]
  const code = (index: number): string =>
    (varies(args[index], statement.namesOfArgs[index]?.at(-1))
      ? undefined
      : toLiteral(args[index], brief ? BRIEF.value : undefined)) ?? ANY_VALUE
  const named = groups.flat().map(({ index }) => index)
  const allNamed =
    named.length === args.length &&
    new Set(named).size === args.length &&
    named.every((index) => index in args)
  if (!allNamed) return `.withArgs(${args.map((_, index) => code(index)).join(', ')})`
  const entries = groups.map((bindings): [string, string] => {
    const codes = bindings.map(({ index }) => code(index)).join(', ')
    return [bindings[0]?.name as string, bindings.length > 1 ? `[${codes}]` : codes]
  })
  return `.withNamedArgs(${objectLiteral(entries)})`
}
