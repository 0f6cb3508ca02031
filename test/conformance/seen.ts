// What an application can see of a result or an error, as data that can be compared.
// All that is left out here is listed in docs/conformance.md.

const ERROR_FIELDS =
  'name code errno sqlState sqlMessage fatal severity detail schema table column constraint meta cause'.split(
    ' ',
  )
const PRIVATE = /^_(?!_proto__|count|sum|avg|min|max|all)|^RowCtor$|^parseRow$/

/** With `exact`, field metadata and every detail count too, as they must in a replay. */
export function seen(value, database, exact = false) {
  const inner = (item) => seen(item, database, exact)
  if (typeof value === 'string') return exact ? value : withoutServerFacts(value, database)
  if (typeof value !== 'object' || value === null || value instanceof Date || ArrayBuffer.isView(value))
    return value
  if (Array.isArray(value)) return value.map(inner)
  if (typeof value.toFixed === 'function') return `Decimal ${value}`
  const kind = value.constructor?.name
  if (value instanceof Error) {
    const fields = ERROR_FIELDS.filter((key) => value[key] !== undefined).map((key) => [
      key,
      inner(value[key]),
    ])
    // Prisma starts with the lines of code around the call.
    const message = kind.startsWith('PrismaClient') ? value.message.trim().split('\n').at(-1) : value.message
    return { kind, message: inner(message), ...Object.fromEntries(fields) }
  }
  if ('dataTypeID' in value) return exact ? { ...value, tableID: value.tableID > 0 } : { name: value.name }
  if ('columnType' in value)
    return { name: value.name, ...(exact && { type: value.columnType, table: value.table }) }
  // The higher bits tell how the server planned the statement.
  if ('serverStatus' in value && !exact) return { kind, ...value, serverStatus: value.serverStatus & 3 }
  const entries = Object.entries(value).filter(([key]) => !PRIVATE.test(key))
  return { kind, entries: Object.fromEntries(entries.map(([key, item]) => [key, inner(item)])) }
}

function withoutServerFacts(text, database) {
  return text
    .replaceAll(database?.name ?? '\0', 'test')
    .replace(/Failing row contains .*/s, 'Failing row contains …')
    .replace(/(is not present in table |REFERENCES )["`]\w+["`]/, '$1…')
    .replace(/Process \d+ waits.*/s, 'Process … waits')
}

/** How a run ends. */
export const outcomeOf = (run) =>
  new Promise((resolve) => resolve(run())).then(
    (value) => ({ value }),
    (error) => ({ error }),
  )
