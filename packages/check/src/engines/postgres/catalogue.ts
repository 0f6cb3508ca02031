import type { ColumnType, Family, Table } from '../engine.ts'
import { select, type Wire } from './wire.ts'

const FAMILIES: Record<string, Family | undefined> = {
  int2: 'integer',
  int4: 'integer',
  oid: 'integer',
  int8: 'bigint',
  float4: 'float',
  float8: 'float',
  numeric: 'decimal',
  bool: 'boolean',
  uuid: 'uuid',
  date: 'datetime',
  timestamp: 'datetime',
  timestamptz: 'datetime',
  bytea: 'bytes',
  json: 'json',
  jsonb: 'json',
}

const TYPES = `
  SELECT t.oid::int8 AS id, t.typname AS key, format_type(t.oid, NULL) AS name, t.typcategory AS category,
    t.typelem::int8 AS item, t.typbasetype::int8 AS base,
    (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = t.oid) AS labels
  FROM pg_type t`

// Only a plain table with no rules is sure to get the row that a statement writes.
const TABLES = `
  SELECT n.nspname AS schema, c.relname AS name, pg_table_is_visible(c.oid) AS "isVisible",
    c.relkind IN ('r', 'p') AND NOT c.relhasrules AS "isPlain",
    (SELECT json_agg(json_build_object('type', g.tgtype, 'code', p.prosrc || ' ' || replace(encode(g.tgargs, 'escape'), '\\000', ' ')))
     FROM pg_trigger g JOIN pg_proc p ON p.oid = g.tgfoid
     WHERE g.tgtype & 3 = 3 AND (g.tgrelid = c.oid OR g.tgrelid IN (SELECT relid FROM pg_partition_tree(c.oid)))) AS triggers,
    (SELECT json_agg(json_build_object('name', a.attname, 'notNull', a.attnotnull OR t.typnotnull,
       'isFilled', a.atthasdef OR a.attidentity <> '' OR t.typdefault IS NOT NULL,
       'checks', (SELECT json_agg(pg_get_constraintdef(k.oid)) FROM pg_constraint k
                  WHERE k.conrelid = c.oid AND k.contype = 'c' AND k.conkey = ARRAY[a.attnum] AND t.typname IN ('text', 'varchar')))
       ORDER BY a.attnum)
     FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
     WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped) AS columns
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname NOT IN ('pg_catalog', 'information_schema')`

const BEFORE_INSERT = 4
const BEFORE_UPDATE = 16
const TEXT = /'((?:[^']|'')*)'/g
/** `CHECK (status IN ('a', 'b'))` as the server prints it, without its texts, casts and parentheses. */
const LIST_CHECK = /^CHECK (?:\w+|"[^"]+") = ANY ARRAY\[[, ]*\]$/

interface TypeRow {
  id: number
  key: string
  name: string
  category: string
  item: number
  base: number
  labels: string[] | null
}

interface TableRow extends Pick<Table, 'schema' | 'name' | 'isVisible'> {
  isPlain: boolean
  triggers: { type: number; code: string }[] | null
  columns: { name: string; notNull: boolean; isFilled: boolean; checks: string[] | null }[] | null
}

export async function readTypes(wire: Wire): Promise<Map<number, ColumnType>> {
  const rows = new Map((await select<TypeRow>(wire, TYPES)).map((row) => [row.id, row]))
  const typeOf = (id: number): ColumnType => {
    const { key, name, category, item, base, labels } = rows.get(id) as TypeRow
    if (base !== 0) return typeOf(base)
    const isArray = category === 'A' && key.startsWith('_')
    return {
      id,
      key,
      name: key.startsWith('timestamp') ? key : name,
      family: FAMILIES[key] ?? (category === 'S' || category === 'E' ? 'text' : 'other'),
      labels: labels ?? undefined,
      item: isArray ? typeOf(item) : undefined,
    }
  }
  return new Map([...rows.keys()].map((id) => [id, typeOf(id)]))
}

export async function readTables(wire: Wire): Promise<Table[]> {
  return (await select<TableRow>(wire, TABLES)).map(({ isPlain, triggers, columns, ...names }) => ({
    ...names,
    triggers: (triggers ?? []).flatMap(({ type, code }) => [
      ...(type & BEFORE_INSERT ? [{ on: 'insert' as const, code }] : []),
      ...(type & BEFORE_UPDATE ? [{ on: 'update' as const, code }] : []),
    ]),
    columns: (columns ?? []).map(({ name, notNull, isFilled, checks }) => ({
      name,
      isRequired: isPlain && notNull && !isFilled,
      refusesNull: isPlain && notNull,
      allowed: isPlain ? checks?.map(listedTexts).find(Boolean) : undefined,
    })),
  }))
}

function listedTexts(check: string): string[] | undefined {
  const shape = check.replace(TEXT, '').replace(/::(?:text|character varying)(?:\[\])?|[()]/g, '')
  if (!LIST_CHECK.test(shape)) return undefined
  return [...check.matchAll(TEXT)].map(([, text]) => String(text).replaceAll("''", "'"))
}
