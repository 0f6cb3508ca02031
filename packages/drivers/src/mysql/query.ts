import { EventEmitter } from 'node:events'
import { Readable } from 'node:stream'
import type { Command, Host, QueryOptions } from './commands.ts'
import { keepingReader } from './deliver.ts'
import { formatSql } from './format.ts'

type Pausable = Host & Record<'pause' | 'resume', () => void>

/** What `query()` and `execute()` return: it calls back, or else emits its rows or streams them. */
export class Query extends EventEmitter implements Command {
  readonly kind: 'query' | 'execute'
  readonly values: unknown
  readonly _queryOptions: QueryOptions
  onResult: Command['onResult']
  declare _connection?: Host
  #formatted: string | undefined = undefined

  constructor(kind: 'query' | 'execute', options: QueryOptions, callback: Command['onResult']) {
    super()
    this.kind = kind
    this.values = options.values
    this._queryOptions = options
    this.onResult = callback
  }

  get sql(): string {
    const { sql, values = [] } = this._queryOptions
    return this.#formatted ?? (this.kind === 'query' && Array.isArray(values) ? formatSql(sql, values) : sql)
  }

  set sql(formatted: string) {
    this.#formatted = formatted
  }

  // biome-ignore lint/suspicious/noThenProperty: as in mysql2, it is there to fail an `await` that would wait for nothing
  then(): never {
    throw new Error(
      'You have tried to call .then(), .catch(), or invoked await on a query of the callback API. Use .promise().query().',
    )
  }

  /** Rows that the reader has no room for pause the connection. An error waits behind the rows before it. */
  stream(options: object = {}): Readable {
    const connection = (): Pausable | undefined => this._connection as Pausable | undefined
    let failure: Error | undefined
    let isOver = false
    const failWhenRead = (): void => {
      if (failure && stream.readableLength === 0) stream.destroy(failure)
    }
    const listeners = Object.entries({
      fields: (fields: unknown) => stream.emit('fields', fields),
      result: (row: unknown, index: unknown) => {
        if (!stream.push(row)) connection()?.pause()
        stream.emit('result', row, index)
      },
      error: (error: unknown) => {
        failure = error as Error
        failWhenRead()
      },
      end: () => {
        isOver = true
        if (!failure) stream.push(null)
      },
    })
    const stream: Readable = new Readable({
      ...options,
      objectMode: true,
      read: () => isOver || connection()?.resume(),
      destroy: (error, done) => {
        for (const [event, listener] of listeners) this.off(event, listener)
        if (!isOver) connection()?.resume()
        done(error)
      },
    })
    const { read } = stream
    stream.read = (size) => {
      failWhenRead()
      return read.call(stream, size)
    }
    for (const [event, listener] of listeners) this.on(event, listener)
    return stream
  }
}

Query.prototype.stream = keepingReader(Query.prototype.stream)
