import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { createMock, dbError } from 'ts-sqlmock'
import { describe, expect, onTestFinished, test } from 'vitest'
import { APPS, ORMS } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'
import { outcomeOf, seen } from './seen.ts'

/** Stands between a client and the test's database, and hangs up on a statement that holds `CUT`. */
async function startProxy(url, hangUp = 'end') {
  const place = new URL(url)
  const [host, port] = [place.hostname, Number(place.port) || (place.protocol === 'mysql:' ? 3306 : 5432)]
  const proxy = createServer((client) => {
    const server = connect(port, host)
    for (const socket of [client, server]) socket.on('error', () => {})
    client
      .on('data', (data) => (data.includes('CUT') ? client[hangUp]() : server.write(data)))
      .on('close', () => server.destroy())
    server.pipe(client)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  place.host = `127.0.0.1:${proxy.address().port}`
  return { url: place.href, close: () => void proxy.close() }
}

// Ports, connection numbers and waiting times are not the mock's to know.
const masked = (outcome) =>
  JSON.parse(
    JSON.stringify(seen(outcome))
      .replace(/(127\.0\.0\.1:|"port":)\d+/g, '$10')
      .replace(/\(conn:-?\d+, no: \d+, SQLState: \w+\) /g, ''),
  )

describe.each(EVERY_REAL.filter(({ dialect }) => dialect !== 'sqlite'))(
  '$orm on $dialect',
  ({ orm, dialect, absent, driverFor }) => {
    describe.skipIf(absent)('a broken connection', () => {
      const database = useDatabase(dialect)
      const play = (app, run) => outcomeOf(() => run(app)).finally(app.close)
      const compare = async (url, run, declare) => {
        const truth = await play(APPS[orm](driverFor(url), dialect), run)
        const mock = createMock({ dialect, monitorTransactions: false })
        declare(mock)
        expect(masked(await play(ORMS[orm](mock, dialect), run))).toEqual(masked(truth))
        mock.expectationsWereMet()
        return truth
      }

      test('is lost, and the next call gets a new one', async () => {
        // Prisma's pg adapter gives its own error for a reset, and lets pg's through for an orderly close.
        const proxy = await startProxy(
          database.url,
          orm === 'prisma' && dialect === 'postgres' ? 'resetAndDestroy' : 'end',
        )
        onTestFinished(proxy.close)
        const run = async (app) => [
          await outcomeOf(() => app.query("SELECT 'CUT' AS a")),
          await app.query("SELECT 'b' AS b"),
        ]
        const truth = await compare(proxy.url, run, (mock) => {
          mock.expectQuery("'CUT'").willReturnError(dbError.connectionLost())
          mock.expectQuery("'b'").willReturnRows([{ b: 'b' }])
        })
        expect(truth.value[0].error).toBeDefined()
      })

      // Prisma's MariaDB adapter retries for ten seconds, and then reports its pool's timeout.
      test.skipIf(orm === 'prisma' && dialect === 'mysql')('is refused', async () => {
        const proxy = await startProxy(database.url)
        proxy.close()
        const truth = await compare(
          proxy.url,
          (app) => app.query('SELECT 2'),
          (mock) => mock.expectConnect().willReturnError(dbError.connectionRefused()),
        )
        expect(truth.error).toBeDefined()
      })
    })
  },
)
