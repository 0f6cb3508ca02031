import {
  type Column,
  type Dialect,
  isPlainObject,
  LIMITS,
  markedEncoding,
  messageOf,
  type RecordedError,
  type ResultSet,
  reasonOf,
  SqlMockError,
  showValue,
} from '@ts-sqlmock/core'
import { fileSystem } from './built-ins.ts'
import { matchesChecksum } from './checksum.ts'
import { KeyOrders } from './key-orders.ts'
import { FORMAT, type RecordedCall, type Recording } from './recording.ts'
import { fromStored } from './stored-value.ts'

type Check = (value: unknown) => boolean

const RESTORE = 'Restore it, or record again with SQLMOCK_MODE=record'
const isText: Check = (value) => typeof value === 'string'
const isFlag: Check = (value) => typeof value === 'boolean'
const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check)
const isColumn: Check = (value) => isText(value) || (isPlainObject(value) && isText(value.name))

const CALL_MEMBERS: Record<string, Check> = {
  kind: (value) =>
    isText(value) &&
    /^(?:query|exec|begin|commit|rollback|savepoint|release|rollbackTo)$/.test(value as string),
  sql: isText,
  args: Array.isArray,
  isolationLevel: isText,
  readOnly: isFlag,
  transaction: isCount,
  savepoint: isCount,
  overlaps: isCount,
  heldMs: isCount,
  unanswered: isFlag,
  resultSets: listOf((set) => {
    const { columns, rows } = Object(set) as { columns: unknown[]; rows: unknown }
    return (
      listOf(isColumn)(columns) && listOf((row) => Array.isArray(row) && row.length === columns.length)(rows)
    )
  }),
  rowsAffected: isCount,
  insertId: (value) => typeof value === 'number' || typeof fromStored(value) === 'bigint',
  rolledBack: isFlag,
  details: isPlainObject,
  error: (value) =>
    isPlainObject(value) &&
    [value.class, value.name, value.message].every(isText) &&
    isPlainObject(value.fields),
}

/** Reads and checks a whole file. Whatever is wrong with it, the error names the file and the cause. */
export function readRecording(file: string, dialect: Dialect): Recording {
  try {
    return readContent(parse(readText(file)), dialect)
  } catch (error) {
    throw new SqlMockError(`The recording ${file} cannot be replayed: ${reasonOf(error)}.`)
  }
}

function readText(file: string): string {
  const { readFileSync, statSync } = fileSystem()
  const { size } = statSync(file)
  if (size > LIMITS.recordingSize)
    throw new Error(`it has ${size} bytes; the limit is ${LIMITS.recordingSize}`)
  const bytes = readFileSync(file)
  return new TextDecoder(markedEncoding(bytes) ?? 'utf-8').decode(bytes)
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const marker = text.search(/^(?:<{7}|={7}|>{7})/m)
    if (marker >= 0)
      throw new Error(
        `it has merge-conflict markers, from line ${text.slice(0, marker).split('\n').length}. ${RESTORE}`,
      )
    if (text.trim() === '') throw new Error(`it is empty. ${RESTORE}`)
    const isCut = text.trimStart().startsWith('{') && !/"checksum":[^{}]*\}/.test(text.slice(-200))
    throw new Error(`${isCut ? 'it is truncated' : `it is not valid JSON (${messageOf(error)})`}. ${RESTORE}`)
  }
}

function readContent(content: unknown, dialect: Dialect): Recording {
  if (!isPlainObject(content) || !isCount(content.format) || content.format === 0)
    throw new Error(`it has no "format" number, so it is not a recording. ${RESTORE}`)
  const {
    format,
    dialect: spoken,
    redact = [],
    calls,
    startUp = [],
    keyOrders = [],
    recordedAt,
    checksum: _,
    ...others
  } = content
  if ((format as number) > FORMAT)
    throw new Error(
      `it has the newer format ${format}, and this version reads up to ${FORMAT}. Upgrade ts-sqlmock`,
    )
  if (spoken !== dialect) {
    throw new Error(
      `it was recorded on ${showValue(spoken)}, but the mock speaks '${dialect}'. Give createMock() that dialect, or another file`,
    )
  }
  if (!matchesChecksum(content))
    throw new Error(
      `it has changed since it was recorded. ${RESTORE}; to keep an edit by hand, set "checksum" to null`,
    )
  if (
    !Array.isArray(calls) ||
    !Array.isArray(startUp) ||
    !listOf(isText)(redact) ||
    Object.keys(others).length > 0
  )
    throw new Error(`it must hold format, dialect, redact, calls and checksum. ${RESTORE}`)
  const date = recordedAt === undefined ? undefined : new Date(String(recordedAt))
  if (Number.isNaN(date?.getTime())) throw new Error(`its "recordedAt" is no time. ${RESTORE}`)
  if (!listOf(listOf(isText))(keyOrders)) throw new Error(`its "keyOrders" are not lists of keys. ${RESTORE}`)
  const orders = new KeyOrders(keyOrders as string[][])
  const read = (list: unknown[]): RecordedCall[] => list.map((call, index) => readCall(call, index, orders))
  return { dialect, redact: redact as string[], recordedAt: date, startUp: read(startUp), calls: read(calls) }
}

function readCall(stored: unknown, index: number, orders: KeyOrders): RecordedCall {
  try {
    if (!isPlainObject(stored)) throw new Error('it is no object')
    const needed = stored.kind === 'query' || stored.kind === 'exec' ? ['sql'] : ['kind']
    for (const key of [...needed, ...Object.keys(stored)]) {
      if (!Object.hasOwn(CALL_MEMBERS, key) || !CALL_MEMBERS[key]?.(stored[key]))
        throw new Error(`${showValue(key)} is not valid`)
    }
    const {
      args = [],
      resultSets = [],
      rowsAffected = 0,
      insertId,
      rolledBack,
      details,
      error,
      ...rest
    } = stored
    if (Number(rest.overlaps) > index) throw new Error("'overlaps' is not valid")
    const answer = {
      resultSets: (resultSets as StoredSet[]).map((set) => readSet(set, orders)),
      rowsAffected,
      insertId: fromStored(insertId),
      rolledBack,
      details: fromStored(details),
    }
    const read = {
      args: readValues(args as unknown[], orders),
      answer,
      error: fromStored(error) as RecordedError | undefined,
    }
    return { overlaps: 0, ...rest, ...read } as unknown as RecordedCall
  } catch (error) {
    throw new Error(`in its call ${index + 1}, ${reasonOf(error)}. ${RESTORE}`)
  }
}

interface StoredSet {
  columns: (string | Column)[]
  rows: unknown[][]
}

function readSet({ columns, rows }: StoredSet, orders: KeyOrders): ResultSet {
  return {
    columns: columns.map((name) => (typeof name === 'string' ? { name } : name)),
    rows: rows.map((row) => readValues(row, orders)),
  }
}

function readValues(stored: unknown[], orders: KeyOrders): unknown[] {
  return stored.map((value) => fromStored(value, orders))
}
