import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { createMock } from 'ts-sqlmock'
import { intercept, mockPool } from 'ts-sqlmock/pg'
import { beforeAll, describe, expect, test } from 'vitest'
import { encodeValue } from '../../packages/drivers/src/pg/values.ts'
import { createDatabase, isAvailable } from '../support/databases.ts'
import { forbidSockets } from '../support/sockets.ts'
import { ARGUMENTS, CLIENTS, HANGS, POOLS, RULES } from './pg-cases.ts'

const CASES = Object.entries({ arguments: ARGUMENTS, rules: RULES, clients: CLIENTS, pools: POOLS }).flatMap(
  ([kind, cases]) =>
    Object.entries(cases).map(([name, [run, outcome, declare, { mock, ...options } = {}]]) => [
      `${kind}: ${name}`,
      { run, outcome, declare, options, mockOptions: mock },
    ]),
)

describe.skipIf(!isAvailable('postgres'))('the real pg', () => {
  let url: string
  beforeAll(async () => {
    const database = await createDatabase('postgres')
    await database.run('CREATE TABLE t AS SELECT generate_series(1, 3) AS a; CREATE SEQUENCE s')
    url = database.url
    return database.drop
  })

  test.for(CASES)('%s', async ([, { run, outcome, options }]) => {
    const pool = new pg.Pool({ ...options, connectionString: url })
    const clients = []
    pool.on('connect', (client) => clients.push(client.on('error', () => {}))).on('error', () => {})
    const running = run(pool)
    // Time counts from the first connection, which a busy machine is slow to make.
    const patience = () =>
      new Promise((resolve) => pool.once('connect', resolve)).then(() => sleep(100, HANGS))
    expect(await (outcome === HANGS ? Promise.race([running, patience()]) : running)).toEqual(outcome)
    if (!pool.ending) pool.end()
    await Promise.all(clients.map((client) => client.end()))
  })
})

describe.each(['mockPool', 'intercept'])('%s', (way) => {
  forbidSockets()

  test.for(CASES)('%s', async ([, { run, outcome, declare, options, mockOptions }]) => {
    const mock = createMock({ stallMs: 60, ...mockOptions })
    using _ = way === 'intercept' ? intercept(pg, mock) : undefined
    declare?.(mock)
    const running = run(way === 'intercept' ? new pg.Pool(options) : mockPool(mock, options))
    if (outcome === HANGS) {
      const hang = /would hang|would neither send it nor answer it/
      await expect(running).rejects.toThrow(hang)
      expect(() => mock.expectationsWereMet()).toThrow(hang)
    } else {
      expect(await running).toEqual(outcome)
      mock.expectationsWereMet()
    }
  })
})

test('values are encoded as pg encodes them', () => {
  const plain = [
    undefined,
    null,
    1.5,
    2n,
    true,
    'a"\\',
    { a: [1] },
    Buffer.from([1, 255]),
    new Uint16Array([258]),
  ]
  const dates = ['2024-07-02T03:04:05.006Z', '-000043-03-15T12:00:00Z'].map((text) => new Date(text))
  const values = [...plain, ...dates, { toPostgres: (encode) => `(${encode([1])})` }]
  for (const value of [...values, [], values, [values, values]])
    expect(encodeValue(value)).toEqual(pg.utils.prepareValue(value))
})
