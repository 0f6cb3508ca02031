import { readFileSync } from 'node:fs'

export const readShopFile = (name) => readFileSync(new URL(`shop/${name}`, import.meta.url), 'utf8')

export const SCHEMA = readShopFile('schema.sql')

/** `{ table, columns: [{ column, definition }] }`, parents first. */
export const TABLES = [...SCHEMA.matchAll(/CREATE TABLE (\w+) \((.*?)\n\);/gs)].map(([, table, body]) => ({
  table,
  columns: [...body.matchAll(/^ {2}([a-z_]+) (.*)/gm)].map(([, column, definition]) => ({
    column,
    definition,
  })),
}))

export const STATUSES = /ENUM \('(.*)'\)/.exec(SCHEMA)[1].split("', '")
