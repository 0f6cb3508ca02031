import type { Readable } from 'node:stream'
import { nextTurn, type Reply } from '@ts-sqlmock/core'
import { type Command, hide } from './commands.ts'
import type { MysqlResult } from './result.ts'
import type { IdleSocket } from './socket.ts'

type Part = [rowsOrHeader: unknown, fields: unknown]

type OpenStream = (this: object, options?: object) => Readable

const READER = Symbol.for('ts-sqlmock.reader')

/** A command's `stream` method that keeps what it returns, since rows that nobody has read are not closed. */
export function keepingReader(open: OpenStream): OpenStream {
  return function (options) {
    const reader = open.call(this, options)
    hide(this, READER, reader)
    return reader
  }
}

/** Ends a command with an error. With nobody to hear it, it is thrown. */
export function deliverError(command: Command, error: unknown): void {
  try {
    if (command.onResult) command.onResult(error)
    else command.emit('error', error)
  } finally {
    command.emit('end')
  }
}

/** Gives a callback all its rows. The command ends first, so a pool has its connection back by then. */
export function deliverResult(command: Command, result: MysqlResult): void {
  for (const [rows, fields] of partsOf(result)) {
    command.emit('fields', fields)
    if (!fields) command.emit('result', rows)
  }
  command.emit('end')
  if (result[1]) command.onResult?.(null, ...result)
  else command.onResult?.(null, result[0])
}

/** Emits the rows one by one, and keeps the connection busy for as long as their reader pauses it. */
export async function deliverRows(
  command: Command,
  result: MysqlResult,
  { stream }: Reply,
  socket: IdleSocket,
  fail: (error: unknown) => void,
): Promise<void> {
  const hadReader = command.listenerCount('result') > 0
  const isAbandoned = (): boolean => hadReader && command.listenerCount('result') === 0
  for (const [index, [rows, fields]] of partsOf(result).entries()) {
    command.emit('fields', fields)
    if (!fields) command.emit('result', rows)
    for (const row of fields ? (rows as unknown[]) : []) {
      while (socket.isPaused()) await socket.resumed()
      if (isAbandoned()) break
      stream?.advance()
      command.emit('result', row, index)
    }
  }
  while (socket.isPaused()) await socket.resumed()
  const reader: Readable | undefined = Reflect.get(command, READER)
  try {
    if (isAbandoned()) stream?.close()
    else stream?.end(reader && (() => reader.readableEnded || reader.destroyed))
  } catch (error) {
    // A Readable drops the rows that it holds as soon as it has an error.
    await nextTurn()
    if (!isAbandoned()) return fail(error)
  }
  command.emit('end')
}

function partsOf([rows, fields]: MysqlResult): Part[] {
  const isSeveral = fields?.some((item) => item === undefined || Array.isArray(item))
  return isSeveral ? (rows as unknown[]).map((item, index) => [item, fields?.[index]]) : [[rows, fields]]
}
