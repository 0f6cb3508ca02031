import {
  asBytes,
  isPlainObject,
  looksGenerated,
  parseJsonContainer,
  type ReceivedCall,
  type Statement,
  timeOf,
  toLiteral,
  valuesEqual,
} from '@ts-sqlmock/core'
import { setTheClock } from './clock-hint.ts'
import { type ColumnTest, columnOfLiteral, isLiteral } from './columns.ts'
import { withBodiesOpen } from './function-bodies.ts'

export const RECORD_AGAIN = 'If the change is meant, record again: run the test with SQLMOCK_MODE=record.'

export const KEEP_THE_ORDER =
  'It is recorded, but at another point. Only calls that overlapped while recording may change places.'

const ID_OR_TIME = /(?:^|_)(?:id|uuid|at|time|date)$|[a-z](?:Id|At)$/
const SECRET = /passw|hash|digest|token|secret|salt|nonce|signature|otp\b/i
/** A password hash in the usual `$scheme$…` form, or a long run of hex or base64, which may have parts. */
const ENCODED = /^(?:\$[\w-]+\$\S{16,}|(?!.*:\/\/)\S*?(?=[\w+/-]*\d)(?=[\w+/-]*[a-z])[a-z\d+/]{20}\S*)$/i

/** A value that is not the recorded one. */
export interface Change {
  name: string | undefined
  recorded: unknown
  sent: unknown
}

/** The values in which a call differs from a recorded statement. Undefined if more than values differ. */
export function findChanges(
  { statement: sent, args }: ReceivedCall,
  whole: Statement,
  recordedArgs: readonly unknown[],
): Change[] | undefined {
  const [statement, recorded] = [sent && withBodiesOpen(sent), withBodiesOpen(whole)]
  if (statement?.tokens.length !== recorded.tokens.length || recordedArgs.length !== args.length)
    return undefined
  const changes = args.flatMap((sent, index) =>
    changesIn(statement.namesOfArgs[index]?.[0], recordedArgs[index], sent),
  )
  for (const [index, token] of statement.tokens.entries()) {
    const was = recorded.tokens[index] ?? token
    if (was.key === token.key) continue
    if (!isLiteral(was) || was.type !== token.type) return undefined
    const read = token.type === 'number' ? Number : String
    changes.push(...changesIn(columnOfLiteral(statement, token), read(was.text), read(token.text)))
  }
  return changes
}

/** What to do about values that look as if they change from run to run. */
export function adviseOnChanges(
  changes: readonly Change[],
  isVolatile: ColumnTest,
  recordedAt: Date | undefined,
): string[] {
  const names = [...new Set(changes.flatMap(({ name }) => name ?? []))].filter((name) => !isVolatile(name))
  if (!changes.every((change) => isVolatile(change.name) || varies(change))) return []
  const isOfClock = ({ name, sent }: Change): boolean => !isVolatile(name) && timeOf(sent) !== undefined
  return [
    ...(names.length > 0
      ? [
          `If this changes from run to run, give createMock() volatile: ${toLiteral(names)}.`,
          'A volatile value must still be used consistently.',
        ]
      : []),
    ...(recordedAt && changes.some(isOfClock)
      ? [`A time may come from the clock. ${setTheClock(recordedAt)}`]
      : []),
  ]
}

function changesIn(name: string | undefined, recorded: unknown, sent: unknown): Change[] {
  if (valuesEqual(recorded, sent)) return []
  const [was, is] = [recorded, sent].map((value) => parseJsonContainer(value) ?? value)
  if (Array.isArray(was) && Array.isArray(is) && was.length === is.length)
    return is.flatMap((item, index) => changesIn(name, was[index], item))
  if (isPlainObject(was) && isPlainObject(is) && String(Object.keys(was)) === String(Object.keys(is)))
    return Object.keys(is).flatMap((key) => changesIn(key, was[key], is[key]))
  return [{ name, recorded, sent }]
}

function varies({ name = '', recorded, sent }: Change): boolean {
  const isEncoded = (value: unknown): boolean =>
    (asBytes(value)?.length ?? 0) >= 12 ||
    (typeof value === 'string' && value.length < 4096 && ENCODED.test(value))
  const isSecret = SECRET.test(name) && typeof sent === 'string' && sent.length === String(recorded).length
  return looksGenerated(sent) || ID_OR_TIME.test(name) || isSecret || (isEncoded(recorded) && isEncoded(sent))
}
