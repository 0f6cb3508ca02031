import type { Reply } from '@ts-sqlmock/core'
import { cancelled } from './error.ts'
import type { Job } from './job.ts'
import { type Outcome, outcomesOf, type Result, RowReader } from './result.ts'
import type { Setup } from './types.ts'

/** Settles a query with its reply: all at once, row by row, or batch by batch. */
export async function deliver(setup: Setup, job: Job, reply: Reply): Promise<void> {
  const outcomes = outcomesOf(reply, setup.major)
  try {
    if (job.query.cursorFn) return await deliverBatches(setup, job, reply, outcomes[0] as Outcome)
    const results = outcomes.map((outcome) => {
      const reader = new RowReader(setup, job.query, outcome)
      return reader.complete(fill(reader, job, reader.cells))
    })
    reply.stream?.end()
    job.resolve(results.length === 1 ? results[0] : results)
  } finally {
    reply.stream?.close()
  }
}

function fill(reader: RowReader, job: Job, rows: readonly unknown[][]): Result {
  const result = reader.open(job.sql, job.shownTypes)
  for (const cells of rows) {
    if (job.query.forEachFn) job.query.forEachFn(reader.row(cells), result)
    else result.push(reader.row(cells))
  }
  return result
}

// The server stops after each full batch, and finds out only with the next whether there are more rows.
async function deliverBatches(setup: Setup, job: Job, { stream }: Reply, outcome: Outcome): Promise<void> {
  const { query } = job
  const reader = new RowReader(setup, query, outcome)
  const size = Math.trunc(query.cursorRows ?? 0) || Number.POSITIVE_INFINITY
  let next = 0
  for (; size > 0 && next + size <= reader.cells.length; next += size) {
    stream?.advance()
    const batch = fill(reader, job, reader.cells.slice(next, next + size))
    const wish = await query.cursorFn?.(batch)
    if (job.isSettled) return
    if (job.isCancelled && setup.major === 4) throw cancelled()
    if (wish !== setup.CLOSE) continue
    stream?.close()
    return job.resolve(reader.open(job.sql, job.shownTypes))
  }
  stream?.end()
  const rest = reader.cells.slice(next)
  const last = reader.complete(fill(reader, job, rest), next > 0 ? rest.length : undefined)
  job.leave()
  const handled = rest.length > 0 ? query.cursorFn?.(last) : undefined
  if (setup.major === 4) await handled
  job.resolve(last)
}
