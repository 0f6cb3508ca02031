/** The SQL dialects that a mock can speak. */
export type Dialect = 'postgres' | 'mysql' | 'sqlite' | 'mssql'

export const DIALECTS: readonly Dialect[] = ['postgres', 'mysql', 'sqlite', 'mssql']
