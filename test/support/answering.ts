import { Kysely, PostgresDialect, sql } from 'kysely'
import { createMock } from 'ts-sqlmock'
import { mockDialect } from 'ts-sqlmock/kysely'

/**
 * Runs `program(query)` under a mock with these options, and disposes it. Its real database is `answer(text, args)`,
 * which can give values that no server would.
 */
export async function runOnAnswers(options, program, answer?) {
  const query = async (text, args) => ({ command: 'SELECT', rows: await answer(text, args) })
  const real = () =>
    new PostgresDialect({ pool: { connect: async () => ({ query, release() {} }), async end() {} } })
  const mock = createMock(options)
  const db = new Kysely({ dialect: mockDialect(mock, { real }) })
  const result = await program(async (strings, ...values) => (await sql(strings, ...values).execute(db)).rows)
  mock.dispose()
  return result
}

/** Records `program` to a file. */
export const recordOnAnswers = (recording, program, answer, options?) =>
  runOnAnswers({ recording, mode: 'record', ...options }, program, answer)

export const replayOnAnswers = (recording, program, options?) =>
  runOnAnswers({ recording, mode: 'replay', ...options }, program)
