// The cost of `ts-sqlmock check`. It also runs alone: node test/bench/check.js
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PGlite, protocol } from '@electric-sql/pglite'
import knex from 'knex'
import { Kysely } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { startCheck } from 'ts-sqlmock/check'
import { mockClient } from 'ts-sqlmock/knex'
import { mockDialect } from 'ts-sqlmock/kysely'
import { mockPool } from 'ts-sqlmock/pg'
import { interleave } from './measure.js'
import { declare, onKnex, onKysely, POST, TABLE } from './short-test.js'

const SIZES = [2000, 20_000]
const ROUNDS = 3
const statementOf = (index) => `SELECT id, title FROM posts WHERE author_id = $1 AND views > ${index}`

/** Starts a check, and waits until its engine is up, so that its start is in no figure. */
async function readyCheck(schema) {
  let ready
  const isReady = new Promise((resolve) => {
    ready = resolve
  })
  const judge = await startCheck({ schema, dialect: 'postgres', migrate: () => ready() })
  await isReady
  await new Promise(setImmediate)
  return async (statements) => {
    const { log } = console
    let summary
    console.log = (text) => {
      summary = text
    }
    await judge().finally(() => Object.assign(console, { log }))
    if (summary !== `${statements} statements checked, 0 findings`)
      throw new Error(`The check said: ${summary}`)
  }
}

async function measureNoting(schema) {
  const ORMS = {
    Knex: (mock) => onKnex(knex({ client: mockClient(mock) })),
    Kysely: (mock) => onKysely(new Kysely({ dialect: mockDialect(mock) })),
  }
  const figures = []
  for (const [orm, run] of Object.entries(ORMS)) {
    const judge = await readyCheck(schema)
    const shortTest = (options) => async () => {
      const mock = createMock(options)
      declare(mock)
      await run(mock)
      mock.expectationsWereMet()
    }
    const { over } = await interleave({ off: shortTest({ check: false }), on: shortTest({}) })
    figures.push([`the short test on ${orm}, noted, over not noted`, `${over('on', 'off').toFixed(2)}×`])
    await judge(2)
  }
  return figures
}

async function timeOfCheck(schema, size) {
  const judge = await readyCheck(schema)
  for (let index = 0; index < size; index++) {
    const mock = createMock()
    mock.expectQuery('FROM posts').willReturnRows([POST])
    await mockPool(mock).query(statementOf(index), [index])
  }
  const start = performance.now()
  await judge(size)
  return performance.now() - start
}

/** The least that tells as much: one round of Parse, Describe and Bind for each statement. */
async function timeOfEngine(size) {
  const database = await PGlite.create()
  await database.exec(TABLE)
  const { parse, describe, bind, sync } = protocol.serialize
  const start = performance.now()
  for (let index = 0; index < size; index++) {
    const steps = [
      parse({ text: statementOf(index) }),
      describe({ type: 'S' }),
      bind({ values: [String(index)] }),
      sync(),
    ]
    await database.execProtocol(Buffer.concat(steps), { syncToFs: false })
  }
  const elapsed = performance.now() - start
  await database.close()
  return elapsed
}

export async function measureCheck() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-bench-'))
  const schema = join(folder, 'schema.sql')
  writeFileSync(schema, TABLE)
  // The check takes PGlite from the project that it runs in.
  const before = process.cwd()
  process.chdir(import.meta.dirname)
  try {
    const figures = await measureNoting(schema)
    const times = []
    for (const size of SIZES) {
      const rounds = []
      for (let round = 0; round < ROUNDS; round++)
        rounds.push([await timeOfCheck(schema, size), await timeOfEngine(size)])
      const [check, engine] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[Math.floor(ROUNDS / 2)]
      times.push(check)
      figures.push([`judging ${size} distinct statements`, `${(check / 1000).toFixed(2)} s`])
      figures.push(['  over PGlite alone', `${(check / engine).toFixed(2)}×`])
    }
    return [...figures, [`${SIZES[1]} statements over ${SIZES[0]}`, `${(times[1] / times[0]).toFixed(1)}×`]]
  } finally {
    process.chdir(before)
    rmSync(folder, { recursive: true })
  }
}
