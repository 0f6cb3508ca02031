import { asBytes, type Statement } from '@ts-sqlmock/core'

/** A statement with its values written in, as `verbose` is told of it. */
export function expandedSql({ sql, placeholders }: Statement, args: readonly unknown[]): string {
  return placeholders.reduceRight(
    (text, { token, index }) => text.slice(0, token.start) + literalOf(args[index]) + text.slice(token.end),
    sql,
  )
}

function literalOf(value: unknown): string {
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`
  // Every number is bound as a float.
  if (Number.isInteger(value)) return `${value}.0`
  const bytes = asBytes(value)
  return bytes ? `x'${bytes.toString('hex')}'` : String(value ?? 'NULL')
}
