import type { ColumnType, Family, Table } from '../engine.ts'
import { type Connection, type RawField, select } from './connection.ts'

const BINARY = 63
const TYPES: Record<number, readonly [string, Family] | undefined> = {
  0: ['decimal', 'decimal'],
  1: ['tinyint', 'integer'],
  2: ['smallint', 'integer'],
  3: ['int', 'integer'],
  4: ['float', 'float'],
  5: ['double', 'float'],
  7: ['timestamp', 'datetime'],
  8: ['bigint', 'bigint'],
  9: ['mediumint', 'integer'],
  10: ['date', 'datetime'],
  11: ['time', 'text'],
  12: ['datetime', 'datetime'],
  13: ['year', 'integer'],
  16: ['bit', 'bytes'],
  245: ['json', 'json'],
  246: ['decimal', 'decimal'],
}
const TEXT_TYPES = [15, 247, 248, 249, 250, 251, 252, 253, 254]

export const TYPE_NAMES: readonly string[] = [
  ...Object.values(TYPES).map((type) => String(type?.[0])),
  ...['boolean', 'text', 'blob', 'enum'],
]

const COLUMNS = `
  SELECT c.table_schema AS db, c.table_name AS owner, c.column_name AS name, c.column_type AS type, c.extra AS extra,
    c.is_nullable = 'NO' AND t.table_type <> 'VIEW' AS notNull, c.column_default IS NOT NULL AS hasDefault
  FROM information_schema.columns c JOIN information_schema.tables t ON t.table_name = c.table_name
  WHERE c.table_schema = DATABASE() AND t.table_schema = DATABASE() ORDER BY c.ordinal_position`
const TRIGGERS = `
  SELECT event_object_table AS owner, LOWER(event_manipulation) AS \`on\`, action_statement AS code
  FROM information_schema.triggers WHERE trigger_schema = DATABASE() AND action_timing = 'BEFORE'`
const WITH_CODE = `
  SELECT routine_name AS name FROM information_schema.routines WHERE routine_type <> 'PROCEDURE'
  UNION SELECT table_name FROM information_schema.tables WHERE table_type IN ('VIEW', 'SEQUENCE')`

interface ColumnRow {
  db: string
  owner: string
  name: string
  type: string
  extra: string
  notNull: number
  hasDefault: number
}

export interface Catalogue {
  tables: Table[]
  databases: string[]
  /** The functions, views and sequences, through which merely preparing a statement can run code. */
  withCode: string[]
  /** The values of each enum, by `table.column`. */
  labels: Map<string, string[]>
}

export async function readCatalogue(connection: Connection): Promise<Catalogue> {
  const names = async (sql: string): Promise<string[]> =>
    (await select<{ name: string }>(connection, sql)).map(({ name }) => name.toLowerCase())
  const [mode = ''] = await names('SELECT @@sql_mode AS name')
  const triggers = await select<Table['triggers'][number] & { owner: string }>(connection, TRIGGERS)
  const tables = new Map<string, Table>()
  const labels = new Map<string, string[]>()
  for (const { db, owner, name, type, extra, notNull, hasDefault } of await select<ColumnRow>(
    connection,
    COLUMNS,
  )) {
    const table = tables.get(owner) ?? {
      schema: db,
      name: owner,
      isVisible: true,
      triggers: triggers.filter((trigger) => trigger.owner === owner),
      columns: [],
    }
    tables.set(owner, table)
    const isEnum = type.startsWith('enum(')
    // Outside strict mode the server makes a value up. It also does so for these columns.
    const refusesNull =
      notNull === 1 &&
      mode.includes('strict_') &&
      !/auto_increment|(?:virtual|stored) generated|invisible/i.test(extra) &&
      !type.startsWith('timestamp')
    table.columns.push({ name, refusesNull, isRequired: refusesNull && hasDefault === 0 && !isEnum })
    if (isEnum && !type.includes('\\'))
      labels.set(
        `${owner}.${name}`,
        [...type.matchAll(/'((?:[^']|'')*)'/g)].map(([, text]) => String(text).replaceAll("''", "'")),
      )
  }
  return {
    tables: [...tables.values()],
    databases: await names('SELECT schema_name AS name FROM information_schema.schemata'),
    withCode: await names(WITH_CODE),
    labels,
  }
}

export function typeOfField(field: RawField, { labels }: Catalogue): ColumnType | undefined {
  const { columnType, characterSet, columnLength, extendedFormat, extendedTypeName } = field
  if (extendedFormat === 'json') return { name: 'json', key: 'json', family: 'json' }
  const known = TYPES[columnType]
  if (known)
    return {
      name: columnType === 1 && columnLength === 1 ? 'boolean' : known[0],
      key: known[0],
      family: known[1],
    }
  if (extendedTypeName || !TEXT_TYPES.includes(columnType)) return undefined
  if (characterSet === BINARY) return { name: 'blob', key: 'blob', family: 'bytes' }
  const values = labels.get(`${field.orgTable}.${field.orgName}`)
  return { name: values ? 'enum' : 'text', key: 'text', family: 'text', labels: values }
}
