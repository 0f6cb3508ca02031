import { type CallSite, showCaller } from '../call-site.ts'
import { SqlMockError, UnexpectedCallError } from '../errors.ts'
import type { Loan } from '../server/loan.ts'
import type { ReceivedCall } from '../server/received-call.ts'
import type { Request } from '../server/request.ts'
import { count, shorten } from '../values/show-value.ts'
import { labelled, showListed, showReceived } from './layout.ts'

const MOST_HOLDERS = 10
const IF_ONLY_SLOW = 'If the code is only slow, raise createMock({ stallMs }).'

/** Who has a connection, and what they have done with it. */
export function showLoan({ connection: { transaction, openStream, lastCall }, site, takenAt }: Loan): string {
  const place = site && showCaller(site)
  const doing = openStream
    ? `streaming call ${showListed(openStream)}`
    : lastCall && lastCall.sentAt > takenAt
      ? `last used for call ${showListed(lastCall)}`
      : 'not used since it was taken'
  const within = transaction && `in the transaction begun by call ${transaction.openedBy.number}`
  return [place && `taken at ${place}`, within, doing].filter(Boolean).join(', ')
}

export function stalledByPool(
  what: 'a connection' | 'the end',
  site: CallSite | undefined,
  loans: readonly Loan[],
  size: number,
  stallMs: number,
): SqlMockError {
  const headline =
    what === 'the end'
      ? `ending the pool would hang: it waits for ${count(loans.length, 'connection')} that the code has not given back`
      : `the wait for a connection would hang: the pool has ${count(size, 'connection')}, and none is free`
  const remedy =
    what === 'the end'
      ? 'Release every client, and end every transaction and stream, before the pool is ended.'
      : 'Code that holds a connection must use that one (trx, client), and not ask the pool (db) for another.'
  const more = loans.length > MOST_HOLDERS ? [`… and ${loans.length - MOST_HOLDERS} more`] : []
  const place = site && showCaller(site)
  const lines = [
    ...labelled('waiting', place ? [`at ${place}`] : []),
    ...labelled('held', [...loans.slice(0, MOST_HOLDERS).map(showLoan), ...more]),
  ]
  return stall(headline, lines, remedy, stallMs)
}

export function stalledByStream({ sql, kind }: Request, stream: ReceivedCall, stallMs: number): SqlMockError {
  const lines = [
    ...labelled('waiting', [shorten((sql ?? kind ?? '').replace(/\s+/g, ' '), 200)]),
    ...labelled('held', [`by the stream of call ${showListed(stream)}`]),
  ]
  const remedy = 'Read the stream to its end or close it first, or send this call on another connection.'
  return stall('a call would hang: its connection is busy with a stream', lines, remedy, stallMs)
}

/** For a transaction on a connection that the pool is free to give to anyone. */
export function sharedTransaction(call: ReceivedCall): SqlMockError {
  const problem =
    call.kind === 'begin'
      ? 'begins a transaction on a pool, which may send each later statement on another connection'
      : `ran in the transaction begun by call ${call.transaction?.openedBy.number}, whose connection had gone back to its pool`
  return new UnexpectedCallError(
    `call ${call.outcome.number} ${problem}\n\n${showReceived(call).join('\n')}\n\n` +
      '  That breaks under load. Keep one connection from the begin to the commit: take a client from the pool,\n' +
      "  or use the library's transaction(). On a pool of one connection (max: 1) it is allowed.",
  )
}

function stall(headline: string, lines: readonly string[], remedy: string, stallMs: number): SqlMockError {
  return new SqlMockError(
    `${headline}\n\n${lines.join('\n')}\n\n  Nothing moved for ${stallMs} ms. ${remedy}\n  ${IF_ONLY_SLOW}`,
  )
}
