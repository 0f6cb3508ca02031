import type { Transform } from 'node:stream'
import type { RowStream } from '@ts-sqlmock/core'

/**
 * Writes rows to the stream that Knex gave its caller. The source ends only when the last row has been
 * read, so that an error cannot overtake a row and an unread stream counts as open.
 */
export function streamRows(stream: Transform, rows: readonly unknown[], source: RowStream): Promise<void> {
  let next = 0
  let isWriting = false
  const pump = (): void => {
    if (isWriting || stream.destroyed || stream.writableEnded) return
    isWriting = true
    while (next < rows.length && !stream.writableNeedDrain && !stream.destroyed) stream.write(rows[next++])
    isWriting = false
    if (next < rows.length || stream.readableLength + stream.writableLength > 0) return
    try {
      source.end()
      stream.end()
    } catch (error) {
      stream.destroy(error as Error)
    }
  }

  // A `data` listener would set the stream flowing, and a `close` listener would run too late for verification.
  const { emit } = stream
  stream.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event === 'data' || event === 'drain') Promise.resolve().then(pump)
    return emit.call(stream, event, ...args)
  }
  stream._destroy = (error, done) => {
    try {
      source.close()
    } catch (closeError) {
      return done(error ?? (closeError as Error))
    }
    done(error)
  }

  return new Promise((resolve) => {
    if (stream.destroyed) return resolve(source.close())
    stream.once('close', resolve)
    pump()
    // As on a real connection, rows that fit the buffer do not keep it busy.
    if (stream.readableFlowing === null && next === rows.length) resolve()
  })
}
