import { failureOf, isPlainObject, readStatement, valuesEqual } from '@ts-sqlmock/core'
import { CallReplay, type Fit } from './call-replay.ts'
import { sortedJson } from './checksum.ts'
import { findConcurrent } from './concurrency.ts'
import type { RecordedCall, Recording } from './recording.ts'
import { mapFields, toStored } from './stored-value.ts'

/** PostgreSQL numbers its own types below this. */
const FIRST_USER_OID = 16384
const STAND_INS = /\[redacted \d+\]|\b900\d{6}\b/g

/**
 * Whether `old` would replay the run of `fresh`, with the same answers. Volatile values and generated names
 * may differ, as may the order of concurrent calls and the ids of a database that was made anew.
 */
export function isSameRun(old: Recording, fresh: Recording, volatile: readonly string[]): boolean {
  if (old.calls.length !== fresh.calls.length || String(old.redact) !== String(fresh.redact)) return false
  if (!fresh.startUp.every((asked) => old.startUp.some(({ sql }) => sql === asked.sql))) return false
  const replay = new CallReplay(old, volatile)
  const [wasConcurrent, isConcurrent] = [findConcurrent(old.calls), findConcurrent(fresh.calls)]
  const numbers = new Map<string, number | undefined>()
  const taken = new Set<number>()
  let first = 0

  const agrees = (was: RecordedCall, is: RecordedCall, what: 'transaction' | 'savepoint'): boolean =>
    was[what] === undefined
      ? is[what] === undefined
      : was.kind === (what === 'transaction' ? 'begin' : what) ||
        numbers.get(`${what} ${was[what]}`) === is[what]

  return fresh.calls.every((call, position) => {
    while (taken.has(first)) first++
    for (let index = first; index < old.calls.length; index++) {
      const was = old.calls[index] as RecordedCall
      const isDue = !taken.has(index) && index - was.overlaps <= first
      if (!isDue || wasConcurrent[index] !== isConcurrent[position] || !isSameKind(was, call)) continue
      if (!agrees(was, call, 'transaction') || !agrees(was, call, 'savepoint')) continue
      const fit =
        call.sql === undefined ? undefined : replay.fit(was, readStatement(call.sql, old.dialect), call.args)
      if (call.sql !== undefined && !(fit && valuesEqual(fit.args, call.args))) continue
      if (old.redact.length > 0 && standInsOf(was) !== standInsOf(call)) continue
      taken.add(index)
      numbers
        .set(`transaction ${was.transaction}`, call.transaction)
        .set(`savepoint ${was.savepoint}`, call.savepoint)
      return outcomeOf(replayed(replay, was, fit)) === outcomeOf(call)
    }
    return false
  })
}

function isSameKind(was: RecordedCall, is: RecordedCall): boolean {
  return (
    was.kind === is.kind &&
    was.isolationLevel === is.isolationLevel &&
    was.readOnly === is.readOnly &&
    was.unanswered === is.unanswered &&
    (is.heldMs === undefined ? was.heldMs === undefined : (was.heldMs ?? 0) >= is.heldMs)
  )
}

function standInsOf({ sql, args }: RecordedCall): string {
  return String(JSON.stringify(toStored([sql, args])).match(STAND_INS))
}

function replayed(replay: CallReplay, call: RecordedCall, fit: Fit | undefined): RecordedCall {
  try {
    return { ...call, answer: replay.answer(call, fit) }
  } catch (error) {
    const failure = failureOf(error)
    if (failure?.kind !== 'recorded') throw error
    return { ...call, error: failure.error }
  }
}

function outcomeOf({ answer, error }: RecordedCall): string {
  const { resultSets, rowsAffected, insertId, rolledBack, details } = answer
  const columns = resultSets.map((set) => set.columns)
  const facts = [columns, rowsAffected, insertId, rolledBack === true, withoutIds(details), error]
  return JSON.stringify(toStored(resultSets.map(({ rows }) => rows))) + sortedJson(toStored(facts))
}

function withoutIds(details: unknown, key = ''): unknown {
  if (Array.isArray(details)) return details.map((item) => withoutIds(item, key))
  if (isPlainObject(details)) return mapFields(details, withoutIds)
  const isOid = /^(?:tableID|dataTypeID|table|types?)$/.test(key) && Number(details) >= FIRST_USER_OID
  return isOid || key === 'schema' || key === 'db' ? null : details
}
