import { randomUUID } from 'node:crypto'
import { dbError, FaultSweepError, sweepFaults } from 'ts-sqlmock'
import { retry } from 'ts-sqlmock/transactions'
import { describe, expect, test } from 'vitest'
import { rejectionOf } from '../support/failures.ts'
import { scratchFile } from '../support/files.ts'
import { EVERY_ORM, ORMS } from '../support/orms.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'

const ignore = () => {}
const both = (app) => app.raiseViews(1).then(() => app.addPost(randomUUID(), 1))
const never = () => new Promise(() => {})

describe.each(EVERY_ORM)('$orm on $dialect', ({ dialect, open }) => {
  const sweep = (code, options?) =>
    sweepFaults(
      async (mock) => {
        mock
          .expectQuery('FROM posts')
          .willReturnRows([{ id: 1, title: 'One' }])
          .anyTimes()
        mock.expectExec('posts').willReturnResult({ rowsAffected: 1 }).anyTimes()
        await code(open(mock))
        mock.expectationsWereMet()
      },
      { dialect, monitorTransactions: false, ...options },
    )
  const findingsOf = async (code, options?) => {
    const error = await rejectionOf(sweep(code, options))
    expect(error).toBeInstanceOf(FaultSweepError)
    return error.findings.map(({ call, problem }) => `${call.sql.split(/[ ;]/)[0].toLowerCase()} ${problem}`)
  }

  test.each([
    ['a transaction', (app) => app.transaction(both), 4],
    ['a transaction that is retried', (app) => retry(() => app.transaction(both), { attempts: 2 }), 4],
    [
      'a retry that needs what it read',
      (app) =>
        retry(() => app.transaction(async (trx) => trx.raiseViews((await trx.findPosts(1))[0].id)), {
          attempts: 2,
        }),
      4,
    ],
    [
      'writes that are each retried',
      (app) =>
        retry(() => app.raiseViews(1), { attempts: 2 }).then(() =>
          retry(() => app.removePost(1), { attempts: 2 }),
        ),
      2,
    ],
    ['a read before a write', (app) => app.findPosts(1).then(() => app.raiseViews(1)), 2],
  ])('%s is sound', async (_, code, faults) => {
    expect(await sweep(code)).toEqual({ faults })
    expect(await sweep(code, { error: dbError.deadlock })).toEqual({ faults })
  })

  test('an error that is swallowed', async () => {
    expect(await findingsOf((app) => app.findPosts(1).catch(ignore))).toEqual(['select swallowed'])
  })

  test('one swallowed in a loop is not taken for repeated', async () => {
    const code = (app) =>
      app
        .findPosts(1)
        .catch(ignore)
        .then(() => app.findPosts(1))
    expect(await findingsOf(code)).toEqual(['select swallowed'])
  })

  test('a retry that forgets what was rolled back', async () => {
    const code = (app, steps = ['raiseViews', 'removePost']) =>
      retry(
        () =>
          app.transaction(async (trx) => {
            for (; steps.length > 0; steps.shift()) await trx[steps[0]](1)
          }),
        { attempts: 2 },
      )
    expect(await findingsOf(code)).toEqual(['delete swallowed', 'commit swallowed'])
  })

  test('a commit without the failed call', async () => {
    const code = (app) => app.transaction((trx) => trx.raiseViews(1).catch(ignore))
    expect(await findingsOf(code)).toEqual(['update swallowed', 'update committed'])
  })

  test('a transaction that is left open', async () => {
    const code = (app) =>
      new Promise((resolve, reject) => {
        app
          .transaction((trx) => trx.raiseViews(1).catch((error) => never(reject(error))))
          .then(resolve, reject)
      })
    expect(await findingsOf(code)).toEqual(['update left-open'])
  })

  test('writes with no transaction', async () => {
    expect(await findingsOf(both)).toEqual(['insert partial-write'])
    expect(await sweep(both, { allow: ['partial-write'] })).toEqual({ faults: 2 })
  })

  test('a promise that never settles', async () => {
    expect(await findingsOf((app) => app.raiseViews(1).catch(never), { timeoutMs: 1000 })).toEqual([
      'update hung',
    ])
  })
})

const onKysely = (code) => (mock) => code(mock, ORMS.kysely(mock, 'postgres'))

test('the message names the call, what came next, and why that is a problem', async () => {
  const scenario = onKysely((mock, app) => {
    mock.expectTransaction(() => mock.expectExec('DELETE'))
    return app.transaction((trx) => trx.removePost(1).catch(ignore))
  })
  const { message } = await rejectionOf(sweepFaults(scenario))
  expect(message).toMatch(
    /when call 2 fails: delete from "posts".*\n {2}then +3 commit\n +the scenario succeeded\n {2}problem +swallowed: .*\n +committed: /,
  )
})

test('a loop that polls for ever after a fault is hung, and the sweep is not', async () => {
  const scenario = onKysely(async (mock, app) => {
    mock.expectExec('DELETE')
    await app.removePost(1).catch(async () => {
      while ((await app.findPosts(1)).length === 0);
    })
  })
  expect((await rejectionOf(sweepFaults(scenario))).findings).toMatchObject([{ problem: 'hung' }])
})

test('a scenario must pass, make a call, and be repeatable', async () => {
  await expect(sweepFaults((mock) => void mock.expectBegin())).rejects.toThrow('must pass before any fault')
  await expect(sweepFaults(ignore)).rejects.toThrow('made no call')
  let runs = 0
  await expect(
    sweepFaults(onKysely((mock, app) => runs++ === 0 && mock.expectExec('DELETE') && app.removePost(1))),
  ).rejects.toThrow('never made call 1')
  await expect(sweepFaults(ignore, { allow: ['lost'] })).rejects.toThrow("must be one of 'swallowed'")
})

describe.each(EVERY_REAL.filter(({ dialect }) => dialect === 'sqlite'))(
  '$orm on a recording',
  ({ orm, dialect, driverFor }) => {
    const database = useDatabase(dialect)

    test('the first run records, and the faults run on the file', async () => {
      await database.seed()
      const sweep = (code) =>
        sweepFaults(
          (mock) => {
            const app = ORMS[orm](mock, dialect, { real: () => driverFor(database.url) })
            return code(app).finally(app.close)
          },
          { dialect, recording: scratchFile(), mode: 'record', volatile: ['title'] },
        )
      expect(await sweep((app) => retry(() => app.transaction(both), { attempts: 2 }))).toEqual({ faults: 4 })
      await expect(sweep(both)).rejects.toThrow('partial-write')
      expect(await database.run('SELECT views FROM posts WHERE id = 1')).toEqual([{ views: 12 }])
    })
  },
)
