import {
  type AdapterOptions,
  assertKnownKeys,
  Connection,
  type Dsn,
  type Mock,
  rowArrays,
  rowObjects,
  SqlMockError,
  targetOfAdapter,
} from '@ts-sqlmock/core'
import { DRIVER_ERRORS } from './driver-error.ts'

/** A call for the mock: SQL, or a driver method that sends no text. */
export type AdapterCall =
  | { sql: string; args?: readonly unknown[] }
  | { kind: 'begin'; isolationLevel?: string; readOnly?: boolean }
  | { kind: 'savepoint' | 'release' | 'rollbackTo'; savepoint: string }
  | { kind: 'commit' | 'rollback' | 'connect' | 'ping' | 'close' }

/** What the mock answers, in terms of no driver. */
export interface AdapterAnswer {
  /** The names of the first result set's columns. */
  columns: string[]
  /** Its rows, keyed by those names. */
  rows: Record<string, unknown>[]
  /** The same rows, in the order of the columns. */
  values: unknown[][]
  rowsAffected: number
  insertId: number | bigint | undefined
}

/** One connection to a mock. A transaction belongs to the connection that began it. */
export interface AdapterConnection {
  /** Rejects with what the application should get. A `dbError` has the form of the dialect's usual driver. */
  send(call: AdapterCall): Promise<AdapterAnswer>
}

const KINDS = [
  'begin',
  'savepoint',
  'release',
  'rollbackTo',
  'commit',
  'rollback',
  'connect',
  'ping',
  'close',
]

/**
 * The seam for an adapter of your own. Open one connection for each that the real driver would have.
 * @example const { rows } = await openConnection(mock).send({ sql: 'SELECT * FROM users WHERE id = $1', args: [1] })
 */
export function openConnection(
  mockOrDsn: Mock | Dsn,
  options: Pick<AdapterOptions<never>, 'dialect'> = {},
): AdapterConnection {
  assertKnownKeys('openConnection()', options, ['dialect'])
  const target = targetOfAdapter('openConnection()', mockOrDsn, options)
  const { dialect } = target
  const connection = new Connection(target, {
    name: 'an adapter',
    front: 'adapter',
    toError: DRIVER_ERRORS[dialect],
    modesMayFollowBegin: dialect === 'postgres',
  })
  return {
    async send(call) {
      assertKnownKeys('send()', call, ['sql', 'args', 'kind', 'isolationLevel', 'readOnly', 'savepoint'])
      if ('kind' in call ? !KINDS.includes(call.kind) : typeof call.sql !== 'string')
        throw new SqlMockError(`send() takes { sql, args }, or a kind: ${KINDS.join(', ')}.`)
      const {
        resultSets: [set],
        rowsAffected,
        insertId,
        resultError,
      } = await connection.send(call)
      if (resultError) throw resultError
      const columns = set?.columns.map(({ name }) => name) ?? []
      return {
        columns,
        rows: rowObjects(set, dialect),
        values: rowArrays(set, dialect),
        rowsAffected,
        insertId,
      }
    },
  }
}
