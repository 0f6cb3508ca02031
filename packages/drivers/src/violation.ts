import { asBytes, isDate, type NeutralFailure, type SentCall, targetTable } from '@ts-sqlmock/core'

/** What an error is about: what the test said, and for the rest what the statement shows. */
export interface Violation {
  table: string
  columns: readonly string[]
  /** The values that the statement binds to those columns, as text. */
  values: string[]
  /** Whether the statement removes a row that others refer to, as against adding one that refers to none. */
  removesParent: boolean
  /** Whether the column is `id` and no other constraint was named. */
  isPrimaryKey: boolean
}

export function readViolation(failure: NeutralFailure, { statement, args }: SentCall): Violation {
  const [firstBinding] = statement?.bindings.values().next().value ?? []
  const columns = failure.columns?.length ? failure.columns : [firstBinding?.name ?? 'id']
  return {
    table: failure.table ?? (statement && targetTable(statement)?.text) ?? 'unknown',
    columns,
    values: columns.map((name) => asText(args[statement?.bindingsOf(name)[0]?.index ?? -1])),
    removesParent: statement?.type.verb === 'delete',
    isPrimaryKey: failure.constraint === undefined && columns.length === 1 && columns[0] === 'id',
  }
}

function asText(value: unknown): string {
  if (isDate(value)) return value.toJSON() ?? ''
  const bytes = asBytes(value)
  if (bytes) return `\\x${bytes.toString('hex')}`
  return value === undefined || (typeof value === 'object' && value !== null) ? '?' : String(value)
}
