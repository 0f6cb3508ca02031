import type { EventEmitter } from 'node:events'
import type { Reply, Request } from '@ts-sqlmock/core'
import { settle, unsupported } from '../stand-in-support.ts'
import type { PgClient, PgQuery } from './pg-types.ts'
import { type PgResult, pgResult } from './result.ts'

/** A `pg.Query`, a pg-cursor or a pg-query-stream, which would speak the protocol themselves. */
export interface Submittable extends EventEmitter, PgQuery {
  cursor?: Submittable
  read?: unknown
  close?: unknown
  _conf?: Pick<PgQuery, 'rowMode' | 'types'>
  _rowMode?: string
  _result?: unknown
}

type Send = (query: PgQuery, more: Request) => Promise<Reply>

export function submit(given: Submittable, callback: unknown, client: PgClient, send: Send): Submittable {
  const cursor = given.cursor ?? given
  if (callback) given.callback ??= callback
  if (cursor._conf && typeof cursor.read === 'function') serveCursor(cursor, client, send)
  else if (given._result && typeof given.text === 'string') serveQuery(given, send)
  else throw unsupported('pg', 'this kind of query object, such as a COPY stream')
  return given
}

function serveCursor(cursor: Submittable, client: PgClient, send: Send): void {
  const { text, values } = cursor
  const { rowMode, types } = cursor._conf ?? {}
  // A cursor has turned its values into text already.
  const encodings = Array.isArray(values) ? values.map(() => 'text' as const) : undefined
  const more = { stream: true, occupies: true, encodings }
  const opened = send({ text, values, rowMode, types }, more).then((reply) => {
    const result = [pgResult(reply, rowMode === 'array', types)].flat()[0] as PgResult
    // slonik learns a stream's fields here.
    client.connection?.emit('rowDescription', { name: 'rowDescription', fields: result.fields })
    return { stream: reply.stream, result }
  })
  opened.catch(() => {})
  let next = 0
  let isDone = false

  const read = async (count: number): Promise<unknown[]> => {
    const { stream, result } = await opened
    if (isDone) return []
    if (client._ending) throw new Error('Connection terminated')
    const rows = result.rows.slice(next, count > 0 ? next + count : undefined)
    next += rows.length
    stream?.advance()
    for (const row of rows) cursor.emit('row', row, result)
    if (rows.length === count) return rows
    isDone = true
    stream?.end()
    cursor.emit('end', result)
    return rows
  }
  const close = async (): Promise<void> => {
    isDone = true
    ;(await opened.catch(() => undefined))?.stream?.close()
  }
  cursor.read = (count: number, callback: unknown): unknown => {
    const rows = read(count).catch((error) => {
      if (cursor.listenerCount('error') > 0) cursor.emit('error', error)
      throw error
    })
    if (typeof callback !== 'function') return rows
    rows.then(
      async (batch) => callback(null, batch, { ...(await opened).result, rows: batch }),
      (error) => callback(error),
    )
    return undefined
  }
  cursor.close = (callback: unknown): unknown => settle(close(), callback)
}

function serveQuery(query: Submittable, send: Send): void {
  const { text, values, name, queryMode, types, _rowMode: rowMode } = query
  const result = send({ text, values, name, queryMode, rowMode, types }, {}).then((reply) =>
    pgResult(reply, rowMode === 'array', types),
  )
  result.then(
    (ready) => {
      for (const part of [ready].flat()) for (const row of part.rows) query.emit('row', row, part)
      if (typeof query.callback === 'function') query.callback(null, ready)
      query.emit('end', ready)
    },
    (error) => (typeof query.callback === 'function' ? query.callback(error) : query.emit('error', error)),
  )
}
