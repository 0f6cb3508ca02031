import {
  type Dialect,
  isObject,
  LIMITS,
  labelOfArg,
  messageOf,
  type ResultSet,
  readStatement,
  reasonOf,
  SqlMockError,
  shorten,
  showValue,
} from '@ts-sqlmock/core'
import { checksumOf } from './checksum.ts'
import { KeyOrders } from './key-orders.ts'
import { readRecording } from './read-recording.ts'
import { FORMAT, type RecordedCall, type Recording } from './recording.ts'
import { removeDeadDrafts, replaceFile } from './replace-file.ts'
import { isSameRun } from './same-run.ts'
import { toStored } from './stored-value.ts'

/** The members that are spread over lines. Each row, and each value of any other member, keeps to one. */
const SPREAD = ['startUp', 'calls', 'resultSets', 'rows', 'error']

/** Writes the file whole or not at all. One that already holds this run stays as it is. */
export function writeRecording(file: string, recording: Recording, volatile: readonly string[]): void {
  try {
    const text = textOf(recording)
    if (Buffer.byteLength(text) > LIMITS.recordingSize)
      throw new Error(`it would pass the limit of ${LIMITS.recordingSize} bytes`)
    if (!holds(file, recording, volatile)) replaceFile(file, text)
    removeDeadDrafts(file)
  } catch (error) {
    throw new SqlMockError(`The recording ${file} was not written: ${reasonOf(error)}.`, { cause: error })
  }
}

function holds(file: string, recording: Recording, volatile: readonly string[]): boolean {
  let old: Recording
  try {
    old = readRecording(file, recording.dialect)
  } catch {
    return false
  }
  return isSameRun(old, recording, volatile)
}

function textOf({ dialect, redact, startUp, calls, recordedAt }: Recording): string {
  const orders = new KeyOrders()
  const content = {
    dialect,
    ...(redact.length > 0 ? { redact } : {}),
    ...(startUp.length > 0 ? { startUp: startUp.map((call) => storeCall(call, dialect, orders)) } : {}),
    calls: calls.map((call) => storeCall(call, dialect, orders)),
    ...(orders.all.length > 0 ? { keyOrders: orders.all } : {}),
    ...(recordedAt ? { recordedAt: recordedAt.toISOString() } : {}),
  }
  return `${layOut({ format: FORMAT, ...content, checksum: checksumOf(content) }, '', true)}\n`
}

function storeCall(
  { kind, sql, args, answer, error, overlaps, ...place }: RecordedCall,
  dialect: Dialect,
  orders: KeyOrders,
): object {
  const store = (value: unknown, name: () => string, keepsOrder = true): unknown => {
    try {
      return toStored(value, keepsOrder ? orders : undefined)
    } catch (cause) {
      throw new Error(`in ${name()} of ${showValue(shorten(sql ?? kind, 100))}, ${messageOf(cause)}`)
    }
  }
  const nameOfArg = (index: number): string => labelOfArg(readStatement(sql ?? '', dialect), index)
  const storeSet = ({ columns, rows }: ResultSet): object => ({
    columns: columns.map((column) => (Object.keys(column).length > 1 ? column : column.name)),
    rows: rows.map((row) =>
      columns.map(({ name }, index) => store(row[index], () => `the column ${showValue(name)}`)),
    ),
  })
  const { resultSets, rowsAffected, insertId, rolledBack, details } = answer
  const members = {
    kind,
    sql,
    args: args.length > 0 ? args.map((value, index) => store(value, () => nameOfArg(index))) : undefined,
    isolationLevel: place.isolationLevel,
    readOnly: place.readOnly,
    transaction: place.transaction,
    savepoint: place.savepoint,
    overlaps: overlaps || undefined,
    heldMs: place.heldMs,
    unanswered: place.unanswered,
    resultSets: resultSets.length > 0 ? resultSets.map(storeSet) : undefined,
    rowsAffected: rowsAffected || undefined,
    insertId: insertId === undefined ? undefined : toStored(insertId),
    rolledBack: rolledBack || undefined,
    details: details && store(details, () => 'the metadata', false),
    error: error && toStored(error),
  }
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined))
}

function layOut(value: unknown, indent: string, spread: boolean, isRows = false): string {
  if (!spread || !isObject(value) || Object.keys(value).length === 0) return JSON.stringify(value)
  const inner = `${indent}  `
  const lines = Array.isArray(value)
    ? value.map((item) => layOut(item, inner, !isRows))
    : Object.entries(value).map(
        ([key, item]) =>
          `${JSON.stringify(key)}: ${layOut(item, inner, SPREAD.includes(key), key === 'rows')}`,
      )
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`
}
