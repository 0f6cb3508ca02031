import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import knex from 'knex'
import { Kysely, SqliteDialect } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { heapUsed, interleave } from './measure.js'
import { declare, onKnex } from './short-test.js'

// These run on a bare connection, so that no ORM's own time hides the mock's.

const SQL = 'select id from posts where id = ?'
const numbers = (count) => [...Array(count).keys()]

function expectations(count, ordered) {
  const calls = ordered ? numbers(count) : numbers(count).reverse()
  return async () => {
    const mock = createMock({ dialect: 'sqlite', ordered })
    for (let id = 0; id < count; id++) mock.expectQuery('FROM posts').withArgs(id).willReturnRows([{ id }])
    const connection = openConnection(mock)
    for (const id of calls) await connection.send({ sql: SQL, args: [id] })
    mock.expectationsWereMet()
  }
}

function large(count) {
  const ids = numbers(count)
  const rows = ids.map((id) => ({ id }))
  const sql = `insert into posts (id) values ${ids.map(() => '(?)')} returning id`
  let run = 0
  return async () => {
    const mock = createMock({ dialect: 'sqlite' })
    mock.expectExec('INSERT INTO posts').withNamedArgs({ id: ids }).willReturnRows(rows)
    // A new text each time, which no cache knows.
    await openConnection(mock).send({ sql: `${sql} -- ${run++}`, args: ids })
  }
}

async function replay(count, folder) {
  const options = { dialect: 'sqlite', recording: join(folder, `${count}.json`) }
  const recorder = createMock({ ...options, mode: 'record' })
  const real = () =>
    new SqliteDialect({
      database: new Database(':memory:').exec('CREATE TABLE posts (id); INSERT INTO posts VALUES (1)'),
    })
  const db = new Kysely({ dialect: mockDialect(recorder, { real }) })
  for (let id = 0; id < count; id++) await db.selectFrom('posts').select('id').where('id', '=', id).execute()
  recorder.dispose()
  const calls = recorder.history.map(({ sql, args }) => ({ sql, args }))
  return async () => {
    const mock = createMock({ ...options, mode: 'replay' })
    const connection = openConnection(mock)
    for (const call of calls) await connection.send(call)
    mock.dispose()
    return mock
  }
}

async function heapHeldBy(run) {
  const before = heapUsed()
  const held = await run()
  return (heapUsed() - before) * Math.sign(held.history.length)
}

async function heapGrowth() {
  const mock = createMock()
  const db = knex({ client: mockClient(mock) })
  const cycles = async (count) => {
    for (let cycle = 0; cycle < count; cycle++) {
      declare(mock)
      await onKnex(db)
      mock.reset()
    }
    return heapUsed()
  }
  // The first cycles leave compiled code on the heap.
  const before = await cycles(10_000)
  return (await cycles(10_000)) - before
}

/** Pairs of a label and its figure. */
export async function measureScaling() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-bench-'))
  const ratio = async (run, base) => `${(await interleave({ run, base })).over('run', 'base').toFixed(1)}×`
  try {
    const [long, short] = [await replay(10_000, folder), await replay(1000, folder)]
    return [
      [
        '10,000 expectations in order, over 1,000',
        await ratio(expectations(10_000, true), expectations(1000, true)),
      ],
      [
        '1,000 in free order, called in reverse, over 1,000 in order',
        await ratio(expectations(1000, false), expectations(1000, true)),
      ],
      ['65,535 bindings and rows, over a tenth of that', await ratio(large(65_535), large(6553))],
      ['time to replay 10,000 statements, over 1,000', await ratio(long, short)],
      [
        'memory for that, over 1,000',
        `${((await heapHeldBy(long)) / (await heapHeldBy(short))).toFixed(1)}×`,
      ],
      [
        'heap growth over 10,000 reset() cycles on one client',
        `${Math.round((await heapGrowth()) / 1024)} KiB`,
      ],
    ]
  } finally {
    rmSync(folder, { recursive: true })
  }
}
