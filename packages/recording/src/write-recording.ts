import { createHash, randomBytes } from 'node:crypto'
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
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
import { FORMAT, type RecordedCall, type Recording } from './recording.ts'
import { toStored } from './stored-value.ts'

/** The members that are spread over lines. Each row, and each value of any other member, keeps to one. */
const SPREAD = ['calls', 'resultSets', 'rows', 'error']

/** Writes the file whole or not at all. */
export function writeRecording(file: string, { dialect, redact, calls }: Recording): void {
  const temporary = `${file}.${randomBytes(6).toString('hex')}.tmp`
  let isStarted = false
  try {
    const content = {
      dialect,
      ...(redact.length > 0 ? { redact } : {}),
      calls: calls.map((call) => storeCall(call, dialect)),
    }
    const text = `${layOut({ format: FORMAT, ...content, checksum: checksumOf(content) }, '', true)}\n`
    if (Buffer.byteLength(text) > LIMITS.recordingSize)
      throw new Error(`it would pass the limit of ${LIMITS.recordingSize} bytes`)
    mkdirSync(dirname(file), { recursive: true })
    isStarted = true
    writeFileSync(temporary, text, { flush: true })
    renameSync(temporary, file)
  } catch (error) {
    if (isStarted) rmSync(temporary, { force: true })
    throw new SqlMockError(`The recording ${file} was not written: ${reasonOf(error)}.`, {
      cause: error,
    })
  }
}

/** Of the data and not of its layout, so that a formatter may rewrite the file. */
export function checksumOf({ dialect, redact, calls }: Record<string, unknown>): string {
  return createHash('sha256')
    .update(JSON.stringify([dialect, redact, calls]))
    .digest('hex')
    .slice(0, 16)
}

function storeCall(
  { kind, sql, args, answer, error, overlaps, ...place }: RecordedCall,
  dialect: Dialect,
): object {
  const store = (value: unknown, name: () => string): unknown => {
    try {
      return toStored(value)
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
    resultSets: resultSets.length > 0 ? resultSets.map(storeSet) : undefined,
    rowsAffected: rowsAffected || undefined,
    insertId: insertId === undefined ? undefined : toStored(insertId),
    rolledBack: rolledBack || undefined,
    details: details && store(details, () => 'the metadata'),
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
