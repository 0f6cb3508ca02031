import type { OtherFailure } from '../answers/db-error.ts'
import type { Dialect } from '../sql/dialect.ts'
import type { Statement } from '../sql/statement.ts'
import { targetTable } from '../sql/target-table.ts'
import { outermost, words } from '../sql/token.ts'
import type { ReceivedCall } from './received-call.ts'

/** What the rules need to know of a connection. */
export interface RuleContext {
  readonly isReadOnly: boolean
  /** Whatever its open transaction is. */
  readonly isSessionReadOnly: boolean
  readonly temporaryTables: ReadonlySet<string> | undefined
}

/** The server's message if it refuses the call. */
type Refuses = (call: ReceivedCall, context: RuleContext) => string | false | undefined

const OBJECT_MODIFIERS = words('or replace unique temp temporary unlogged global local')
const ROW_WRITES = words('insert update delete merge replace')
const SAVEPOINT_COMMANDS: Record<string, string | undefined> = {
  savepoint: 'SAVEPOINT',
  release: 'RELEASE SAVEPOINT',
  rollbackTo: 'ROLLBACK TO SAVEPOINT',
}
const NEVER_IN_A_BLOCK =
  /^(?:(?:CREATE|DROP) INDEX CONCURRENTLY|REINDEX (?:CONCURRENTLY|SCHEMA|DATABASE|SYSTEM)|VACUUM|(?:CREATE|DROP) (?:DATABASE|TABLESPACE)|ALTER SYSTEM|DISCARD ALL)$/

/** What each server refuses without looking at a schema, with its code. Each row is compared with a server. */
const RULES: Record<Dialect, readonly (readonly [code: string, Refuses, fields?: OtherFailure['fields']])[]> =
  {
    postgres: [
      [
        '25P01',
        (call) => {
          const command = !call.inTransaction && commandNeedingBlock(call)
          return command && `${command} can only be used in transaction blocks`
        },
      ],
      [
        '25001',
        ({ statement, inTransaction, request }) => {
          // The statements of one text run as a transaction.
          const command = (inTransaction || request.partOf) && statement && utilityCommand(statement)
          return (
            command && NEVER_IN_A_BLOCK.test(command) && `${command} cannot run inside a transaction block`
          )
        },
      ],
      [
        '25001',
        ({ setsModes, modes, transaction }) =>
          setsModes &&
          transaction?.hasQueried &&
          modes?.isolationLevel &&
          modes.isolationLevel !== (transaction.modes?.isolationLevel ?? 'read committed') &&
          'SET TRANSACTION ISOLATION LEVEL must be called before any query',
      ],
      [
        '25001',
        ({ setsModes, modes, transaction }, { isReadOnly }) =>
          setsModes &&
          transaction?.hasQueried &&
          modes?.readOnly === false &&
          isReadOnly &&
          'transaction read-write mode must be set before any query',
      ],
      [
        '25006',
        (call, context) => {
          const command = context.isReadOnly && writingCommand(call, context)
          return command && `cannot execute ${command} in a read-only transaction`
        },
      ],
    ],
    mysql: [
      [
        'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION',
        (call, context) =>
          // DDL runs after its transaction has been committed.
          (call.statement?.commitsImplicitly ? context.isSessionReadOnly : context.isReadOnly) &&
          /^(?!SELECT FOR SHARE|nextval|setval)./.test(writingCommand(call, context) ?? '') &&
          'Cannot execute statement in a READ ONLY transaction',
        { errno: 1792, sqlState: '25006' },
      ],
      [
        'ER_CANT_CHANGE_TX_CHARACTERISTICS',
        ({ setsModes, inTransaction, transaction }) =>
          setsModes &&
          inTransaction &&
          !transaction?.isDormant &&
          "Transaction characteristics can't be changed while a transaction is in progress",
        { errno: 1568, sqlState: '25001' },
      ],
    ],
    sqlite: [
      [
        'SQLITE_ERROR',
        ({ kind, inTransaction }) =>
          kind === 'begin' && inTransaction && 'cannot start a transaction within a transaction',
      ],
      [
        'SQLITE_ERROR',
        ({ kind, transaction }) =>
          (kind === 'commit' || kind === 'rollback') &&
          !transaction &&
          `cannot ${kind} - no transaction is active`,
      ],
      [
        'SQLITE_ERROR',
        ({ statement, inTransaction }) =>
          inTransaction && statement?.type.verb === 'vacuum' && 'cannot VACUUM from within a transaction',
      ],
      [
        'SQLITE_READONLY',
        ({ statement }, { isReadOnly }) =>
          isReadOnly && statement?.type.writes && 'attempt to write a readonly database',
      ],
    ],
    mssql: [],
  }

/** The error that the server gives for this call in this state, whatever its schema and data. */
export function findBrokenRule(
  dialect: Dialect,
  call: ReceivedCall,
  context: RuleContext,
): OtherFailure | undefined {
  for (const [code, refuses, fields] of RULES[dialect]) {
    const message = refuses(call, context)
    if (message) return { kind: 'other', code, message, fields, isByRule: true }
  }
  return undefined
}

function commandNeedingBlock({ kind, statement, request }: ReceivedCall): string | undefined {
  if (statement?.control?.chains) return `${kind.toUpperCase()} AND CHAIN`
  if (SAVEPOINT_COMMANDS[kind] || request.partOf) return SAVEPOINT_COMMANDS[kind]
  if (statement?.type.verb === 'lock') return 'LOCK TABLE'
  const isCursor = statement?.type.verb === 'declare' && !/\bwith hold\b/i.test(statement.collapsed)
  return isCursor ? 'DECLARE CURSOR' : undefined
}

/** A statement that neither reads nor changes rows, as PostgreSQL names it. */
function utilityCommand({ tokens, type: { verb, returnsRows } }: Statement): string | undefined {
  if (returnsRows === 'yes' || ROW_WRITES.has(verb)) return undefined
  const [object, next] = tokens.slice(1, 6).filter(({ word }) => !OBJECT_MODIFIERS.has(word))
  const isConcurrent = next?.word === 'concurrently'
  if (verb === 'reindex' && isConcurrent) return 'REINDEX CONCURRENTLY'
  if (verb === 'create' && object?.word === 'table' && outermost(tokens).some(({ word }) => word === 'as'))
    return 'CREATE TABLE AS'
  if (verb === 'truncate') return 'TRUNCATE TABLE'
  if (!/^(?:create|alter|drop|discard|reindex)$/.test(verb)) return verb.toUpperCase()
  return `${verb} ${object?.word}${isConcurrent ? ' concurrently' : ''}`.toUpperCase()
}

function writingCommand({ statement }: ReceivedCall, { temporaryTables }: RuleContext): string | undefined {
  if (!statement) return undefined
  const { verb, writes } = statement.type
  const isTemporary = temporaryTables?.has(targetTable(statement)?.key ?? '') === true
  if (writes) {
    if (isTemporary) return undefined
    return utilityCommand(statement)?.replace(' CONCURRENTLY', '') ?? verb.toUpperCase()
  }
  if (verb !== 'select') return undefined
  const text = statement.tokens.map(({ word }) => word).join(' ')
  const [lock] = /\bfor (?:update|no key update|share|key share)\b/.exec(text) ?? []
  if (lock && !isTemporary && /\bfrom\b/.test(text)) return `SELECT ${lock.toUpperCase()}`
  return /\b(?:nextval|setval) \(/.exec(text)?.[0].replace(' (', '()')
}
