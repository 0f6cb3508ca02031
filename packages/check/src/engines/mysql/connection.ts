/** The little of mysql2 that the check uses. */
export interface Library {
  createConnection(options: object): Promise<Connection>
}

export interface Connection {
  query(sql: string): Promise<[unknown, unknown]>
  prepare(sql: string): Promise<{ statement: { columns: RawField[] } }>
  unprepare(sql: string): unknown
  on(event: 'error', listener: () => void): unknown
  end(): Promise<void>
  destroy(): void
}

export interface RawField {
  name: string
  columnType: number
  characterSet: number
  columnLength: number
  /** MariaDB's way to tell JSON, and its own types, from text. */
  extendedFormat?: string
  extendedTypeName?: string
  orgTable: string
  orgName: string
}

export async function select<Row>(connection: Connection, sql: string): Promise<Row[]> {
  const [rows] = await connection.query(sql)
  return rows as Row[]
}
