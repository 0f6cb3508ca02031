import { KIND_NAMES } from '../expectations/expected.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import { escapeCharacter, quote } from '../values/literal.ts'
import { shorten, showValue } from '../values/show-value.ts'

const MOST_SQL = 400

/** Lines under a label, the later ones aligned with the first. */
export function labelled(label: string, lines: readonly string[]): string[] {
  const width = Math.max(label.length, 8) + 2
  return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(width)}${line}`)
}

export function indent(text: string, by: string): string {
  return text.replace(/^(?=.)/gm, by)
}

/** A call on one line. Long SQL is cut around `focus`, an offset into it. */
export function showCall(call: ReceivedCall, most: number = MOST_SQL, focus = 0): string {
  if (call.isStatement || call.kind === 'prepare') {
    const sql = shorten(call.sql, most, focus)
      .replace(/\s*[\n\r\t]\s*/g, ' ')
      .trim()
      .replace(/\p{C}/gu, escapeCharacter)
    return call.kind === 'prepare' ? `prepare ${sql}` : sql
  }
  const { isolationLevel, readOnly } = call.modes ?? {}
  const savepoint = call.savepoint !== undefined && quote(shorten(call.savepoint, 80))
  return [KIND_NAMES[call.kind] ?? call.kind, savepoint, isolationLevel, readOnly && 'read only']
    .filter(Boolean)
    .join(' ')
}

export function showReceived(call: ReceivedCall, focus = 0): string[] {
  const args = call.args.length > 0 ? [`with ${showValue(call.args)}`] : []
  return labelled('received', [showCall(call, MOST_SQL, focus), ...args])
}

/** A call with its number and outcome, as one of a list. */
export function showListed(call: ReceivedCall): string {
  const { number, failure } = call.outcome
  const outcome = failure ? `   (failed: ${shorten(firstLine(failure.message), 60)})` : ''
  return `${number} ${showCall(call, 120)}${outcome}`
}

export function firstLine(text: string): string {
  return text.trim().split('\n', 1)[0] as string
}
