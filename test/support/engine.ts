import { createMock } from 'ts-sqlmock'
import { openConnection } from 'ts-sqlmock/adapter'

/** A mock with a bare connection: `send(sql, ...args)` resolves to its answer, and `takes(…)` to whether it was taken. */
export function bareMock(options?) {
  const mock = createMock(options)
  const connection = openConnection(mock)
  const send = (sql, ...args) => connection.send({ sql, args })
  const takes = (sql, ...args) =>
    send(sql, ...args).then(
      () => true,
      () => false,
    )
  return { mock, send, takes }
}

/** For `fc.assert`: every property test is repeatable and quick. */
export const SEEDED = { seed: 20261221, numRuns: 300 }
