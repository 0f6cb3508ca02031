import { EventEmitter } from 'node:events'
import { Readable } from 'node:stream'
import type { Reply, RowStream } from '@ts-sqlmock/core'
import type { Callback } from '../stand-in-support.ts'
import type { MysqlResult } from './result.ts'

export interface QueryOptions {
  sql: string
  values?: unknown
  rowsAsArray?: boolean | undefined
  nestTables?: unknown
  namedPlaceholders?: boolean | undefined
}

export interface Outcome {
  reply: Reply
  result: MysqlResult
}

/** Sends the query; as a stream if no callback waits for all its rows. */
export type RunQuery = (options: QueryOptions, stream: boolean) => Promise<Outcome>

/** What `query()` and `execute()` return: it calls back, or else emits its rows or streams them. */
export class MysqlQuery extends EventEmitter {
  readonly sql: string
  readonly #outcome: Promise<Outcome>
  #isStreamed = false

  constructor([first, ...rest]: readonly unknown[], run: RunQuery) {
    super()
    const options: QueryOptions =
      typeof first === 'object' ? readOptions(first as QueryOptions) : { sql: first as string }
    if (rest[0] !== undefined && typeof rest[0] !== 'function') options.values = rest[0]
    const callback = rest.find((item) => typeof item === 'function') as Callback<MysqlResult> | undefined
    this.sql = options.sql
    this.#outcome = run(options, !callback)
    this.#outcome
      .then(
        // A callback may return its next query, which must not be taken for a promise.
        (outcome) => (callback ? void callback(null, ...outcome.result) : this.#emitRows(outcome)),
        (error) => (callback ? void callback(error) : this.#isStreamed || this.emit('error', error)),
      )
      .then(() => this.#isStreamed || this.emit('end'))
  }

  // biome-ignore lint/suspicious/noThenProperty: as in mysql2, it is there to fail an `await` that would wait for nothing
  then(): never {
    throw new Error(
      'You have tried to call .then(), or await, on a query of the callback API. Use .promise().query().',
    )
  }

  stream(options: object = {}): Readable {
    this.#isStreamed = true
    let source: RowStream | undefined
    let next = 0
    const opened = this.#outcome.then(({ reply, result }) => {
      source = reply.stream
      if (stream.destroyed) source?.close()
      else if (result[1]) stream.emit('fields', result[1])
      return itemsOf(result)
    })
    // It reads no further ahead than is asked, so that an error cannot overtake a row.
    const stream: Readable = new Readable({
      ...options,
      objectMode: true,
      highWaterMark: 0,
      read() {
        opened
          .then((items) => {
            if (next === items.length) source?.end()
            this.push(next < items.length ? items[next++] : null)
          })
          .catch((error) => this.destroy(error))
      },
      destroy: (error, done) => {
        this.emit('end')
        try {
          source?.close()
        } catch (closeError) {
          return done(error ?? (closeError as Error))
        }
        done(error)
      },
    })
    opened.catch((error) => stream.destroy(error))
    return stream
  }

  #emitRows({ reply, result }: Outcome): void {
    if (this.#isStreamed) return
    this.emit('fields', result[1])
    for (const item of itemsOf(result)) this.emit('result', item)
    try {
      reply.stream?.end()
    } catch (error) {
      this.emit('error', error)
    }
  }
}

function itemsOf([rows, fields]: MysqlResult): unknown[] {
  const isSeveral = fields?.some((item) => item === undefined || Array.isArray(item))
  return !Array.isArray(rows) ? [rows] : isSeveral ? rows.flat() : rows
}

function readOptions(given: QueryOptions): QueryOptions {
  return { ...given, sql: given.sql, values: given.values }
}
