import {
  type Answer,
  type Dialect,
  Engine,
  type Feature,
  type Mock,
  messageOf,
  openMock,
  type ReceivedCall,
  readSettings,
  readStatement,
  type Soon,
  SqlMockError,
} from '@ts-sqlmock/core'
import type { Builder } from './builder.ts'

/** Runs migrations that are written in code, on a mock that passes every call to the embedded database. */
export async function runMigrations(
  builder: Builder,
  dialect: Dialect,
  migrate: (mock: Mock) => unknown,
): Promise<void> {
  const answer = ({ statement, sql, args }: ReceivedCall): Soon<Answer> =>
    builder.execute(statement ?? readStatement(sql, dialect), args)
  const feature: Feature = { name: 'migrate', answer }
  const engine = new Engine(readSettings({ dialect }), [() => feature])
  try {
    // Kysely's migrator gives its error back, and does not throw it.
    const { error } = Object(await migrate(openMock(engine)))
    if (error) throw error
  } catch (cause) {
    throw new SqlMockError(`The migrations failed: ${messageOf(cause)}`, { cause })
  } finally {
    engine.abandon()
  }
}
