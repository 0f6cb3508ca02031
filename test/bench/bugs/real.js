// The contender on PostgreSQL. It asserts the outcome, every row of every table, and that no connection stays out.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import { openClients } from './real-clients.js'
import { SCENARIOS } from './scenarios.js'
import { readShopFile, SCHEMA, TABLES } from './schema.js'
import { assertOutcome, firstFailure } from './trial.js'

const NAMES = TABLES.map(({ table }) => table)
const BUILD = [
  'DROP SCHEMA IF EXISTS public, seed CASCADE; CREATE SCHEMA public; CREATE SCHEMA seed',
  SCHEMA,
  readShopFile('seed.sql'),
]
const KEEP_SEED = NAMES.map((table) => `CREATE TABLE seed.${table} AS TABLE ${table}`)
const RESET = [
  ...NAMES.toReversed().map((table) => `DELETE FROM ${table}`),
  ...NAMES.map((table) => `INSERT INTO ${table} TABLE seed.${table}`),
  `SELECT setval(oid, 100, false) FROM pg_class WHERE relkind = 'S'`,
].join(';')
const READ_ALL = {
  text: NAMES.map((table) => `SELECT * FROM ${table} ORDER BY 1, 2`).join(';'),
  rowMode: 'array',
  types: { getTypeParser: () => String },
}
const RELEASE_MS = 200

/** Calls `work` with a database of its own on the server, and drops that afterwards. */
export async function withDatabase(serverUrl, work) {
  const name = `sqlmock_bugs_${randomBytes(6).toString('hex')}`
  const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href
  const server = await new pg.Client(serverUrl).connect()
  const undo = [() => server.end()]
  try {
    await server.query(`CREATE DATABASE ${name}`)
    undo.unshift(() => server.query(`DROP DATABASE ${name} WITH (FORCE)`))
    // Some bugs wait for a lock of their own.
    await server.query(`ALTER DATABASE ${name} SET lock_timeout = 100`)
    await server.query(`ALTER DATABASE ${name} SET synchronous_commit = off`)
    const own = await new pg.Client(url).connect()
    const orms = openClients(url)
    undo.unshift(() => Promise.all([own.end(), orms.close()]))
    await own.query('SET lock_timeout = 0')
    return await work({ url, ...(await prepare(own, orms)) })
  } finally {
    for (const step of undo) await step()
  }
}

async function prepare(own, { clients, held }) {
  let current = null
  async function migrate(migration) {
    if (migration !== current) await own.query([...BUILD, migration ?? '', ...KEEP_SEED].join(';'))
    current = migration
  }

  // By position and as text, so that a migration alone fails no test.
  const readTables = async () =>
    (await own.query(READ_ALL)).map(({ rows }, at) =>
      rows.map((row) => row.slice(0, TABLES[at].columns.length)),
    )

  async function reclaimConnections() {
    for (let waited = 0; waited < RELEASE_MS && held().length > 0; waited++) await setTimeout(1)
    const kept = held()
    for (const { connection, release } of kept) await connection.query('ROLLBACK').then(release)
    assert.equal(kept.length, 0, 'a connection stays out, so closing the pool would hang')
  }

  await migrate(undefined)
  const expected = new Map()
  for (const scenario of SCENARIOS) {
    await own.query(`${RESET}; ${scenario.changes ?? ''}`)
    expected.set(scenario, await readTables())
  }

  const runReal = (variant) =>
    firstFailure(variant.scenarios, async (scenario) => {
      await own.query(RESET)
      await assertOutcome(variant, scenario, clients[variant.orm]).finally(reclaimConnections)
      assert.deepEqual(await readTables(), expected.get(scenario), 'the tables differ')
    })
  return { migrate, runReal }
}
