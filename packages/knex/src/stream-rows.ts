import type { Transform } from 'node:stream'
import type { RowStream } from '@ts-sqlmock/core'
import type { Streaming } from './flavors.ts'
import type { StreamOptions } from './knex-types.ts'

/**
 * Writes rows to the stream that Knex gave its caller. The source ends only when the last row has been
 * read, so that an error cannot overtake a row and an unread stream counts as open. It resolves when Knex may give
 * the connection back.
 */
export function streamRows(
  stream: Transform,
  rows: readonly unknown[],
  source: RowStream,
  streaming: Streaming | undefined,
  options: StreamOptions | undefined,
): Promise<void> {
  let release = (): void => {}
  let next = 0
  let isWriting = false
  const pump = (): void => {
    if (isWriting || stream.destroyed || stream.writableEnded) return
    isWriting = true
    while (next < rows.length && !stream.writableNeedDrain && !stream.destroyed) stream.write(rows[next++])
    isWriting = false
    source.advance()
    if (streaming && rows.length < streaming.readAhead(next, options)) source.vacate()
    const isBuffered = next === rows.length && !stream.writableNeedDrain
    if (isBuffered && streaming?.releasesEarly) release()
    if (next < rows.length || stream.readableLength + stream.writableLength > 0) return
    try {
      source.end()
      stream.end()
      release()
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
    release = resolve
    stream.once('close', resolve)
    pump()
  })
}
