import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { createMock, dbError, rows } from 'ts-sqlmock'
import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { mockPool as mysqlPool } from 'ts-sqlmock/mysql2'
import { mockPool as pgPool } from 'ts-sqlmock/pg'
import { describe, expect, test } from 'vitest'
import { complaintOf } from '../support/failures.ts'
import { EVERY_ORM } from '../support/orms.ts'

const SQL = 'SELECT id FROM posts'

async function* overCursor(mock) {
  const cursor = (await pgPool(mock).connect()).query(new Cursor(SQL))
  try {
    for (let batch = await cursor.read(1); batch.length > 0; batch = await cursor.read(1)) yield* batch
  } finally {
    await cursor.close()
  }
}

const SOURCES = [
  ...EVERY_ORM.filter(({ orm }) => orm !== 'prisma').map(({ orm, dialect, open }) => ({
    name: orm,
    dialect,
    stream: (mock) =>
      orm === 'knex'
        ? open(mock).db('posts').select('id').stream()
        : open(mock).db.selectFrom('posts').select('id').stream(1),
  })),
  { name: 'pg-cursor', dialect: 'postgres', stream: overCursor },
  {
    name: 'pg-query-stream',
    dialect: 'postgres',
    stream: async (mock) => (await pgPool(mock).connect()).query(new QueryStream(SQL, [], { batchSize: 1 })),
  },
  { name: 'mysql2', dialect: 'mysql', stream: (mock) => mysqlPool(mock).query(SQL).stream() },
  { name: 'better-sqlite3', dialect: 'sqlite', stream: (mock) => mockDatabase(mock).prepare(SQL).iterate() },
]

const numbered = (count) => rows(['id']).addRows(...Array.from({ length: count }, (_, id) => [id]))

describe.each(SOURCES)('a stream of $name on $dialect', ({ dialect, stream }) => {
  const read = async (answer, most = Number.POSITIVE_INFINITY) => {
    const mock = createMock({ dialect })
    const expectation = mock.expectQuery('FROM posts').rowsWillBeClosed()
    if (answer instanceof Error) expectation.willReturnError(answer)
    else expectation.willReturnRows(answer)
    const outcome = { ids: [] }
    try {
      for await (const { id } of await stream(mock)) if (outcome.ids.push(id) >= most) break
    } catch (error) {
      outcome.error = error
    }
    await new Promise(setImmediate)
    mock.expectationsWereMet()
    return outcome
  }

  test.each([0, 3, 500])('gives %i rows', async (count) => {
    expect(await read(numbered(count))).toEqual({ ids: [...Array(count).keys()] })
  })

  test('fails midway, after the rows before the error', async () => {
    const error = new Error('torn')
    expect(await read(numbered(4).rowError(2, error))).toEqual({ ids: [0, 1], error })
  })

  test('fails before its first row', async () => {
    expect(await read(dbError.undefinedTable())).toEqual({
      ids: [],
      error: expect.objectContaining({ message: expect.stringContaining('posts') }),
    })
  })

  test('fails when it is closed', async () => {
    const error = new Error('stuck')
    expect(await read(numbered(2).closeError(error))).toEqual({ ids: [0, 1], error })
  })

  test('is closed by an early exit', async () => {
    expect(await read(numbered(500), 1)).toEqual({ ids: [0] })
  })

  test('that is left open fails the test', async () => {
    const mock = createMock({ dialect })
    mock.expectQuery('FROM posts').willReturnRows(numbered(500)).rowsWillBeClosed()
    const source = await stream(mock)
    await (source[Symbol.asyncIterator] ?? source[Symbol.iterator]).call(source).next()
    expect(complaintOf(mock)).toContain('the stream of call 1')
  })
})
