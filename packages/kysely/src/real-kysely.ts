import { type Answer, type Dialect, isObject, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { otherDialect, RealDatabase } from '@ts-sqlmock/drivers'
import {
  type CompiledQuery,
  type DatabaseConnection,
  type DialectAdapter,
  type Driver,
  type Dialect as KyselyDialect,
  MssqlAdapter,
  MysqlAdapter,
  PostgresAdapter,
  type QueryCompiler,
  SqliteAdapter,
  type TransactionSettings,
} from 'kysely'
import { answerOfKysely } from './results.ts'

interface RealDriver {
  driver: Driver
  compiler: QueryCompiler
  /** For a driver with one connection, the end of the line for it. From 0.29 Kysely keeps that line, not the driver. */
  line: Promise<void> | undefined
}

interface RealConnection {
  connection: DatabaseConnection
  letNextIn: (() => void) | undefined
}

export type RealKysely = RealDatabase<RealDriver, RealConnection>

const ADAPTERS = {
  postgres: PostgresAdapter,
  mysql: MysqlAdapter,
  sqlite: SqliteAdapter,
  mssql: MssqlAdapter,
}

export function realKysely(real: () => KyselyDialect, dialect: Dialect): RealKysely {
  return new RealDatabase<RealDriver, RealConnection>({
    open: () => openDriver(real(), dialect),
    async acquire(opened) {
      const { line } = opened
      let letNextIn: (() => void) | undefined
      if (line) {
        opened.line = new Promise((resolve) => {
          letNextIn = resolve
        })
      }
      await line
      try {
        return { connection: await opened.driver.acquireConnection(), letNextIn }
      } catch (error) {
        letNextIn?.()
        throw error
      }
    },
    run: ({ connection }, request, opened) =>
      request.kind ? control(connection, request, opened) : query(connection, request),
    release: ({ connection, letNextIn }, { driver }) =>
      driver.releaseConnection(connection).finally(letNextIn),
    close: ({ driver }) => driver.destroy(),
  })
}

async function openDriver(real: KyselyDialect, dialect: Dialect): Promise<RealDriver> {
  if (!isObject(real) || typeof real.createDriver !== 'function') {
    throw new SqlMockError(
      'real must return a Kysely dialect, as in real: () => new SqliteDialect({ database }).',
    )
  }
  const adapter: DialectAdapter = real.createAdapter()
  const spoken = Object.entries(ADAPTERS).find(([, Adapter]) => adapter instanceof Adapter)?.[0] ?? dialect
  if (spoken !== dialect) throw otherDialect(spoken, dialect)
  const driver = real.createDriver()
  await driver.init()
  const hasOneConnection = Reflect.get(adapter, 'supportsMultipleConnections') === false
  return {
    driver,
    compiler: real.createQueryCompiler(),
    line: hasOneConnection ? Promise.resolve() : undefined,
  }
}

async function query(connection: DatabaseConnection, { native, sql = '' }: Request): Promise<Answer> {
  const result = await connection.executeQuery<{ command?: string }>(native as CompiledQuery)
  // On PostgreSQL the end of a transaction comes back as a row that holds its tag.
  if (/^\s*(?:commit|rollback)\b/i.test(sql))
    return { ...SUCCESS, rolledBack: /^\s*c/i.test(sql) && result.rows[0]?.command === 'ROLLBACK' }
  return answerOfKysely(result)
}

async function control(
  connection: DatabaseConnection,
  request: Request,
  { driver, compiler }: RealDriver,
): Promise<Answer> {
  const { kind, savepoint = '', native } = request
  const compile: QueryCompiler['compileQuery'] = (node, id) => compiler.compileQuery(node, id)
  if (kind === 'begin')
    await driver.beginTransaction(connection, (native as { settings?: TransactionSettings }).settings ?? {})
  else if (kind === 'commit') await driver.commitTransaction(connection)
  else if (kind === 'savepoint') await driver.savepoint?.(connection, savepoint, compile)
  else if (kind === 'rollbackTo') await driver.rollbackToSavepoint?.(connection, savepoint, compile)
  else await driver.rollbackTransaction(connection)
  return SUCCESS
}
