// The part of Prisma's driver adapter interface that is used, so that nothing is imported from Prisma.

export type Provider = 'postgres' | 'mysql' | 'sqlite' | 'sqlserver'

// biome-ignore format: one list
export type ColumnCode =
  | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15
  | 64 | 65 | 66 | 67 | 68 | 69 | 70 | 71 | 72 | 73 | 74 | 75 | 76 | 77 | 78 | 128

export interface SqlQuery {
  sql: string
  args: unknown[]
  argTypes: { scalarType: string; arity: string; dbType?: string | null | undefined }[]
}

/** How the ORM made a call. */
export type PrismaCall =
  { method: 'queryRaw' | 'executeRaw'; query: SqlQuery } | { method: 'executeScript' | 'control' }

export interface SqlResultSet {
  columnNames: string[]
  columnTypes: ColumnCode[]
  rows: unknown[][]
  lastInsertId?: string
}

export interface Queryable {
  readonly provider: Provider
  readonly adapterName: string
  queryRaw(query: SqlQuery): Promise<SqlResultSet>
  executeRaw(query: SqlQuery): Promise<number>
}

export interface AdapterTransaction extends Queryable {
  readonly options: { usePhantomQuery: boolean }
  commit(): Promise<void>
  rollback(): Promise<void>
  createSavepoint?(name: string): Promise<void>
  rollbackToSavepoint?(name: string): Promise<void>
  releaseSavepoint?(name: string): Promise<void>
}

export interface ConnectionInfo {
  schemaName?: string
  maxBindValues?: number
  supportsRelationJoins: boolean
}

export interface DriverAdapter extends Queryable {
  executeScript(script: string): Promise<void>
  startTransaction(isolationLevel?: string): Promise<AdapterTransaction>
  getConnectionInfo?(): ConnectionInfo
  dispose(): Promise<void>
}

/** What `new PrismaClient({ adapter })` takes. */
export interface PrismaAdapter {
  readonly provider: Provider
  readonly adapterName: string
  connect(): Promise<DriverAdapter>
}

export const PROVIDERS: Readonly<Record<'postgres' | 'mysql' | 'sqlite' | 'mssql', Provider>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  sqlite: 'sqlite',
  mssql: 'sqlserver',
}

export const ADAPTER_NAMES: Readonly<Record<keyof typeof PROVIDERS, string>> = {
  postgres: '@prisma/adapter-pg',
  mysql: '@prisma/adapter-mariadb',
  sqlite: '@prisma/adapter-better-sqlite3',
  mssql: '@prisma/adapter-mssql',
}
