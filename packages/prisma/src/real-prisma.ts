import { type Answer, type Dialect, isObject, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { otherDialect, RealDatabase, unreachable } from '@ts-sqlmock/drivers'
import { type AdapterTransaction, type DriverAdapter, PROVIDERS, type PrismaCall } from './prisma-types.ts'
import { answerOfResultSet } from './result-set.ts'

/** One of Prisma's own driver adapters, such as `new PrismaPg({ connectionString })`. */
export interface RealAdapter {
  readonly provider: string
  connect(): Promise<unknown>
}

/** The real adapter has its own pool, so all that a connection holds is its transaction. */
interface RealConnection {
  transaction: AdapterTransaction | undefined
}

export type RealPrisma = RealDatabase<DriverAdapter, RealConnection>

export function realPrisma(
  real: () => RealAdapter,
  dialect: Dialect,
  schema: string | undefined,
): RealPrisma {
  return new RealDatabase<DriverAdapter, RealConnection>({
    open: () => openAdapter(real(), dialect, schema),
    acquire: () => ({ transaction: undefined }),
    run: (connection, request, adapter) =>
      run(connection, request, adapter).catch((error) => {
        throw failedToConnect(error) ? unreachable(error) : error
      }),
    release: (connection) => endTransaction(connection, 'rollback'),
    close: (adapter) => adapter.dispose(),
  })
}

async function openAdapter(
  factory: RealAdapter,
  dialect: Dialect,
  schema: string | undefined,
): Promise<DriverAdapter> {
  if (!isObject(factory) || typeof factory.connect !== 'function') {
    throw new SqlMockError(
      'real must return a Prisma driver adapter, as in real: () => new PrismaPg({ connectionString }).',
    )
  }
  if (factory.provider !== PROVIDERS[dialect])
    throw otherDialect(factory.provider.replace('sqlserver', 'mssql'), dialect)
  const adapter = (await factory.connect()) as DriverAdapter
  const realSchema = adapter.getConnectionInfo?.().schemaName
  if (
    dialect === 'mysql' ||
    realSchema === undefined ||
    realSchema === (schema ?? (dialect === 'mssql' ? 'dbo' : 'public'))
  ) {
    return adapter
  }
  await adapter.dispose()
  throw new SqlMockError(
    `The real adapter uses the schema ${JSON.stringify(realSchema)}. Give mockAdapter() the same { schema }.`,
  )
}

// A real adapter connects at its first call.
function failedToConnect(error: unknown): boolean {
  const { kind, code } = Object(Object(error).cause ?? error) as { kind?: string; code?: unknown }
  return (
    /^(?:Database(?:NotReachable|DoesNotExist|AccessDenied)|AuthenticationFailed|TlsConnectionError)$/.test(
      kind ?? '',
    ) || /^(?:45028|ECONNREFUSED|ENOTFOUND)$/.test(String(code))
  )
}

async function run(connection: RealConnection, request: Request, adapter: DriverAdapter): Promise<Answer> {
  const call = request.native as PrismaCall | undefined
  const { transaction } = connection
  const { kind, savepoint = '' } = request
  if (call?.method === 'queryRaw')
    return answerOfResultSet(await (transaction ?? adapter).queryRaw(call.query))
  if (call?.method === 'executeRaw')
    return { resultSets: [], rowsAffected: await (transaction ?? adapter).executeRaw(call.query) }
  if (call?.method === 'executeScript') await adapter.executeScript(request.sql as string)
  else if (kind === 'begin') connection.transaction = await adapter.startTransaction(request.isolationLevel)
  else if (kind === 'savepoint') await transaction?.createSavepoint?.(savepoint)
  else if (kind === 'rollbackTo') await transaction?.rollbackToSavepoint?.(savepoint)
  else if (kind === 'release') await transaction?.releaseSavepoint?.(savepoint)
  else await endTransaction(connection, kind === 'commit' ? 'commit' : 'rollback')
  return SUCCESS
}

// Unless it asks for a phantom query, an adapter expects the text from Prisma and only frees its connection.
async function endTransaction(connection: RealConnection, end: 'commit' | 'rollback'): Promise<void> {
  const { transaction } = connection
  if (!transaction) return
  const sendText = (sql: string): Promise<unknown> => transaction.executeRaw({ sql, args: [], argTypes: [] })
  connection.transaction = undefined
  if (transaction.options.usePhantomQuery) return transaction[end]()
  try {
    await sendText(end.toUpperCase())
  } catch (error) {
    // SQLite keeps a transaction open when its commit fails.
    if (end === 'commit') await sendText('ROLLBACK').catch(() => {})
    await transaction.rollback()
    throw error
  }
  await transaction[end]()
}
